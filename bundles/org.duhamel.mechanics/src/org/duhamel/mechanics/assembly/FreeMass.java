package org.duhamel.mechanics.assembly;

import org.duhamel.mechanics.Direction;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.sparse.Ldl;

/** The mass of a structure, as the motion of its base meets it. */
public record FreeMass(AssembledMatrices matrices) {
    /** Tᵀ·M·r: the inertia forces on the coordinates, reversed, for a unit acceleration of the base. */
    public double[] baseInertia(Direction direction) {
        return matrices.constraints()
                .reduce(matrices.carriedMass().times(matrices.structure().influence(direction)));
    }

    /** rᵀ·M·r, which includes the mass on supports. */
    public double total(Direction direction) {
        double[] motion = matrices.structure().influence(direction);
        return Vectors.dot(motion, matrices.carriedMass().times(motion));
    }

    /** Bᵀ·M⁻¹·B, where B has the {@link #baseInertia} of each direction of the space. */
    public Matrix byDirections() {
        int[] massive = matrices.pencil().massive();
        SparseMatrix mass = matrices.reducedMass().select(massive, massive);
        Matrix inertia = Matrix.ofColumns(
                        matrices.constraints().size(),
                        matrices.structure().space().directions().stream()
                                .map(this::baseInertia)
                                .toList())
                .selectRows(massive);
        double[] diagonal = mass.diagonal();
        // The slight addition lets M be singular. What it takes off the sum is far below any digit shown.
        Matrix motion = mass.isDiagonal()
                ? Matrix.of(massive.length, inertia.columns(), (i, d) -> inertia.get(i, d) / diagonal[i])
                : Ldl.positive(mass.plus(1e-11, SparseMatrix.diagonal(diagonal)))
                        .solve(inertia);
        return inertia.transposeTimes(motion);
    }
}
