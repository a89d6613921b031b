package org.duhamel.numerics.eigen;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.duhamel.numerics.Dense;
import org.duhamel.numerics.Eigenpairs;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Memory;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SingularException;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;

/** All modes of a pencil: massless coordinates are condensed out, and the rest is solved as a dense problem. */
public final class DenseModes {
    /** A direction with less than this of its coordinates' own mass has none. */
    private static final double NO_MASS = 1e-12;

    private DenseModes() {}

    /** Solves the condensed problem, whose mass is positive definite. */
    @FunctionalInterface
    public interface Solver {
        Eigenpairs solve(Matrix stiffness, SparseMatrix mass);
    }

    public static ModalBasis solve(Pencil pencil, Progress progress) {
        return solve(pencil, DenseModes::byLapack, progress);
    }

    /** @throws SingularException if some motion has neither mass nor stiffness */
    public static ModalBasis solve(Pencil pencil, Solver solver, Progress progress) {
        int[] massive = pencil.massive();
        Memory.require(
                5.0 * massive.length * (massive.length + pencil.size()),
                "Finding all " + massive.length + " modes",
                "Ask for fewer modes.");
        SparseMatrix mass = pencil.mass().select(massive, massive);
        if (mass.isDiagonal() || isClearlyPositive(mass)) {
            return condensed(pencil, massive, solver, progress);
        }
        double floor = 1e-14 * mass.maxAbs();
        double[] scale = Vectors.map(mass.diagonal(), m -> 1 / Math.sqrt(Math.max(m, floor)));
        Matrix scaled = new Matrix(massive.length, massive.length);
        mass.forEach((i, j, value) -> scaled.set(i, j, value * scale[i] * scale[j]));
        Dense.PivotedCholesky factor = Dense.pivotedCholesky(scaled, NO_MASS);
        if (factor.rank() == massive.length) {
            return condensed(pencil, massive, solver, progress);
        }
        return withMasslessDirections(pencil, scale, factor, solver, progress);
    }

    /** A quicker test than the factorisation with pivots, which would find the full rank wherever this holds. */
    private static boolean isClearlyPositive(SparseMatrix mass) {
        Matrix lowered = mass.toDense();
        double floor = 1e-14 * mass.maxAbs();
        for (int i = 0; i < mass.rows(); i++) {
            lowered.add(i, i, -1e4 * NO_MASS * Math.max(mass.get(i, i), floor));
        }
        try {
            Dense.cholesky(lowered);
            return true;
        } catch (SingularException _) {
            return false;
        }
    }

    private static ModalBasis condensed(Pencil pencil, int[] kept, Solver solver, Progress progress) {
        Condensation condensation = new Condensation(pencil.stiffness(), pencil.nodeOf(), kept, progress.part(0, 0.2));
        Eigenpairs pairs = solver.solve(condensation.stiffness(), pencil.mass().select(kept, kept));
        progress.at(0.8);
        Eigenpairs whole = new Eigenpairs(
                pairs.values(), kept.length == pencil.size() ? pairs.vectors() : condensation.expand(pairs.vectors()));
        return new ModalBasis(pencil.polish(whole), true, condensation::heldDeflection, OptionalDouble.empty());
    }

    /**
     * Where a combination of coordinates has no mass, as with a point mass on a rigid arm, the combination takes the
     * place of one of them. With M = [L₁; L₂]·[L₁; L₂]ᵀ, those directions are the columns of [−L₁⁻ᵀ·L₂ᵀ; I].
     */
    private static ModalBasis withMasslessDirections(
            Pencil pencil, double[] scale, Dense.PivotedCholesky factor, Solver solver, Progress progress) {
        int[] massive = pencil.massive();
        int rank = factor.rank();
        int[] pivots = factor.pivots();
        Matrix directions = Dense.solve(
                Matrix.of(rank, rank, (i, j) -> factor.lower().get(j, i)),
                Matrix.of(rank, massive.length - rank, (i, j) -> -factor.lower().get(rank + j, i)));
        SparseMatrix.Builder builder = new SparseMatrix.Builder(pencil.size(), pencil.size());
        for (int i = 0; i < pencil.size(); i++) {
            builder.add(i, i, 1);
        }
        SparseMatrix.of(directions)
                .forEach((i, j, value) -> builder.add(
                        massive[pivots[i]],
                        massive[pivots[rank + j]],
                        Math.abs(value) < 1e-15 ? 0 : value * scale[pivots[i]] / scale[pivots[rank + j]]));
        SparseMatrix change = builder.build();
        int[] kept =
                Arrays.stream(pivots, 0, rank).map(p -> massive[p]).sorted().toArray();
        Pencil changed =
                new Pencil(pencil.stiffness().congruence(change), pencil.mass().congruence(change), pencil.nodeOf());
        ModalBasis basis = condensed(changed, kept, solver, progress);
        return new ModalBasis(
                new Eigenpairs(
                        basis.pairs().values(), change.times(basis.pairs().vectors())),
                true,
                loads -> change.times(
                        basis.residualFlexibility().apply(change.transpose().times(loads))),
                OptionalDouble.empty());
    }

    private static Eigenpairs byLapack(Matrix stiffness, SparseMatrix mass) {
        if (!mass.isDiagonal()) {
            return Dense.eigen(stiffness, mass.toDense());
        }
        int n = mass.rows();
        double[] scale = Vectors.map(mass.diagonal(), m -> 1 / Math.sqrt(m));
        Eigenpairs pairs = Dense.eigen(Matrix.of(n, n, (i, j) -> stiffness.get(i, j) * scale[i] * scale[j]));
        return new Eigenpairs(
                pairs.values(), Matrix.of(n, n, (i, j) -> pairs.vectors().get(i, j) * scale[i]));
    }
}
