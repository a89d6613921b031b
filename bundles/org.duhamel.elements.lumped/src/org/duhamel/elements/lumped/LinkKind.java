package org.duhamel.elements.lumped;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.duhamel.analysis.ElementKind;
import org.duhamel.analysis.PartStatement;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.assembly.AssembledMatrices;
import org.duhamel.mechanics.assembly.StructureChecks;
import org.duhamel.mechanics.element.ElementBlock;
import org.duhamel.mechanics.element.LocalDofs;
import org.duhamel.mechanics.element.Nodes;
import org.duhamel.mechanics.element.Sketch;
import org.duhamel.mechanics.element.StaticState;
import org.duhamel.mechanics.element.StructureBuilder;
import org.duhamel.model.domain.DomainFactory;
import org.duhamel.model.domain.Link;
import org.duhamel.model.domain.Part;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problems;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Vectors;

/** Makes one node move with another as a rigid body. */
public final class LinkKind implements ElementKind {
    @Override
    public Part read(PartStatement statement) {
        Link link = DomainFactory.eINSTANCE.createLink();
        link.getComponents().addAll(statement.components(statement.arguments().get("dofs")));
        link.setLeader(statement.node(statement.ends().getFirst()));
        link.setFollower(statement.node(statement.ends().getLast()));
        return link;
    }

    @Override
    public ElementBlock elements(Part part, StructureBuilder structure) {
        Link given = (Link) part;
        Nodes nodes = structure.nodes();
        Place place = part.getOrigin().name();
        int leader = structure.node(given.getLeader());
        int follower = structure.node(given.getFollower());
        if (leader == follower) {
            throw place.error(
                    Code.STRUCTURE, "Both ends of '" + part.getName() + "' are the same. Join two different nodes.");
        }
        List<Direction> directions = given.getComponents().stream()
                .map(component -> nodes.space().direction(component.getName(), place))
                .toList();
        RigidLink link = new RigidLink(
                nodes,
                leader,
                follower,
                nodes.arm(leader, follower),
                directions,
                structure.addChannels(directions.size()),
                place);
        IntStream.range(0, directions.size()).mapToObj(link::constraint).forEach(structure::constrain);
        return new LinkElement(link);
    }

    /** It has no stiffness but a geometric one, over the leader's rotations about x, y and z. */
    private record LinkElement(RigidLink link) implements ElementBlock, StructureChecks.OfKind {
        @Override
        public int count() {
            return 1;
        }

        @Override
        public int size() {
            return 3;
        }

        @Override
        public void locate(int element, LocalDofs dofs) {
            for (int axis = 0; axis < 3; axis++) {
                if (link.turnsAbout(axis)) {
                    dofs.add(axis, link.nodes().dof(link.leader(), Direction.rotation(axis)), 1);
                }
            }
        }

        /** A pull t on the end of an arm d resists the arm's turning with (t·d)·I − (t·dᵀ + d·tᵀ)/2. */
        @Override
        public void geometricStiffness(int element, StaticState state, Matrix stiffness) {
            double[] arm = link.arm();
            double[] pull = Vectors.of(3, axis -> link.pull(state, axis));
            for (int a = 0; a < 3; a++) {
                for (int b = 0; b < 3; b++) {
                    stiffness.set(
                            a, b, (a == b ? Vectors.dot(pull, arm) : 0) - (pull[a] * arm[b] + arm[a] * pull[b]) / 2);
                }
            }
        }

        @Override
        public void draw(Sketch sketch) {
            boolean whole = link.directions().size()
                    == link.nodes().space().directions().size();
            sketch.connector(
                    whole ? Drawing.Joining.LINK : Drawing.Joining.TIE,
                    link.leader(),
                    link.follower(),
                    Optional.empty());
        }

        @Override
        public void warnOfAll(AssembledMatrices matrices, Problems problems) {
            new IdleLinks(matrices, problems)
                    .warn(matrices.structure().blocks(LinkElement.class).stream()
                            .map(LinkElement::link)
                            .toList());
        }
    }
}
