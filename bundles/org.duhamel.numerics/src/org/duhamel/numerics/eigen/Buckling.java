package org.duhamel.numerics.eigen;

import org.duhamel.numerics.Dense;
import org.duhamel.numerics.Eigenpairs;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Memory;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SingularException;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.sparse.Elimination;
import org.duhamel.numerics.sparse.Ldl;

/** The lowest positive factors λ of K·x = λ·G·x, where K is positive definite and G may be indefinite. */
public final class Buckling {
    /** Up to this order the problem is solved densely. */
    private static final int SMALL = 400;
    /** A factor this many times the one of least magnitude is rounding. */
    private static final double RANGE = 1e10;

    private Buckling() {}

    /** @throws SingularException if K is not positive definite */
    public static Eigenpairs lowest(
            SparseMatrix stiffness, SparseMatrix softening, int[] nodeOf, int count, Progress progress) {
        int size = stiffness.rows();
        return size <= SMALL || count > size / 4
                ? dense(stiffness, softening, count)
                : sparse(stiffness, softening, nodeOf, count, progress);
    }

    static Eigenpairs dense(SparseMatrix stiffness, SparseMatrix softening, int count) {
        Memory.require(6.0 * stiffness.rows() * stiffness.rows(), "Finding so many buckling modes", "Lower 'count'.");
        Ldl.positive(stiffness);
        Eigenpairs inverse = Dense.eigen(softening.toDense().scaled(-1), stiffness.toDense());
        double floor = Vectors.maxAbs(inverse.values()) / RANGE;
        int[] positive = Vectors.indices(inverse.count(), j -> -inverse.values()[j] > floor);
        return factors(
                        stiffness,
                        softening,
                        inverse.select(positive).first(count + 4).vectors())
                .first(count);
    }

    static Eigenpairs sparse(
            SparseMatrix stiffness, SparseMatrix softening, int[] nodeOf, int count, Progress progress) {
        double ratio = Vectors.maxAbs(Vectors.of(stiffness.rows(), i -> softening.get(i, i) / stiffness.get(i, i)));
        double huge = 1e6 / (ratio > 0 ? ratio : softening.maxAbs() / stiffness.maxAbs());
        SparseMatrix overloaded = stiffness.plus(-huge, softening);
        Elimination plan = new Elimination(overloaded, nodeOf);
        Ldl factor = Ldl.positive(stiffness, plan, progress.part(0, 0.2));
        // Lanczos would search for ever for a positive factor that does not exist, so they are counted first.
        int existing = softening.isZero() ? 0 : Ldl.countNegative(overloaded, plan, progress.part(0.2, 0.4));
        BlockLanczos lanczos = new BlockLanczos(x -> factor.solve(softening.times(x)), stiffness);
        return SturmSearch.lowest(
                        count,
                        stiffness.rows(),
                        (known, more) -> {
                            int wanted = Math.min(more, existing - known.count());
                            if (wanted <= 0) {
                                return known;
                            }
                            Eigenpairs fresh = lanczos.largest(wanted, known.vectors(), progress.part(0.4, 0.8));
                            return factors(stiffness, softening, known.vectors().beside(fresh.vectors()));
                        },
                        limit -> Ldl.countNegative(stiffness.plus(-limit, softening), plan, progress.part(0.8, 1)))
                .pairs()
                .first(count);
    }

    /** The Ritz pairs within a basis, with xᵀ·K·x = 1. */
    private static Eigenpairs factors(SparseMatrix stiffness, SparseMatrix softening, Matrix basis) {
        Eigenpairs inverse = Dense.eigen(
                basis.transposeTimes(softening.times(basis)).scaled(-1),
                basis.transposeTimes(stiffness.timesAccurately(basis)));
        return new Eigenpairs(Vectors.map(inverse.values(), value -> -1 / value), basis.times(inverse.vectors()));
    }
}
