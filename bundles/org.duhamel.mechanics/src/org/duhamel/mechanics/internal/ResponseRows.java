package org.duhamel.mechanics.internal;

import java.util.List;
import java.util.stream.Stream;
import org.duhamel.mechanics.Direction;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.value.Symbol;
import org.duhamel.numerics.SparseVector;

/** Finds the response that a symbol such as {@code A.ux.velocity} stands for. */
public record ResponseRows(Frame frame, Place place) {
    private static final List<String> MOTIONS = List.of(
            "displacement", "velocity", "acceleration", "total_displacement", "total_velocity", "total_acceleration");

    /** The words that may follow a displacement. */
    public static List<String> suffixes() {
        return Stream.concat(MOTIONS.stream(), Stream.of("reaction")).toList();
    }

    public Row of(Symbol symbol) {
        Structure structure = frame.structure();
        List<Symbol.Step> steps = symbol.steps();
        if ("base".equals(symbol.name())) {
            return base(symbol);
        }
        if (structure.isCoordinate(symbol.name())) {
            return ofDof(structure.dofs(new Symbol(symbol.name()), place)[0], steps);
        }
        Part part = structure.part(symbol.name(), place);
        List<String> fields = part.fields(structure.space());
        String field = steps.isEmpty() ? "" : steps.getFirst().field();
        if (!fields.contains(field)) {
            throw place.error(
                    Code.NAME,
                    (steps.isEmpty()
                            ? "'" + symbol.name() + "' alone is no response. "
                            : "'" + symbol.name() + "' has no response '" + field + "' in a " + structure.space()
                                    + " model. "),
                    fields.isEmpty()
                            ? Advice.of("Name one of its nodes or coordinates.")
                            : Advice.choices(field, fields));
        }
        List<Symbol.Step> rest = steps.subList(1, steps.size());
        Row row = part.response(steps.getFirst(), frame, place);
        if (part instanceof Joint) {
            return ofDof(row.entries().index(0), rest);
        }
        if (!rest.isEmpty() && Direction.named(field).isEmpty() && !"deformation".equals(field)) {
            throw place.error(
                    Code.NAME,
                    "Nothing can follow '" + field + "'. Remove '."
                            + rest.getFirst().field() + "'.");
        }
        return differentiated(row, rest);
    }

    private Row base(Symbol symbol) {
        List<Symbol.Step> steps = symbol.steps();
        if (steps.isEmpty() || steps.size() > 2) {
            throw place.error(Code.NAME, symbol + " is no response. Write base.ux.reaction or base.ux.acceleration.");
        }
        Direction direction = frame.structure().direction(steps.getFirst().field(), place);
        String field = steps.size() == 1 ? MOTIONS.getFirst() : suffix(steps.subList(1, 2), suffixes());
        if ("reaction".equals(field)) {
            LostMoments.warn(frame, direction);
            return frame.baseReaction(direction, true);
        }
        int order = MOTIONS.indexOf(field) % 3;
        return new Row(
                frame.layout().base(order, direction, 1),
                direction.motion().differentiated(order),
                direction.isRotation());
    }

    private Row ofDof(int dof, List<Symbol.Step> rest) {
        frame.requireTouched(dof, place);
        if (rest.isEmpty() || !"reaction".equals(suffix(rest, suffixes()))) {
            return differentiated(frame.displacement(dof), rest);
        }
        if (!frame.structure().isFixed(dof)) {
            throw place.error(
                    Code.STRUCTURE,
                    frame.structure().dof(dof).label() + " is not a support, so it has no reaction. "
                            + "Name a fixed direction, or use base."
                            + frame.structure().dof(dof).direction() + ".reaction.");
        }
        return frame.reaction(dof, true);
    }

    private String suffix(List<Symbol.Step> rest, List<String> allowed) {
        String field = rest.getFirst().field();
        if (rest.size() > 1 || !rest.getFirst().arguments().isEmpty()) {
            throw place.error(Code.NAME, "Nothing can follow '" + field + "'. Remove what does.");
        }
        if (!allowed.contains(field)) {
            throw place.error(Code.NAME, "There is no response '" + field + "' here. ", Advice.choices(field, allowed));
        }
        return field;
    }

    private Row differentiated(Row displacement, List<Symbol.Step> rest) {
        int choice = rest.isEmpty() ? 0 : MOTIONS.indexOf(suffix(rest, MOTIONS));
        int order = choice % 3;
        SparseVector motion = frame.layout().motionPart(displacement.entries(), 0);
        SparseVector row = choice < 3 ? frame.layout().motion(order, motion) : frame.total(order, motion);
        // The sag of a loaded element between its nodes belongs to its displacement alone.
        SparseVector sag = order == 0 ? displacement.entries().plus(-1, motion) : SparseVector.ZERO;
        return new Row(row.plus(1, sag), displacement.dimension().differentiated(order), displacement.angular());
    }
}
