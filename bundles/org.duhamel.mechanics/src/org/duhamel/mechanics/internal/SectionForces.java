package org.duhamel.mechanics.internal;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Space;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Symbol;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SparseVector;

/**
 * The forces and displacements anywhere along a member. They follow by statics from the end forces of one element and
 * the load along it, so they are exact under static loads whatever the divisions.
 */
record SectionForces(Bar bar) {
    private static final List<String> PLANE = List.of("axial", "shear", "moment");
    private static final List<String> SPACE = List.of("axial", "shear_y", "shear_z", "torsion", "moment_y", "moment_z");

    static List<String> fields(boolean truss, Space space) {
        if (truss) {
            return List.of("force", "deformation", "stress", "axial");
        }
        return Stream.of(
                        forces(space),
                        space == Space.SPACE
                                ? List.of("bending_stress_y", "bending_stress_z")
                                : List.of("bending_stress"),
                        space.words())
                .flatMap(List::stream)
                .toList();
    }

    /** The internal forces of a beam. */
    static List<String> forces(Space space) {
        return space == Space.SPACE ? SPACE : PLANE;
    }

    void listEnds(Frame frame, BiConsumer<String, Row> list) {
        if (bar.isTruss()) {
            list.accept(bar.name() + ".force", at("axial", 0.5, frame));
            return;
        }
        for (String field : forces(frame.structure().space())) {
            list.accept(bar.name() + "." + field + "(0)", at(field, 0, frame));
            list.accept(bar.name() + "." + field + "(1)", at(field, 1, frame));
        }
    }

    Row response(Symbol.Step step, Frame frame, Place place) {
        if (bar.isTruss() && step.arguments().isEmpty()) {
            return at(step.field(), 0.5, frame);
        }
        if (step.arguments().size() == 1
                && step.arguments().getFirst() instanceof Quantity x
                && x.isBare()
                && x.value() >= 0
                && x.value() <= 1) {
            return at(step.field(), x.value(), frame);
        }
        throw place.error(
                Code.VALUE,
                "'" + step.field() + "' needs a fraction of the member's length, from 0 to 1. Write, for example, "
                        + bar.name() + "." + step.field() + "(0.5).");
    }

    Row at(String field, double fraction, Frame frame) {
        int index = Math.min((int) (fraction * bar.divisions() + 1e-9), bar.divisions() - 1);
        double x = Math.max(0, fraction * bar.divisions() - index);
        Element element = bar.element();
        return switch (field) {
            case "axial", "force" -> new Row(axial(index, x, frame), Dimension.FORCE);
            case "stress" ->
                new Row(axial(index, x, frame).scaled(1 / bar.section().get("A", user(field))), Dimension.STRESS);
            case "deformation" -> new Row(bar.elongation(index), Dimension.LENGTH);
            case "torsion" -> new Row(bar.global(index, element.stiffness().row(Element.TWIST + 6)), Dimension.MOMENT);
            case "shear", "shear_y" -> new Row(bending(0, index, x, frame, false), Dimension.FORCE);
            case "shear_z" -> new Row(bending(1, index, x, frame, false), Dimension.FORCE);
            case "moment", "moment_z" -> new Row(bending(0, index, x, frame, true), Dimension.MOMENT);
            case "moment_y" -> new Row(bending(1, index, x, frame, true), Dimension.MOMENT);
            case "bending_stress" -> stress(0, "S", index, x, frame);
            case "bending_stress_z" -> stress(0, "Sz", index, x, frame);
            case "bending_stress_y" -> stress(1, "Sy", index, x, frame);
            default -> displacement(Direction.named(field).orElseThrow(), index, x, frame.layout());
        };
    }

    private String user(String field) {
        return "The " + field.replace('_', ' ') + " of '" + bar.name() + "'";
    }

    private Row stress(int plane, String modulus, int index, double x, Frame frame) {
        return new Row(
                bending(plane, index, x, frame, true).scaled(1 / bar.section().get(modulus, user("bending_stress"))),
                Dimension.STRESS);
    }

    private SparseVector axial(int index, double x, Frame frame) {
        Layout layout = frame.layout();
        SparseVector elastic = bar.element().rigid()
                ? frame.constraintForce(
                        SparseVector.of(layout.partChannel(bar.firstChannel() + Bar.LOAD_CHANNELS + index), -1))
                : bar.elongation(index).scaled(bar.element().axialStiffness());
        return elastic.plus(1, layout.partLoad(bar.firstChannel() + Bar.INITIAL_TENSION, 1))
                .plus(1, layout.partLoad(bar.firstChannel(), bar.element().length() * (0.5 - x)));
    }

    /**
     * With V and M the force and the moment on the element's start, the moment at s is −M + V·s + q·s²/2, and the shear
     * is its slope. A preload N adds N times the deflection relative to the start.
     */
    private SparseVector bending(int which, int index, double x, Frame frame, boolean moment) {
        Bending plane = bar.element().planes().get(which);
        double s = x * plane.length();
        double start =
                frame.preload().map(stresses -> bar.tension(stresses, index, 0)).orElse(0.0);
        double change =
                frame.preload().map(stresses -> bar.tension(stresses, index, 1)).orElse(0.0) - start;
        Matrix k = start == 0 && change == 0
                ? plane.stiffness()
                : plane.stiffness().plus(1, plane.geometricStiffness(start, start + change));
        double[] weights = new double[Element.SIZE];
        for (int i = 0; i < 4; i++) {
            double lever = moment ? leverage(plane, i, x, start, change) : (start + change * x) * plane.slope(x)[i];
            weights[plane.local(i)] = plane.sign(i) * ((moment ? k.get(0, i) * s - k.get(1, i) : k.get(0, i)) + lever);
        }
        double[] ends = plane.uniformLoad();
        double load = moment ? ends[1] - ends[0] * s + s * s / 2 : s - ends[0];
        return bar.global(index, weights).plus(1, frame.layout().partLoad(bar.firstChannel() + plane.axis(), load));
    }

    /** ∫ N·w′ ds from the start for one shape function, by Simpson's rule, which is exact for it. */
    private static double leverage(Bending plane, int i, double x, double start, double change) {
        return x
                * plane.length()
                / 6
                * (start * plane.slope(0)[i]
                        + 4 * (start + change * x / 2) * plane.slope(x / 2)[i]
                        + (start + change * x) * plane.slope(x)[i]);
    }

    private Row displacement(Direction direction, int index, double x, Layout layout) {
        Element element = bar.element();
        SparseVector sum = SparseVector.ZERO;
        for (int axis = 0; axis < 3; axis++) {
            int component = direction.isRotation() ? axis + 3 : axis;
            SparseVector local = bar.global(index, element.interpolation(component, x));
            if (component == 0 && !element.rigid()) {
                local = local.plus(
                        1,
                        layout.partLoad(
                                bar.firstChannel(), x * (1 - x) * element.length() / (2 * element.axialStiffness())));
            }
            for (Bending plane : element.planes()) {
                double sag = component == plane.local(0)
                        ? plane.sag(x)
                        : component == plane.local(1) ? plane.sign(1) * plane.sagTurn(x) : 0;
                local = local.plus(1, layout.partLoad(bar.firstChannel() + plane.axis(), sag));
            }
            sum = sum.plus(bar.axes()[axis][direction.axis()], local);
        }
        return new Row(sum, direction.motion(), direction.isRotation());
    }
}
