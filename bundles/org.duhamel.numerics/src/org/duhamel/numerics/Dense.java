package org.duhamel.numerics;

import java.util.Arrays;
import org.duhamel.numerics.internal.Lapacke;

/**
 * Factorisations and eigenproblems of dense matrices, by LAPACK. Arguments are left as they are. LAPACK trusts the
 * sizes that it is given, so a matrix of the wrong shape throws an {@link IllegalArgumentException} here.
 */
public final class Dense {
    /** The largest order n for which the workspace of dsyevd and dsygvd, 1 + 6n + 2n², can be counted in 32 bits. */
    private static final int LARGEST_EIGENPROBLEM = 32_766;

    private Dense() {}

    /**
     * The roots of an unsymmetric matrix. A conjugate pair stands together, the positive imaginary part first, and its
     * two columns hold the real and the imaginary part of that root's vector.
     */
    public record Roots(double[] real, double[] imaginary, Matrix vectors) {}

    /** PᵀAP = L·Lᵀ as far as the rank, where column k of P picks the coordinate {@code pivots[k]}. */
    public record PivotedCholesky(Matrix lower, int[] pivots, int rank) {}

    /**
     * Checks that {@code eigen} can take matrices of an order.
     *
     * @throws NumericalException if it cannot
     */
    static void requireEigenOrder(int order) {
        if (order > LARGEST_EIGENPROBLEM) {
            throw new NumericalException("A dense eigenproblem of order " + order + " is beyond LAPACK's limit of "
                    + LARGEST_EIGENPROBLEM + ". Ask for fewer modes, or use a smaller model.");
        }
    }

    private static int order(Matrix square) {
        requireRows(square, square.columns());
        return square.rows();
    }

    private static void requireRows(Matrix matrix, int rows) {
        if (matrix.rows() != rows) {
            throw new IllegalArgumentException(
                    "A matrix of " + matrix.rows() + " by " + matrix.columns() + " should have " + rows + " rows");
        }
    }

    /** A·x = λ·x for a symmetric A, with orthonormal vectors. */
    public static Eigenpairs eigen(Matrix a) {
        requireEigenOrder(a.rows());
        int n = order(a);
        if (n <= 1) {
            return new Eigenpairs(a.diagonal(), Matrix.identity(n));
        }
        Eigenpairs pairs = new Eigenpairs(new double[n], a.copy());
        converged(Lapacke.call("dsyevd", 'V', 'L', n, pairs.vectors().data(), n, pairs.values()));
        return pairs;
    }

    /** A·x = λ·B·x for a symmetric A and a positive definite B, with B-orthonormal vectors. */
    public static Eigenpairs eigen(Matrix a, Matrix b) {
        requireEigenOrder(a.rows());
        int n = order(a);
        requireRows(a, order(b));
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
        double[] scale = Vectors.map(gram.diagonal(), square -> square > 0 ? 1 / Math.sqrt(square) : 0);
        Eigenpairs all = eigen(Matrix.of(scale.length, scale.length, (i, j) -> gram.get(i, j) * scale[i] * scale[j]));
        Eigenpairs kept = all.select(Vectors.indices(all.count(), k -> all.values()[k] > floor));
        return Matrix.of(
                scale.length,
                kept.count(),
                (i, k) -> scale[i] * kept.vectors().get(i, k) / Math.sqrt(kept.values()[k]));
    }

    public static Roots roots(Matrix a) {
        int n = order(a);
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
        int n = order(a);
        requireRows(b, n);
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
        int info = Lapacke.call("dpotrf", 'L', order(a), factor.data(), a.rows());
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
        Lapacke.call("dpstrf", 'L', order(a), factor.data(), a.rows(), pivots, rank, tolerance);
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
