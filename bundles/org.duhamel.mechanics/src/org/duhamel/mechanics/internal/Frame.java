package org.duhamel.mechanics.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Dof;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;

/**
 * An assembled structure: its matrices over all degrees of freedom, and over the coordinates that constraints leave.
 */
public final class Frame {
    private final Structure structure;
    private final Layout layout;
    /** By the time derivative that each multiplies: K, C and M. */
    private final List<SparseMatrix> matrices;

    private final List<Constraint> rigid;
    private final BitSet touched;
    private final Constraints constraints;
    private final Optional<Stresses> preload;
    /** The names of the springs that bear here, although they do not before any load. */
    private final Set<String> closed;

    private final Map<Integer, SparseMatrix> reduced = new ConcurrentHashMap<>();

    private Frame(
            Structure structure,
            List<SparseMatrix> matrices,
            List<Constraint> rigid,
            BitSet touched,
            Constraints constraints,
            Optional<Stresses> preload,
            Set<String> closed) {
        this.closed = closed;
        this.structure = structure;
        this.layout = structure.layout();
        this.matrices = matrices;
        this.rigid = rigid;
        this.touched = touched;
        this.constraints = constraints;
        this.preload = preload;
    }

    public static Frame assemble(Structure structure) {
        Assembly assembly = new Assembly(structure.layout());
        structure.parts().forEach(part -> part.assemble(assembly));
        List<SparseMatrix> matrices = List.of(
                assembly.stiffness().build(),
                assembly.damping().build(),
                assembly.mass().build());
        for (SparseMatrix matrix : matrices) {
            matrix.forEach((dof, _, value) -> {
                assembly.touched().set(dof);
                if (!(Math.abs(value) < 1e100)) {
                    throw structure
                            .dof(dof)
                            .place()
                            .error(
                                    Code.VALUE,
                                    "The stiffness, damping or mass at "
                                            + structure.dof(dof).label()
                                            + " is too large to compute with. Check the values and their units.");
                }
            });
        }
        structure.hinges().forEach(hinge -> hinge.holdIdleTurns(matrices, structure, assembly));
        return new Frame(
                structure,
                matrices,
                assembly.constraints(),
                assembly.touched(),
                new Constraints(
                        structure, structure.layout(), assembly.constraints(), assembly.touched(), new BitSet()),
                Optional.empty(),
                Set.of());
    }

    /** This frame with the stiffness that the axial forces of a state leave it. */
    public Frame stressed(Stresses stresses) {
        return new Frame(
                structure,
                List.of(matrix(0).plus(1, geometricStiffness(stresses)), matrix(1), matrix(2)),
                rigid,
                touched,
                constraints,
                Optional.of(stresses),
                closed);
    }

    /** The springs with a law and the dashpots with an exponent. */
    public List<Device> nonlinear() {
        return structure.parts().stream()
                .filter(part -> part instanceof Device device && device.channel() >= 0)
                .map(Device.class::cast)
                .toList();
    }

    /** This unloaded frame with the stiffness of some of its open gaps. */
    public Frame bearing(Predicate<Device> bears) {
        List<Device> gaps = nonlinear().stream()
                .filter(device -> device.order() == 0 && device.unloadedConstant() == 0 && bears.test(device))
                .toList();
        SparseMatrix.Builder added = Assembly.square(layout);
        gaps.forEach(gap -> added.addOuter(gap.constant(), gap.deformation()));
        return new Frame(
                structure,
                List.of(matrix(0).plus(1, added.build()), matrix(1), matrix(2)),
                rigid,
                touched,
                constraints,
                preload,
                gaps.stream().map(Device::name).collect(Collectors.toSet()));
    }

    /** The stiffness or the damping that the matrices hold of a device. */
    public double constantOf(Device device) {
        return closed.contains(device.name()) ? device.constant() : device.unloadedConstant();
    }

    /** This frame with the given degrees of freedom among its coordinates, as far as they are independent. */
    public Frame withMasters(int[] dofs) {
        BitSet preferred = new BitSet();
        Arrays.stream(dofs).forEach(preferred::set);
        return new Frame(
                structure,
                matrices,
                rigid,
                touched,
                new Constraints(structure, layout, rigid, touched, preferred),
                preload,
                closed);
    }

    public Structure structure() {
        return structure;
    }

    public Layout layout() {
        return layout;
    }

    public Constraints constraints() {
        return constraints;
    }

    Optional<Stresses> preload() {
        return preload;
    }

    /** K (0), C (1) or M (2) over all degrees of freedom. */
    public SparseMatrix matrix(int order) {
        return matrices.get(order);
    }

    /** K (0), C (1) or M (2) over the coordinates. */
    public SparseMatrix reduced(int order) {
        return reduced.computeIfAbsent(order, _ -> constraints.reduce(matrix(order)));
    }

    public Dof coordinate(int index) {
        return structure.dof(constraints.master(index));
    }

    public boolean moves(int dof) {
        return constraints.moves(dof);
    }

    public boolean isTouched(int dof) {
        return touched.get(dof)
                || moves(dof)
                || structure.isFixed(dof)
                        && !constraints
                                .imposed(SparseVector.of(layout.supportChannel(dof), 1))
                                .filter((other, _) -> touched.get(other))
                                .isZero();
    }

    public void requireTouched(int dof, Place place) {
        if (constraints.isLoose(dof) && !moves(dof)) {
            throw place.error(
                    Code.MECHANISM,
                    "Nothing touches " + structure.dof(dof).label()
                            + ", so it is not part of the structure. Connect it, or give it mass.");
        }
    }

    /** Refuses a force on a rigid part that could move in a way that nothing touches. */
    public void requireHeld(int dof, Place place) {
        requireTouched(dof, place);
        if (constraints.isLoose(dof)) {
            throw place.error(
                    Code.MECHANISM,
                    "The rigid part that carries " + structure.dof(dof).label()
                            + " can move in a way that nothing touches, so it cannot bear this force. Add a support, a spring or a mass.");
        }
    }

    /** Refuses a load that would deform a rigid part, or turn a hinge that nothing holds. */
    public void requireResisted(SparseVector pattern, Place place) {
        if (!constraints.admits(pattern)) {
            throw place.error(
                    Code.STRUCTURE,
                    "This load imposes a motion that rigid members or links cannot follow. "
                            + "Let them stretch, or move all the supports that they join alike.");
        }
        structure.hinges().forEach(hinge -> hinge.requireResisted(pattern));
    }

    /** The displacement of each degree of freedom when the whole model moves rigidly by one unit. */
    public double[] influence(Direction direction) {
        return structure.influence(direction);
    }

    /** The load pattern of all mass under a unit acceleration field. */
    public SparseVector bodyForce(Direction direction) {
        SparseMatrix.Builder pattern = new SparseMatrix.Builder(1, layout.channels());
        structure.parts().forEach(part -> part.addBodyForce(direction, this, pattern));
        return pattern.build().row(0);
    }

    public SparseMatrix geometricStiffness(Stresses stresses) {
        SparseMatrix.Builder stiffness = Assembly.square(layout);
        structure.parts().forEach(part -> part.addGeometricStiffness(stresses, stiffness));
        return stiffness.build();
    }

    public SparseMatrix declaredStability() {
        SparseMatrix.Builder sum = Assembly.square(layout);
        structure.parts().stream()
                .filter(MatrixBlock.class::isInstance)
                .forEach(part -> ((MatrixBlock) part).addStability(1, sum));
        return sum.build();
    }

    public Row displacement(int dof) {
        Direction direction = structure.dof(dof).direction();
        return new Row(SparseVector.of(dof, 1), direction.motion(), direction.isRotation());
    }

    public Row reaction(int dof) {
        return new Row(
                constraintForce(SparseVector.of(layout.supportChannel(dof), 1)),
                structure.dof(dof).direction().force());
    }

    /** The resultant on the structure from all supports and all ends at the ground. Moments are about the origin. */
    Row baseReaction(Direction direction) {
        double[] motion = influence(direction);
        SparseMatrix.Builder sum = new SparseMatrix.Builder(1, layout.size());
        SparseVector supports = SparseVector.of(motion).filter((dof, _) -> structure.isFixed(dof));
        sum.addRow(0, 1, constraintForce(supports.shifted(layout.supportChannel(0))));
        structure.parts().forEach(part -> sum.addRow(0, 1, part.groundForce(motion, this)));
        return new Row(sum.build().row(0), direction.force());
    }

    /** A combination of the forces with which constraints act on the structure. */
    SparseVector constraintForce(SparseVector channels) {
        SparseVector virtual = constraints.virtualDisplacement(channels);
        return virtual.times(matrix(0))
                .plus(1, layout.motion(1, virtual.times(matrix(1))))
                .plus(1, total(2, virtual.times(matrix(2))))
                .plus(-1, layout.loads(virtual));
    }

    /** A time derivative of a combination of degrees of freedom, with the base's motion included. */
    SparseVector total(int order, SparseVector combination) {
        SparseVector row = layout.motion(order, combination);
        for (Direction direction : structure.space().directions()) {
            row = row.plus(1, layout.base(order, direction, combination.dot(influence(direction))));
        }
        return row;
    }
}
