package org.duhamel.mechanics;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.duhamel.mechanics.assembly.AssembledMatrices;
import org.duhamel.mechanics.assembly.Assembler;
import org.duhamel.mechanics.assembly.PartElements;
import org.duhamel.mechanics.element.ElementBlock;
import org.duhamel.mechanics.element.InternalForces;
import org.duhamel.mechanics.element.LocalDofs;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;

/**
 * The forces with which a structure resists its displacements in one run, nonlinear parts included. A step tries
 * displacements, each from the committed state, and then commits the last.
 */
public final class Resistance {
    private final AssembledMatrices matrices;
    private final Map<ElementBlock, Nonlinear> nonlinear = new IdentityHashMap<>();
    private final Assembler.Pass pass;
    private final LocalDofs dofs = new LocalDofs();

    /**
     * The state at a trial, over the coordinates.
     *
     * @param force the resisting force
     * @param tangent its slope
     */
    public record Trial(double[] force, SparseMatrix tangent) {}

    /** The history of one block, with buffers for one element. */
    private record Nonlinear(InternalForces history, double[] displacements, double[] forces, Matrix atRest) {}

    /** @param matrices those without a preload */
    public Resistance(AssembledMatrices matrices) {
        this.matrices = matrices;
        pass = matrices.assembler().new Pass();
        for (PartElements part : matrices.structure().parts()) {
            int size = part.block().size();
            part.ask(ElementBlock::nonlinearForces)
                    .ifPresent(history -> nonlinear.put(
                            part.block(),
                            new Nonlinear(history, new double[size], new double[size], new Matrix(size, size))));
        }
    }

    /** The state at displacements of the coordinates that are reached straight from the committed one. */
    public Trial trial(double[] coordinates) {
        double[] displacements = matrices.constraints().expand(coordinates);
        double[] force = matrices.stiffness().times(displacements);
        SparseMatrix change = pass.assemble((block, element, tangent) -> {
            if (nonlinear.get(block)
                    instanceof Nonlinear(InternalForces history, double[] local, double[] forces, Matrix atRest)) {
                block.locate(element, dofs.clear());
                Arrays.fill(forces, 0);
                history.trial(element, dofs.gather(displacements, local), forces, tangent);
                // The stiffness matrix holds the element as it is at rest.
                Arrays.fill(atRest.data(), 0);
                block.stiffness(element, atRest);
                atRest.addProduct(false, -1, local, forces);
                Vectors.addTo(tangent.data(), -1, atRest.data());
                dofs.scatter(forces, force);
            }
        });
        return new Trial(
                matrices.constraints().reduce(force),
                matrices.constraints().reduce(matrices.stiffness().plus(1, change)));
    }

    /** Makes the last trial the committed state. */
    public void commit() {
        nonlinear.values().forEach(block -> block.history.commit());
    }
}
