package org.duhamel.mechanics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Space;
import org.duhamel.model.core.LoadStatement;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Symbol;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/**
 * A part given by its matrices.
 *
 * @param matrices its stiffness, damping and mass over its own degrees of freedom
 * @param firstChannel that of the multiple of its stability; the initial force of each element follows
 */
record MatrixBlock(
        String name,
        int[] dofs,
        boolean ownsCoordinates,
        List<SparseMatrix> matrices,
        Optional<SparseMatrix> stability,
        Optional<Elements> elements,
        int firstChannel)
        implements Part {

    /** The stiffness method: deformations d = β·u, and forces p = p₀ + k·(d − d₀). */
    record Elements(SparseMatrix compatibility, SparseMatrix stiffness) {}

    @Override
    public IntStream connectedDofs() {
        return Arrays.stream(dofs);
    }

    @Override
    public void assemble(Assembly assembly) {
        List<SparseMatrix.Builder> wholes = List.of(assembly.stiffness(), assembly.damping(), assembly.mass());
        for (int order = 0; order < wholes.size(); order++) {
            wholes.get(order).addBlock(dofs, 1, matrices.get(order));
        }
        stability.ifPresent(
                matrix -> matrix.forEach((i, _, _) -> assembly.touched().set(dofs[i])));
    }

    /** A combination of its own degrees of freedom, in the structure's numbers. */
    private SparseVector global(SparseVector local) {
        SparseMatrix.Builder row =
                new SparseMatrix.Builder(1, Arrays.stream(dofs).max().orElse(0) + 1);
        for (int k = 0; k < local.count(); k++) {
            row.add(0, dofs[local.index(k)], local.value(k));
        }
        return row.build().row(0);
    }

    void addStability(double factor, SparseMatrix.Builder sum) {
        stability.ifPresent(matrix -> sum.addBlock(dofs, factor, matrix));
    }

    @Override
    public void addGeometricStiffness(Stresses stresses, SparseMatrix.Builder stiffness) {
        addStability(-stresses.load(firstChannel), stiffness);
    }

    @Override
    public List<String> fields(Space space) {
        return elements.isPresent() ? List.of("force", "deformation") : List.of();
    }

    @Override
    public Row response(Symbol.Step step, Frame frame, Place place) {
        SparseMatrix compatibility = elements.orElseThrow().compatibility;
        if (step.arguments().size() != 1
                || !(step.arguments().getFirst() instanceof Quantity number)
                || !number.isBare()
                || number.value() != Math.rint(number.value())
                || number.value() < 1
                || number.value() > compatibility.rows()) {
            throw place.error(
                    Code.NAME,
                    "'" + name + "' has " + Wording.count(compatibility.rows(), "element") + ". Name one, as in " + name
                            + "." + step.field() + "[1].");
        }
        int element = (int) number.value() - 1;
        return "force".equals(step.field())
                ? force(element, frame)
                : new Row(global(compatibility.row(element)), Dimension.LENGTH);
    }

    private Row force(int element, Frame frame) {
        Elements given = elements.orElseThrow();
        return new Row(
                global(given.stiffness.row(element).times(given.compatibility))
                        .plus(1, frame.layout().partLoad(firstChannel + 1 + element, 1)),
                Dimension.FORCE);
    }

    @Override
    public void forces(Frame frame, boolean moving, BiConsumer<String, Row> list) {
        for (int element = 0;
                element < elements.map(given -> given.stiffness.rows()).orElse(0);
                element++) {
            list.accept(name + ".force[" + (element + 1) + "]", force(element, frame));
        }
    }

    @Override
    public List<Target> targets(LoadStatement action, Symbol symbol, Layout layout, Place place) {
        if (!symbol.steps().isEmpty() || "line".equals(action.getKeyword())) {
            return List.of();
        }
        if ("axial".equals(action.getKeyword())) {
            return stability
                    .map(_ -> new Target(Dimension.NONE, SparseVector.of(layout.partChannel(firstChannel), 1)))
                    .stream()
                    .toList();
        }
        return elements.stream()
                .flatMap(given -> IntStream.range(0, given.stiffness.rows()).mapToObj(element -> {
                    SparseVector forces = "strain".equals(action.getKeyword())
                            ? given.stiffness.row(element).scaled(-1)
                            : SparseVector.of(element, 1);
                    return new Target(
                            "strain".equals(action.getKeyword()) ? Dimension.LENGTH : Dimension.FORCE,
                            forces.shifted(layout.partChannel(firstChannel + 1))
                                    .plus(-1, global(forces.times(given.compatibility))));
                }))
                .toList();
    }

    @Override
    public void addBodyForce(Direction direction, Frame frame, SparseMatrix.Builder pattern) {
        pattern.addRow(
                0, 1, global(SparseVector.of(matrices.get(2).times(Vectors.select(frame.influence(direction), dofs)))));
    }

    /** Whatever the block's forces do not balance among themselves comes from the ground. */
    @Override
    public SparseVector groundForce(double[] motion, Frame frame) {
        double[] own = Vectors.select(motion, dofs);
        Layout layout = frame.layout();
        SparseVector force = global(SparseVector.of(matrices.get(0).times(own)))
                .plus(1, layout.motion(1, global(SparseVector.of(matrices.get(1).times(own)))));
        if (stability.isPresent() && frame.preload().isPresent()) {
            force = force.plus(
                    -frame.preload().get().load(firstChannel),
                    global(SparseVector.of(stability.get().times(own))));
        }
        return force.plus(
                        1,
                        elements.map(given -> layout.loads(SparseVector.of(given.compatibility.times(own))
                                        .shifted(layout.partChannel(firstChannel + 1))))
                                .orElse(SparseVector.ZERO))
                .scaled(-1);
    }
}
