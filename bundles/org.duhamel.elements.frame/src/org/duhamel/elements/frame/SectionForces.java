package org.duhamel.elements.frame;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Space;
import org.duhamel.mechanics.element.ResponseRow;
import org.duhamel.mechanics.element.ResponseTerms;
import org.duhamel.model.value.Dimension;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/**
 * The forces and displacements anywhere along a member. They follow by statics from the end forces of one element and
 * the load along it, so they are exact under static loads whatever the divisions.
 *
 * @param terms which say whether the member's own inertia is among the loads
 */
record SectionForces(StraightMember member, ResponseTerms terms) {
    private static final List<String> PLANE = List.of("axial", "shear", "moment");
    private static final List<String> SPACE = List.of("axial", "shear_y", "shear_z", "torsion", "moment_y", "moment_z");

    /** The responses of a member. */
    static List<String> words(StraightMember member) {
        Space space = member.nodes().space();
        return member.isTruss()
                ? List.of("force", "deformation", "stress", "axial")
                : Stream.of(
                                forces(member),
                                space == Space.SPACE
                                        ? List.of("bending_stress_y", "bending_stress_z")
                                        : List.of("bending_stress"),
                                space.words())
                        .flatMap(List::stream)
                        .toList();
    }

    /** Its internal forces. */
    static List<String> forces(StraightMember member) {
        return member.isTruss() ? List.of("axial") : member.nodes().space() == Space.SPACE ? SPACE : PLANE;
    }

    ResponseRow at(String field, double fraction) {
        int index = Math.min((int) (fraction * member.divisions() + 1e-9), member.divisions() - 1);
        double x = Math.max(0, fraction * member.divisions() - index);
        MemberElement element = member.element();
        SectionValues section = member.section();
        return switch (field) {
            case "axial", "force" -> new ResponseRow(axial(index, x), Dimension.FORCE);
            case "stress" ->
                new ResponseRow(
                        axial(index, x).scaled(1 / section.known(section.area(), "A", user(field))), Dimension.STRESS);
            case "deformation" -> new ResponseRow(member.elongation(index), Dimension.LENGTH);
            case "torsion" ->
                new ResponseRow(
                        member.global(
                                        index,
                                        element.addStiffness(new Matrix(MemberElement.SIZE, MemberElement.SIZE))
                                                .row(MemberElement.TWIST + 6))
                                .plus(1, inertia(index, own -> own.torsion(x))),
                        Dimension.MOMENT);
            case "shear", "shear_y" -> new ResponseRow(bending(0, index, x, false), Dimension.FORCE);
            case "shear_z" -> new ResponseRow(bending(1, index, x, false), Dimension.FORCE);
            case "moment", "moment_z" -> new ResponseRow(bending(0, index, x, true), Dimension.MOMENT);
            case "moment_y" -> new ResponseRow(bending(1, index, x, true), Dimension.MOMENT);
            case "bending_stress" ->
                stress(0, section.known(section.modulusZ(), "S", user("bending_stress")), index, x);
            case "bending_stress_z" ->
                stress(0, section.known(section.modulusZ(), "Sz", user("bending_stress")), index, x);
            case "bending_stress_y" ->
                stress(1, section.known(section.modulusY(), "Sy", user("bending_stress")), index, x);
            default -> displacement(Direction.named(field).orElseThrow(), index, x);
        };
    }

    private SparseVector inertia(int index, Function<ElementInertia, double[]> weights) {
        return terms.isMoving() && member.element().massPerLength() > 0
                ? terms.inertia(member.global(index, weights.apply(new ElementInertia(member.element()))))
                : SparseVector.ZERO;
    }

    private Supplier<String> user(String field) {
        return () -> "The " + field.replace('_', ' ') + " of '" + member.name() + "'";
    }

    private ResponseRow stress(int plane, double modulus, int index, double x) {
        return new ResponseRow(bending(plane, index, x, true).scaled(1 / modulus), Dimension.STRESS);
    }

    private SparseVector axial(int index, double x) {

        SparseVector elastic = member.element().rigid()
                ? terms.constraintForce(member.rigidChannel(index)).scaled(-1)
                : member.elongation(index).scaled(member.element().axialStiffness());
        return elastic.plus(1, terms.load(member.firstChannel() + StraightMember.INITIAL_TENSION, 1))
                .plus(1, terms.load(member.firstChannel(), member.element().length() * (0.5 - x)))
                .plus(1, inertia(index, own -> own.axial(x)));
    }

    /**
     * With V and M the force and the moment on the element's start, the moment at s is −M + V·s + q·s²/2, and the shear
     * is its slope. A preload N adds N times the deflection relative to the start.
     */
    private SparseVector bending(int which, int index, double x, boolean moment) {
        BendingPlane plane = member.element().planes().get(which);
        double s = x * plane.length();
        double start =
                terms.preload().map(state -> member.tension(state, index, 0)).orElse(0.0);
        double change =
                terms.preload().map(state -> member.tension(state, index, 1)).orElse(0.0) - start;
        Matrix k = plane.addStiffness(new Matrix(4, 4));
        double[] ends = plane.uniformLoad();
        double load = moment ? ends[1] - ends[0] * s + s * s / 2 : s - ends[0];
        SparseVector row = member.global(index, plane.spread(Vectors.of(4, i -> fromStart(k, i, s, moment))))
                .plus(1, terms.load(member.firstChannel() + plane.axis(), load))
                .plus(1, inertia(index, own -> moment ? own.moment(plane, x) : own.shear(plane, x)));
        if (start == 0 && change == 0) {
            return row;
        }
        Matrix geometric = plane.addGeometricStiffness(new Matrix(4, 4), start, start + change);
        double[] lever = moment
                ? plane.integral(BendingPlane.Shape.SLOPE, at -> start + change * at, x)
                : Vectors.scaled(start + change * x, plane.shapes(BendingPlane.Shape.SLOPE, x));
        SparseVector second =
                member.global(index, plane.spread(Vectors.of(4, i -> fromStart(geometric, i, s, moment) + lever[i])));
        // A base that tilts turns the member under its axial force, as its own deflection does.
        return row.plus(1, second).plus(1, terms.tilt(second));
    }

    /** The moment or the shear at a distance from the start, of the end forces that one coordinate gives. */
    private static double fromStart(Matrix stiffness, int i, double s, boolean moment) {
        return moment ? stiffness.get(0, i) * s - stiffness.get(1, i) : stiffness.get(0, i);
    }

    /** The uniform load on an element along a local axis, with the mean of its inertia. */
    private SparseVector spanLoad(int index, int axis) {
        return terms.load(member.firstChannel() + axis, 1).plus(1, inertia(index, own -> own.meanLoad(axis)));
    }

    private ResponseRow displacement(Direction direction, int index, double x) {
        MemberElement element = member.element();
        SparseVector sum = SparseVector.ZERO;
        for (int axis = 0; axis < 3; axis++) {
            int component = direction.isRotation() ? axis + 3 : axis;
            SparseVector local = member.global(index, element.interpolation(component, x));
            if (component == 0 && !element.rigid()) {
                local = local.plus(x * (1 - x) * element.length() / (2 * element.axialStiffness()), spanLoad(index, 0));
            }
            for (BendingPlane plane : element.planes()) {
                double sag = component == plane.local(0)
                        ? plane.sag(x)
                        : component == plane.local(1) ? plane.sign(1) * plane.sagTurn(x) : 0;
                local = sag == 0 ? local : local.plus(sag, spanLoad(index, plane.axis()));
            }
            sum = sum.plus(member.axes()[axis][direction.axis()], local);
        }
        return ResponseRow.ofMotion(sum, direction);
    }
}
