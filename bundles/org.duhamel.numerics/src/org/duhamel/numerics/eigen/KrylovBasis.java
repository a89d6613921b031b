package org.duhamel.numerics.eigen;

import java.util.ArrayList;
import java.util.List;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Parallel;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.internal.Blas;
import org.duhamel.numerics.internal.Panel;

/** Blocks of long vectors. Products with them go through bands of rows, which fit the cache and go side by side. */
final class KrylovBasis {
    private static final int BAND = 2048;

    private final int rows;
    private final List<Block> blocks = new ArrayList<>();
    private int columns;

    private record Block(double[] data, int first, int width) {}

    KrylovBasis(int rows) {
        this.rows = rows;
    }

    void add(Matrix block) {
        if (block.columns() > 0) {
            blocks.add(new Block(block.data(), columns, block.columns()));
            columns += block.columns();
        }
    }

    /** Qᵀ·vectors for so many of the latest blocks, and zero for the others. */
    Matrix parts(Matrix vectors, int latest) {
        Matrix sum = new Matrix(columns, vectors.columns());
        double[][] byBand = new double[Math.ceilDiv(rows, BAND)][sum.data().length];
        eachProduct(
                vectors,
                latest,
                (block, start, height) -> Blas.multiply(
                        block.width,
                        vectors.columns(),
                        height,
                        1,
                        new Panel(block.data, start, rows).operand(true),
                        new Panel(vectors.data(), start, rows).operand(false),
                        1,
                        new Panel(byBand[start / BAND], block.first, columns)));
        for (double[] band : byBand) {
            Vectors.addTo(sum.data(), 1, band);
        }
        return sum;
    }

    /** Adds factor · Q·weights to some vectors, for so many of the latest blocks. The weights' last rows are theirs. */
    void addTo(Matrix vectors, double factor, Matrix weights, int latest) {
        eachProduct(
                vectors,
                latest,
                (block, start, height) -> Blas.multiply(
                        height,
                        vectors.columns(),
                        block.width,
                        factor,
                        new Panel(block.data, start, rows).operand(false),
                        new Panel(weights.data(), weights.rows() - columns + block.first, weights.rows())
                                .operand(false),
                        1,
                        new Panel(vectors.data(), start, rows)));
    }

    int blocks() {
        return blocks.size();
    }

    @FunctionalInterface
    private interface Product {
        void take(Block block, int start, int height);
    }

    private void eachProduct(Matrix vectors, int latest, Product product) {
        List<Block> chosen = blocks.subList(Math.max(0, blocks.size() - latest), blocks.size());
        Parallel.forEach(vectors.columns() == 0 ? 0 : Math.ceilDiv(rows, BAND), Progress.NONE, (band, _) -> {
            for (Block block : chosen) {
                product.take(block, band * BAND, Math.min(BAND, rows - band * BAND));
            }
        });
    }
}
