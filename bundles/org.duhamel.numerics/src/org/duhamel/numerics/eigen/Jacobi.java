package org.duhamel.numerics.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.duhamel.numerics.Dense;
import org.duhamel.numerics.Eigenpairs;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.NumericalException;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;

/**
 * The cyclic Jacobi method. With M = L·Lᵀ the problem becomes A·y = λ·y for A = L⁻¹·K·L⁻ᵀ. Each rotation then zeroes
 * one off-diagonal entry of A, and a sweep visits them all.
 */
public final class Jacobi implements DenseModes.Solver {
    private static final int MOST_SWEEPS = 60;

    private final List<Sweep> sweeps = new ArrayList<>();
    private final Progress progress;

    /**
     * The state after a sweep.
     *
     * @param offDiagonal the norm of the off-diagonal part, as a fraction of the whole matrix's
     * @param estimates the diagonal, in rising order
     */
    public record Sweep(int rotations, double offDiagonal, double[] estimates) {}

    public Jacobi(Progress progress) {
        this.progress = progress;
    }

    /** The start, and then each sweep. */
    public List<Sweep> sweeps() {
        return List.copyOf(sweeps);
    }

    @Override
    public Eigenpairs solve(Matrix stiffness, SparseMatrix mass) {
        int n = stiffness.rows();
        Matrix vectors = Dense.solve(Dense.cholesky(mass.toDense()).transpose(), Matrix.identity(n));
        Matrix a = stiffness.congruence(vectors).symmetrised();
        double negligible = 1e-30 * Vectors.maxAbs(a.data());
        note(a, 0);
        for (int sweep = 1; sweep <= MOST_SWEEPS; sweep++) {
            int rotations = 0;
            for (int p = 0; p < n; p++) {
                progress.at(1 - 1.0 / sweep);
                for (int q = p + 1; q < n; q++) {
                    if (Math.abs(a.get(p, q)) > 1e-16 * Math.sqrt(Math.abs(a.get(p, p) * a.get(q, q))) + negligible) {
                        rotate(a, vectors, p, q);
                        rotations++;
                    }
                }
            }
            if (rotations == 0) {
                return new Eigenpairs(a.diagonal(), vectors).sorted();
            }
            note(a, rotations);
        }
        throw new NumericalException("Jacobi's method did not converge. Use 'method = auto'.");
    }

    private void note(Matrix a, int rotations) {
        double whole = Vectors.norm(a.data());
        double off = Vectors.norm(Matrix.of(a.rows(), a.rows(), (i, j) -> i == j ? 0 : a.get(i, j))
                .data());
        sweeps.add(new Sweep(
                rotations,
                whole == 0 ? 0 : off / whole,
                Arrays.stream(a.diagonal()).sorted().toArray()));
    }

    /** The tangent t of the smaller angle solves t² + 2θ·t − 1 = 0, with θ = (a_qq − a_pp) / 2a_pq. */
    private static void rotate(Matrix a, Matrix vectors, int p, int q) {
        double theta = (a.get(q, q) - a.get(p, p)) / (2 * a.get(p, q));
        double tangent = Math.copySign(1, theta) / (Math.abs(theta) + Math.hypot(theta, 1));
        double cosine = 1 / Math.hypot(tangent, 1);
        double first = a.get(p, p) - tangent * a.get(p, q);
        double second = a.get(q, q) + tangent * a.get(p, q);
        rotateColumns(a, p, q, cosine, tangent * cosine);
        rotateColumns(vectors, p, q, cosine, tangent * cosine);
        for (int k = 0; k < a.rows(); k++) {
            a.set(p, k, a.get(k, p));
            a.set(q, k, a.get(k, q));
        }
        a.set(p, p, first);
        a.set(q, q, second);
        a.set(p, q, 0);
        a.set(q, p, 0);
    }

    private static void rotateColumns(Matrix matrix, int p, int q, double cosine, double sine) {
        for (int k = 0; k < matrix.rows(); k++) {
            double left = matrix.get(k, p);
            double right = matrix.get(k, q);
            matrix.set(k, p, cosine * left - sine * right);
            matrix.set(k, q, sine * left + cosine * right);
        }
    }
}
