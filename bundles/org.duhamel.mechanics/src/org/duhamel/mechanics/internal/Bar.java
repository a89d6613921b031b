package org.duhamel.mechanics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Space;
import org.duhamel.model.core.LoadStatement;
import org.duhamel.model.problem.Place;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Symbol;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/**
 * A beam or a truss, as a row of equal elements.
 *
 * @param axes the local x, y and z in global components
 * @param released for each local degree of freedom of the two ends, its own degree of freedom, or −1 where it is joined
 * @param firstChannel the first of its load channels: a uniform load along each local axis, an initial tension, and if
 *     it is rigid the elongation of each element
 */
public record Bar(
        String name,
        Place place,
        List<Joint> joints,
        double[][] axes,
        Element element,
        int[] released,
        Catalogue.Properties section,
        int firstChannel,
        Meshing meshing)
        implements Part {
    static final int INITIAL_TENSION = 3;
    static final int LOAD_CHANNELS = 4;

    /**
     * How its divisions are chosen.
     *
     * @param place the value of the key {@code divisions}, or else the member's name
     */
    public record Meshing(boolean automatic, Place place) {}

    public int divisions() {
        return joints.size() - 1;
    }

    double length() {
        return element.length() * divisions();
    }

    boolean isParallelTo(Bar other) {
        return Math.abs(Vectors.dot(axes[0], other.axes[0])) > 1 - 1e-5;
    }

    public boolean hasMass() {
        return element.massPerLength() > 0;
    }

    /** Whether it is a beam that has mass other than at its end nodes. */
    public boolean hasInnerMass() {
        return !isTruss() && hasMass() && (divisions() > 1 || !element.lumped());
    }

    public IntStream endDofs() {
        return IntStream.concat(joints.getFirst().dofs(), joints.getLast().dofs());
    }

    public boolean isTruss() {
        return element.planes().isEmpty();
    }

    /** One of an element's twelve local degrees of freedom, as a combination of the structure's. */
    SparseVector local(int index, int local) {
        int station = index + local / 6;
        if (released[local] >= 0 && station == (local < 6 ? 0 : divisions())) {
            return SparseVector.of(released[local], 1);
        }
        return joints.get(station).along(axes[local % 3], local % 6 >= 3);
    }

    /** A combination of an element's local degrees of freedom, as one of the structure's. */
    SparseVector global(int index, double[] weights) {
        SparseVector sum = SparseVector.ZERO;
        for (int local = 0; local < Element.SIZE; local++) {
            sum = weights[local] == 0 ? sum : sum.plus(weights[local], local(index, local));
        }
        return sum;
    }

    SparseVector elongation(int index) {
        return local(index, 6).plus(-1, local(index, 0));
    }

    SparseVector[] locals(int index) {
        SparseVector[] locals = new SparseVector[Element.SIZE];
        Arrays.setAll(locals, local -> local(index, local));
        return locals;
    }

    private static void add(Matrix matrix, SparseVector[] locals, SparseMatrix.Builder whole) {
        for (int i = 0; i < Element.SIZE; i++) {
            for (int j = 0; j < Element.SIZE; j++) {
                if (matrix.get(i, j) != 0) {
                    whole.addOuter(matrix.get(i, j), locals[i], locals[j]);
                }
            }
        }
    }

    @Override
    public IntStream connectedDofs() {
        return IntStream.of(joints.getFirst().firstDof(), joints.getLast().firstDof());
    }

    @Override
    public void assemble(Assembly assembly) {
        Matrix stiffness = element.stiffness();
        Matrix mass = element.massPerLength() > 0 ? element.mass() : new Matrix(Element.SIZE, Element.SIZE);
        for (int index = 0; index < divisions(); index++) {
            SparseVector[] locals = locals(index);
            add(stiffness, locals, assembly.stiffness());
            add(mass, locals, assembly.mass());
            if (element.rigid()) {
                assembly.constraints()
                        .add(new Constraint(
                                elongation(index),
                                assembly.layout().partChannel(firstChannel + LOAD_CHANNELS + index),
                                element.length() / element.axialRigidity()));
            }
        }
        // Across a truss there is no stiffness until it carries a force, but the direction must be there to take it.
        joints.forEach(joint -> joint.translations().forEach(assembly.touched()::set));
    }

    /** The tension at a fraction of an element. */
    double tension(Stresses stresses, int index, double x) {
        double elastic = element.rigid()
                ? -stresses.constraintForce(firstChannel + LOAD_CHANNELS + index)
                : element.axialStiffness() * stresses.displacement(elongation(index));
        return elastic
                + stresses.load(firstChannel + INITIAL_TENSION)
                + stresses.load(firstChannel) * element.length() * (0.5 - x);
    }

    Matrix geometricStiffness(Stresses stresses, int index) {
        return element.geometricStiffness(tension(stresses, index, 0), tension(stresses, index, 1));
    }

    @Override
    public void addGeometricStiffness(Stresses stresses, SparseMatrix.Builder stiffness) {
        for (int index = 0; index < divisions(); index++) {
            add(geometricStiffness(stresses, index), locals(index), stiffness);
        }
    }

    @Override
    public List<String> fields(Space space) {
        return fields(isTruss(), space);
    }

    public static List<String> fields(boolean truss, Space space) {
        return SectionForces.fields(truss, space);
    }

    @Override
    public Row response(Symbol.Step step, Frame frame, Place use) {
        return new SectionForces(this, true).response(step, frame, use);
    }

    @Override
    public void forces(Frame frame, boolean moving, BiConsumer<String, Row> list) {
        new SectionForces(this, moving && !isTruss()).listEnds(frame, list);
    }

    @Override
    public List<Target> targets(LoadStatement action, Symbol symbol, Layout layout, Place use) {
        if ("line".equals(action.getKeyword())) {
            return symbol.steps().size() != 1
                    ? List.of()
                    : Direction.named(symbol.steps().getFirst().field())
                            .filter(direction -> !direction.isRotation()
                                    && direction.axis()
                                            < joints.getFirst().translations().count())
                            .map(direction -> new Target(Dimension.STIFFNESS, uniformLoad(direction, layout)))
                            .stream()
                            .toList();
        }
        if (!symbol.steps().isEmpty() || "axial".equals(action.getKeyword())) {
            return List.of();
        }
        SparseVector tension = initialTension(layout);
        if ("prestress".equals(action.getKeyword())) {
            return List.of(new Target(Dimension.FORCE, tension));
        }
        return List.of(new Target(
                Dimension.NONE,
                element.rigid()
                        ? SparseVector.of(Vectors.of(divisions(), _ -> element.length()))
                                .shifted(layout.partChannel(firstChannel + LOAD_CHANNELS))
                        : tension.scaled(-element.axialRigidity())));
    }

    /** The load pattern of one unit of initial tension. */
    SparseVector initialTension(Layout layout) {
        return SparseVector.of(layout.partChannel(firstChannel + INITIAL_TENSION), 1)
                .plus(1, local(0, 0))
                .plus(-1, local(divisions() - 1, 6));
    }

    private SparseVector uniformLoad(Direction direction, Layout layout) {
        double[] load = Vectors.of(3, axis -> axes[axis][direction.axis()]);
        double[] forces = element.uniformLoad(load);
        SparseMatrix.Builder pattern = new SparseMatrix.Builder(1, layout.channels());
        pattern.addRow(0, 1, SparseVector.of(load).shifted(layout.partChannel(firstChannel)));
        for (int index = 0; index < divisions(); index++) {
            pattern.addRow(0, 1, global(index, forces));
        }
        return pattern.build().row(0);
    }

    /** Weight is spread along the member even where its mass is lumped. */
    @Override
    public void addBodyForce(Direction direction, Frame frame, SparseMatrix.Builder pattern) {
        if (element.massPerLength() == 0) {
            return;
        }
        if (!direction.isRotation()) {
            pattern.addRow(0, element.massPerLength(), uniformLoad(direction, frame.layout()));
            return;
        }
        Matrix mass = element.mass();
        for (int index = 0; index < divisions(); index++) {
            SparseVector[] locals = locals(index);
            pattern.addRow(
                    0,
                    1,
                    global(
                            index,
                            mass.times(Vectors.of(Element.SIZE, i -> locals[i].dot(frame.influence(direction))))));
        }
    }
}
