package org.duhamel.elements.lumped;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Space;
import org.duhamel.mechanics.element.Connection;
import org.duhamel.mechanics.element.ElementBlock;
import org.duhamel.mechanics.element.LoadPattern;
import org.duhamel.mechanics.element.LocalDofs;
import org.duhamel.mechanics.element.Nodes;
import org.duhamel.mechanics.element.ResponseRequest;
import org.duhamel.mechanics.element.ResponseRow;
import org.duhamel.mechanics.element.ResponseTerms;
import org.duhamel.mechanics.element.Sketch;
import org.duhamel.mechanics.element.Superelement;
import org.duhamel.model.domain.AxialLoad;
import org.duhamel.model.domain.LineLoad;
import org.duhamel.model.domain.PartAction;
import org.duhamel.model.domain.Strain;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/**
 * A part given by its matrices. Those reach the assembler as a superelement, so it has no element of its own.
 *
 * @param whole its matrices. The channels of the initial force of each of its own elements follow that of its
 *     stability.
 * @param stable whether it has a stability
 */
record MatrixBlock(
        String name,
        Nodes nodes,
        Superelement whole,
        boolean ownsCoordinates,
        boolean stable,
        Optional<Elements> elements)
        implements ElementBlock {
    /** The stiffness method: deformations d = β·u, and forces p = p₀ + k·(d − d₀). */
    record Elements(SparseMatrix compatibility, SparseMatrix stiffness) {}

    @Override
    public int count() {
        return 0;
    }

    @Override
    public int size() {
        return 0;
    }

    @Override
    public void locate(int element, LocalDofs dofs) {}

    private int elementCount() {
        return elements.map(given -> given.stiffness.rows()).orElse(0);
    }

    private int channel(int element) {
        return whole.channel() + 1 + element;
    }

    /** A combination of its own degrees of freedom, in the structure's numbers. */
    private SparseVector global(SparseVector local) {
        SparseMatrix.Builder row = new SparseMatrix.Builder(1, nodes.dofCount());
        for (int k = 0; k < local.count(); k++) {
            row.add(0, whole.dofs()[local.index(k)], local.value(k));
        }
        return row.build().row(0);
    }

    @Override
    public List<String> responses() {
        return elements.isPresent() ? List.of("force", "deformation") : List.of();
    }

    @Override
    public ResponseRow response(ResponseRequest request, ResponseTerms terms) {
        double number = request.number();
        if (number != Math.rint(number) || number < 1 || number > elementCount()) {
            throw request.place()
                    .error(
                            Code.NAME,
                            "'" + name + "' has " + Wording.count(elementCount(), "element") + ". Name one, as in "
                                    + name + "." + request.word() + "[1].");
        }
        int element = (int) number - 1;
        return "force".equals(request.word())
                ? force(element, terms)
                : new ResponseRow(global(elements.orElseThrow().compatibility.row(element)), Dimension.LENGTH);
    }

    private ResponseRow force(int element, ResponseTerms terms) {
        Elements given = elements.orElseThrow();
        return new ResponseRow(
                global(given.compatibility.transposeTimes(given.stiffness.row(element)))
                        .plus(1, terms.load(channel(element), 1)),
                Dimension.FORCE);
    }

    @Override
    public void listForces(ResponseTerms terms, BiConsumer<String, ResponseRow> list) {
        for (int element = 0; element < elementCount(); element++) {
            list.accept("force[" + (element + 1) + "]", force(element, terms));
        }
    }

    @Override
    public boolean load(PartAction action, LoadPattern pattern) {
        if (action instanceof AxialLoad) {
            pattern.addToChannel(whole.channel(), 1);
            return stable;
        }
        if (action instanceof LineLoad || action.getElement() < 0 || action.getElement() >= elementCount()) {
            return false;
        }
        Elements given = elements.orElseThrow();
        SparseVector forces = action instanceof Strain
                ? given.stiffness.row(action.getElement()).scaled(-1)
                : SparseVector.of(action.getElement(), 1);
        IntStream.range(0, forces.count())
                .forEach(k -> pattern.addToChannel(channel(forces.index(k)), forces.value(k)));
        pattern.addForces(-1, global(given.compatibility.transposeTimes(forces)));
        return true;
    }

    /** Whatever the block's forces do not balance among themselves comes from the ground. */
    @Override
    public SparseVector groundForce(double[] motion, ResponseTerms terms) {
        double[] own = Vectors.select(motion, whole.dofs());
        Function<SparseMatrix, SparseVector> along = matrix -> global(SparseVector.of(matrix.times(own)));
        SparseVector force = along.apply(whole.stiffness())
                .plus(1, terms.velocity(along.apply(whole.damping())))
                .plus(
                        -terms.preload()
                                .map(state -> state.load(whole.channel()))
                                .orElse(0.0),
                        along.apply(whole.stability()));
        SparseVector stretches = elements.map(given -> SparseVector.of(given.compatibility.times(own)))
                .orElse(SparseVector.ZERO);
        for (int k = 0; k < stretches.count(); k++) {
            force = force.plus(1, terms.load(channel(stretches.index(k)), stretches.value(k)));
        }
        return force.scaled(-1);
    }

    @Override
    public void draw(Sketch sketch) {
        int[] dofs = whole.dofs();
        if (ownsCoordinates && nodes.space() != Space.LINE) {
            return;
        }
        for (int k = 0; k < dofs.length; k++) {
            if (ownsCoordinates) {
                sketch.coordinate(nodes.nodeOf(dofs[k]), whole.mass().get(k, k));
            }
            if (k > 0) {
                sketch.connector(
                        Drawing.Joining.MATRIX, nodes.nodeOf(dofs[k - 1]), nodes.nodeOf(dofs[k]), Optional.empty());
            }
        }
        SparseMatrix stiffness = whole.stiffness();
        if (ownsCoordinates
                && Vectors.maxAbs(stiffness.times(Vectors.of(dofs.length, _ -> 1))) > 1e-9 * stiffness.maxAbs()) {
            // A stiffness that resists a rigid motion holds on to the ground.
            sketch.connector(Drawing.Joining.MATRIX, Connection.GROUND, nodes.nodeOf(dofs[0]), Optional.empty());
        }
    }
}
