package org.duhamel.numerics.eigen;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.duhamel.numerics.Dense;
import org.duhamel.numerics.Eigenpairs;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Parallel;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.sparse.Ldl;

/**
 * The vibration problem K·φ = λ·M·φ, in which both matrices may be singular.
 *
 * @param nodeOf a number for each coordinate, the same for those of one node, which helps the sparse ordering
 */
public record Pencil(SparseMatrix stiffness, SparseMatrix mass, int[] nodeOf) {
    /** Entries read from a file are rounded, so that their rigid-body roots may fall this far below zero. */
    private static final double ROUNDED_ENTRIES = 1e-8;

    public Pencil(SparseMatrix stiffness, SparseMatrix mass) {
        this(stiffness, mass, Vectors.range(stiffness.rows()));
    }

    public int size() {
        return stiffness.rows();
    }

    /** The coordinates that carry mass. */
    public int[] massive() {
        return Vectors.indices(size(), i -> mass.get(i, i) > 0);
    }

    /** The problem with all other coordinates held. */
    Pencil among(int[] coordinates) {
        return new Pencil(
                stiffness.select(coordinates, coordinates),
                mass.select(coordinates, coordinates),
                Vectors.select(nodeOf, coordinates));
    }

    /** The best pairs within the span of a basis (Rayleigh and Ritz). */
    public Eigenpairs projectOnto(Matrix basis) {
        Eigenpairs small = Dense.eigen(projected(stiffness::timesAccurately, basis), projected(mass::times, basis));
        return new Eigenpairs(small.values(), basis.times(small.vectors()));
    }

    /** Basisᵀ·A·basis, a few columns at a time so that nothing as large as the basis is made. */
    private static Matrix projected(UnaryOperator<Matrix> operator, Matrix basis) {
        int count = basis.columns();
        int width = Math.max(8, count / 16);
        Matrix projected = new Matrix(count, count);
        Parallel.forEach(Math.ceilDiv(count, width), Progress.NONE, (part, _) -> {
            int[] columns = IntStream.range(part * width, Math.min(count, (part + 1) * width))
                    .toArray();
            double[] products = basis.transposeTimes(operator.apply(basis.selectColumns(columns)))
                    .data();
            System.arraycopy(products, 0, projected.data(), part * width * count, products.length);
        });
        return projected;
    }

    /**
     * Gives low roots their full relative accuracy, and overwrites the pairs given. A solver finds each root to within
     * rounding of the largest stiffness that it saw, so the roots far below that are found again within their own span,
     * and so on down.
     */
    Eigenpairs polish(Eigenpairs pairs) {
        if (pairs.count() == 0) {
            return pairs;
        }
        double[] rowSums = new double[size()];
        stiffness.forEach((i, _, value) -> rowSums[i] += Math.abs(value));
        double[] values = pairs.values().clone();
        Matrix vectors = pairs.vectors();
        double[] gross = Vectors.of(values.length, j -> {
            double sum = 0;
            for (int i = 0; i < rowSums.length; i++) {
                sum += rowSums[i] * vectors.get(i, j) * vectors.get(i, j);
            }
            return sum;
        });
        double seen = Math.max(Vectors.maxAbs(gross), Vectors.maxAbs(values));
        int low = countBelow(values, values.length, 1e-5 * seen);
        while (low > 0) {
            Eigenpairs better = projectOnto(vectors.firstColumns(low));
            System.arraycopy(better.values(), 0, values, 0, low);
            System.arraycopy(better.vectors().data(), 0, vectors.data(), 0, low * size());
            low = countBelow(values, low - 1, 1e-5 * Math.abs(values[low - 1]));
        }
        for (int j = 0; j < values.length; j++) {
            if (values[j] <= Ldl.NO_ENERGY * gross[j]) {
                double energy = stiffness.grossEnergy(vectors.column(j));
                // The second term covers a loose mass, whose shape is rounding wherever there is stiffness.
                double rounding = Ldl.NO_ENERGY * energy + 1e-28 * seen;
                values[j] = values[j] <= rounding && values[j] >= -ROUNDED_ENTRIES * energy - rounding ? 0 : values[j];
            } else if (values[j] <= 1e-28 * seen) {
                values[j] = 0;
            }
        }
        return new Eigenpairs(values, vectors).sorted();
    }

    private static int countBelow(double[] rising, int most, double limit) {
        int count = 0;
        while (count < most && rising[count] < limit) {
            count++;
        }
        return count;
    }
}
