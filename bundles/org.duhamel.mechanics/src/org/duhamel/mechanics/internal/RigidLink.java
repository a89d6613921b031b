package org.duhamel.mechanics.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Space;
import org.duhamel.mechanics.StructureKeys;
import org.duhamel.model.core.PartDeclaration;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Instance;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.value.Symbol;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/** In some directions, the second joint moves with the first as one rigid body. */
record RigidLink(Joint leader, Joint follower, List<Direction> directions, Space space, int firstChannel, Place place)
        implements Part {
    static RigidLink read(Structure structure, Instance<PartDeclaration> instance) {
        Expansion expansion = structure.expansion();
        List<Direction> directions = Joint.directions(
                structure, expansion.arguments(instance, StructureKeys.LINK).get("dofs"));
        Joint leader =
                structure.joint(expansion.argument("->", instance.declaration().getFrom(), instance.scope()));
        Joint follower =
                structure.joint(expansion.argument("->", instance.declaration().getTo(), instance.scope()));
        if (leader == follower) {
            throw instance.place()
                    .error(
                            Code.STRUCTURE,
                            "Both ends of '" + instance.name() + "' are the same. Join two different nodes.");
        }
        return new RigidLink(
                leader,
                follower,
                directions,
                structure.space(),
                structure.addChannels(directions.size()),
                instance.place());
    }

    @Override
    public IntStream connectedDofs() {
        return IntStream.of(leader.firstDof(), follower.firstDof());
    }

    @Override
    public void assemble(Assembly assembly) {
        double[] arm = leader.armTo(follower);
        for (int k = 0; k < directions.size(); k++) {
            SparseVector row = SparseVector.of(follower.dof(directions.get(k)), 1);
            for (Direction root : space.directions()) {
                row = row.plus(-Joint.follows(directions.get(k), root, arm), SparseVector.of(leader.dof(root), 1));
            }
            assembly.constraints().add(new Constraint(row, assembly.layout().partChannel(firstChannel + k), 0));
        }
    }

    @Override
    public List<String> fields(Space ignored) {
        return List.of();
    }

    @Override
    public Row response(Symbol.Step step, Frame frame, Place use) {
        throw new IllegalArgumentException("A link has no response " + step.field());
    }

    /** A pull t on the end of an arm d resists the arm's turning with (t·d)·I − (t·dᵀ + d·tᵀ)/2. */
    @Override
    public void addGeometricStiffness(Stresses stresses, SparseMatrix.Builder stiffness) {
        double[] arm = leader.armTo(follower);
        double[] pull = Vectors.of(3, axis -> {
            int k = directions.indexOf(Direction.translation(axis));
            return k < 0 ? 0 : -stresses.constraintForce(firstChannel + k);
        });
        // A diaphragm turns only in its own plane.
        List<Direction> turns = space.directions().stream()
                .filter(turn -> turn.isRotation()
                        && directions.contains(Direction.translation((turn.axis() + 1) % 3))
                        && directions.contains(Direction.translation((turn.axis() + 2) % 3)))
                .toList();
        for (Direction a : turns) {
            for (Direction b : turns) {
                stiffness.add(
                        leader.dof(a),
                        leader.dof(b),
                        (a == b ? Vectors.dot(pull, arm) : 0)
                                - (pull[a.axis()] * arm[b.axis()] + arm[a.axis()] * pull[b.axis()]) / 2);
            }
        }
    }
}
