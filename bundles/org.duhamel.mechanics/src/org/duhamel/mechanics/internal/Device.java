package org.duhamel.mechanics.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Law;
import org.duhamel.mechanics.Space;
import org.duhamel.mechanics.StructureKeys;
import org.duhamel.model.core.PartDeclaration;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Instance;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.value.Symbol;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/**
 * A spring or a dashpot.
 *
 * @param order 0 for a spring and 1 for a dashpot: the time derivative of the deformation that its force follows
 * @param deformation uB − uA
 * @param ends its nodes, of which one at the ground is left out
 * @param axial whether it acts along the line between its nodes
 * @param law that of a nonlinear spring
 * @param exponent the power of the velocity in a dashpot's force; one for a spring
 * @param channel where it is nonlinear, the channel of the force beyond what the matrices hold; else −1
 */
public record Device(
        String name,
        int order,
        double constant,
        SparseVector deformation,
        Direction direction,
        List<Joint> ends,
        boolean axial,
        Optional<Law> law,
        double exponent,
        int channel,
        Place place)
        implements Part {

    static Device read(Structure structure, Instance<PartDeclaration> instance, Function<Argument, Law.Rule> laws) {
        Expansion expansion = structure.expansion();
        int order = "spring".equals(instance.declaration().getKeyword()) ? 0 : 1;
        Arguments arguments = expansion.arguments(instance, order == 0 ? StructureKeys.SPRING : StructureKeys.DASHPOT);
        List<Argument> references = List.of(
                expansion.argument("->", instance.declaration().getFrom(), instance.scope()),
                expansion.argument("->", instance.declaration().getTo(), instance.scope()));
        List<Joint> ends = references.stream()
                .filter(end -> !isGround(end) && !isCoordinate(structure, end))
                .map(structure::joint)
                .toList();
        boolean apart = ends.size() == 2 && !ends.get(0).coincides(ends.get(1));
        boolean axial =
                arguments.find("dof").map(dof -> dof.is("axial")).orElse(apart && structure.space() != Space.LINE);
        if (axial && !apart && structure.space() != Space.LINE) {
            throw arguments
                    .get("dof")
                    .error(
                            Code.STRUCTURE,
                            "'axial' needs two nodes at separate points. Give a global direction such as ux.");
        }
        Direction direction = axial
                ? Direction.UX
                : arguments
                        .find("dof")
                        .map(dof -> structure.direction(dof.word(), dof.place()))
                        .orElse(Direction.UX);
        SparseVector deformation = SparseVector.ZERO;
        for (int end = 0; end < 2; end++) {
            Argument reference = references.get(end);
            SparseVector motion = isGround(reference)
                    ? SparseVector.ZERO
                    : isCoordinate(structure, reference)
                            ? SparseVector.of(structure.dofs(reference.symbol("a node"), reference.place())[0], 1)
                            : axial && apart
                                    ? ends.get(end).along(axis(ends), false)
                                    : SparseVector.of(structure.joint(reference).dof(direction), 1);
            deformation = deformation.plus(2 * end - 1, motion);
        }
        if (deformation.isZero()) {
            throw instance.place()
                    .error(
                            Code.STRUCTURE,
                            "Both ends of '" + instance.name() + "' are the same. Join two different nodes.");
        }
        double exponent = order == 0 ? 1 : arguments.get("exponent").number();
        Argument given = arguments.get(order == 0 ? "k" : "c");
        double constant = given.number(
                direction.force().over(direction.motion().differentiated(order).power(exponent)));
        if (direction.isRotation()) {
            // A torque per rpm, or per cycle, is 2π times that per radian.
            constant *=
                    Math.pow(2 * Math.PI, Math.min(0, given.quantity().turns().looseCycles()));
        }
        if (arguments.has("law")) {
            given.positive().quantity();
        }
        Optional<Law> law = arguments.has("law")
                ? Optional.of(laws.apply(arguments.get("law")).of(constant, direction))
                : Optional.empty();
        boolean nonlinear = law.isPresent() || exponent != 1 && constant > 0;
        return new Device(
                instance.name(),
                order,
                constant,
                deformation,
                direction,
                ends,
                axial && apart,
                law,
                exponent,
                nonlinear ? structure.addChannels(1) : -1,
                instance.place());
    }

    /** What the matrices hold of it before any load: nothing of an open gap or of a nonlinear dashpot. */
    double unloadedConstant() {
        return exponent == 1 && law.map(own -> own.bearsAt(0)).orElse(true) ? constant : 0;
    }

    /** The load pattern of one unit of force beyond what the matrices hold. */
    public SparseVector excess(Layout layout) {
        return SparseVector.of(layout.partChannel(channel), 1).plus(-1, deformation);
    }

    public Row stretch() {
        return new Row(deformation, direction.motion(), direction.isRotation());
    }

    private static boolean isGround(Argument end) {
        return end.symbol("a node or ground").equals(new Symbol("ground"));
    }

    private static boolean isCoordinate(Structure structure, Argument end) {
        return structure.isCoordinate(end.symbol("a node or ground").name());
    }

    private static double[] axis(List<Joint> ends) {
        double[] arm = ends.get(0).armTo(ends.get(1));
        return Vectors.scaled(1 / Vectors.norm(arm), arm);
    }

    @Override
    public IntStream connectedDofs() {
        return IntStream.range(0, deformation.count()).map(deformation::index);
    }

    @Override
    public void assemble(Assembly assembly) {
        (order == 0 ? assembly.stiffness() : assembly.damping()).addOuter(unloadedConstant(), deformation);
        connectedDofs().forEach(assembly.touched()::set);
        if (axial) {
            ends.forEach(end -> end.translations().forEach(assembly.touched()::set));
        }
    }

    @Override
    public List<String> fields(Space space) {
        return List.of("force", "deformation");
    }

    @Override
    public Row response(Symbol.Step step, Frame frame, Place place) {
        if (!step.arguments().isEmpty()) {
            throw place.error(
                    Code.NAME, "'" + step.field() + "' of '" + name + "' takes nothing in brackets. Remove them.");
        }
        return "force".equals(step.field()) ? force(frame) : stretch();
    }

    public Row force(Frame frame) {
        SparseVector linear = frame.layout().motion(order, deformation.scaled(frame.constantOf(this)));
        return new Row(channel < 0 ? linear : linear.plus(1, frame.layout().partLoad(channel, 1)), direction.force());
    }

    @Override
    public void forces(Frame frame, boolean moving, BiConsumer<String, Row> list) {
        if (order == 0) {
            list.accept(name + ".force", force(frame));
        }
    }

    @Override
    public SparseVector groundForce(double[] motion, Frame frame) {
        return ends.size() == 2 ? SparseVector.ZERO : force(frame).entries().scaled(-deformation.dot(motion));
    }

    /** A force along the line between two points resists their moving across it, by force over length. */
    @Override
    public void addGeometricStiffness(Stresses stresses, SparseMatrix.Builder stiffness) {
        if (axial && order == 0) {
            double across = (stresses.constantOf(this) * stresses.displacement(deformation)
                            + (channel < 0 ? 0 : stresses.load(channel)))
                    / Vectors.norm(ends.get(0).armTo(ends.get(1)));
            for (int axis : Vectors.range(3)) {
                double[] unit = Vectors.of(3, i -> i == axis ? 1 : 0);
                stiffness.addOuter(
                        across,
                        ends.get(1).along(unit, false).plus(-1, ends.get(0).along(unit, false)));
            }
            stiffness.addOuter(-across, deformation);
        }
    }
}
