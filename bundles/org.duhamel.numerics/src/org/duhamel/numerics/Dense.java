package org.duhamel.numerics;

import java.util.Arrays;
import org.duhamel.numerics.internal.Lapacke;

/** Factorisations and eigenproblems of dense matrices, by LAPACK. Arguments are left as they are. */
public final class Dense {
    private Dense() {}

    /**
     * The roots of an unsymmetric matrix. A conjugate pair stands together, the positive imaginary part first, and its
     * two columns hold the real and the imaginary part of that root's vector.
     */
    public record Roots(double[] real, double[] imaginary, Matrix vectors) {}

    /** PᵀAP = L·Lᵀ as far as the rank, where column k of P picks the coordinate {@code pivots[k]}. */
    public record PivotedCholesky(Matrix lower, int[] pivots, int rank) {}

    /** A·x = λ·x for a symmetric A, with orthonormal vectors. */
    public static Eigenpairs eigen(Matrix a) {
        int n = a.rows();
        if (n <= 1) {
            return new Eigenpairs(a.diagonal(), Matrix.identity(n));
        }
        Eigenpairs pairs = new Eigenpairs(new double[n], a.copy());
        converged(Lapacke.call("dsyevd", 'V', 'L', n, pairs.vectors().data(), n, pairs.values()));
        return pairs;
    }

    /** A·x = λ·B·x for a symmetric A and a positive definite B, with B-orthonormal vectors. */
    public static Eigenpairs eigen(Matrix a, Matrix b) {
        int n = a.rows();
        Eigenpairs pairs = new Eigenpairs(new double[n], a.copy());
        if (n > 0) {
            int info = Lapacke.call(
                    "dsygvd",
                    1,
                    'V',
                    'L',
                    n,
                    pairs.vectors().data(),
                    n,
                    b.copy().data(),
                    n,
                    pairs.values());
            if (info > n) {
                throw new SingularException(info - n - 1, false);
            }
            converged(info);
        }
        return pairs;
    }

    /**
     * The combinations that turn vectors with a given Gram matrix into orthonormal ones.
     *
     * @param floor the share of a vector's square below which it merely repeats the others, and is left out
     */
    public static Matrix orthonormalising(Matrix gram, double floor) {
        double[] scale = Arrays.stream(gram.diagonal())
                .map(square -> square > 0 ? 1 / Math.sqrt(square) : 0)
                .toArray();
        Eigenpairs all = eigen(Matrix.of(scale.length, scale.length, (i, j) -> gram.get(i, j) * scale[i] * scale[j]));
        Eigenpairs kept = all.select(Vectors.indices(all.count(), k -> all.values()[k] > floor));
        return Matrix.of(
                scale.length,
                kept.count(),
                (i, k) -> scale[i] * kept.vectors().get(i, k) / Math.sqrt(kept.values()[k]));
    }

    public static Roots roots(Matrix a) {
        int n = a.rows();
        Roots roots = new Roots(new double[n], new double[n], new Matrix(n, n));
        converged(Lapacke.call(
                "dgeev",
                'N',
                'V',
                n,
                a.copy().data(),
                n,
                roots.real(),
                roots.imaginary(),
                new double[1],
                1,
                roots.vectors().data(),
                n));
        return roots;
    }

    /**
     * A⁻¹·B.
     *
     * @throws SingularException if a pivot is exactly zero
     */
    public static Matrix solve(Matrix a, Matrix b) {
        int n = a.rows();
        Matrix x = b.copy();
        int info = x.data().length == 0
                ? 0
                : Lapacke.call("dgesv", n, b.columns(), a.copy().data(), n, new int[n], x.data(), n);
        if (info > 0) {
            throw new SingularException(info - 1, false);
        }
        return x;
    }

    /**
     * The inverse of a matrix.
     *
     * @throws SingularException if it is singular within rounding, whatever the scale of its rows and columns
     */
    public static Matrix inverse(Matrix a) {
        Matrix inverse = solve(a, Matrix.identity(a.rows()));
        for (int i = 0; i < a.rows(); i++) {
            double cancelling = 0;
            for (int k = 0; k < a.rows(); k++) {
                cancelling += Math.abs(inverse.get(i, k) * a.get(k, i));
            }
            if (!(cancelling < 1e14)) {
                throw new SingularException(i, false);
            }
        }
        return inverse;
    }

    /** The L of A = L·Lᵀ. */
    public static Matrix cholesky(Matrix a) {
        Matrix factor = a.copy();
        int info = Lapacke.call("dpotrf", 'L', a.rows(), factor.data(), a.rows());
        if (info > 0) {
            throw new SingularException(info - 1, false);
        }
        return lowerPart(factor);
    }

    /** Factors a positive semidefinite matrix, until no diagonal entry above the tolerance is left. */
    public static PivotedCholesky pivotedCholesky(Matrix a, double tolerance) {
        Matrix factor = a.copy();
        int[] pivots = new int[a.rows()];
        int[] rank = new int[1];
        Lapacke.call("dpstrf", 'L', a.rows(), factor.data(), a.rows(), pivots, rank, tolerance);
        return new PivotedCholesky(
                lowerPart(factor), Arrays.stream(pivots).map(p -> p - 1).toArray(), rank[0]);
    }

    /** Clears what lies above the diagonal, in place. */
    private static Matrix lowerPart(Matrix a) {
        for (int j = 1; j < a.columns(); j++) {
            Arrays.fill(a.data(), j * a.rows(), j * a.rows() + j, 0);
        }
        return a;
    }

    private static void converged(int info) {
        if (info != 0) {
            throw new NumericalException("The eigenvalues did not converge. Check the model for extreme values.");
        }
    }
}
