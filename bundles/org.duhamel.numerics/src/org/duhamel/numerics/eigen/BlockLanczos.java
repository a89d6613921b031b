package org.duhamel.numerics.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.duhamel.numerics.Dense;
import org.duhamel.numerics.Eigenpairs;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Memory;
import org.duhamel.numerics.NumericalException;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;

/**
 * The largest eigenvalues of an operator that is symmetric in the inner product of a matrix B. The Krylov basis grows a
 * block at a time, and is kept B-orthonormal to all of itself and to the pairs already found.
 */
final class BlockLanczos {
    private static final double TOLERANCE = 1e-8;
    private static final int BLOCK = 8;

    private final UnaryOperator<Matrix> operator;
    private final SparseMatrix inner;
    private final Random random = new Random(1);
    private KrylovBasis basis = new KrylovBasis(0);

    BlockLanczos(UnaryOperator<Matrix> operator, SparseMatrix inner) {
        this.operator = operator;
        this.inner = inner;
    }

    /**
     * The largest pairs outside the span of {@code known}, with their values negated so that they rise. Fewer are given
     * only where no more exist.
     */
    Eigenpairs largest(int wanted, Matrix known, Progress progress) {
        basis = new KrylovBasis(inner.rows());
        basis.add(known);
        int knownBlocks = basis.blocks();
        List<Matrix> projections = new ArrayList<>();
        // Starting within the operator's range keeps out the directions without mass.
        Matrix block = orthonormal(operator.apply(orthonormal(noise(BLOCK))));
        int size = 0;
        int nextCheck = 2 * wanted;
        Eigenpairs ritz = Dense.eigen(new Matrix(0, 0));
        while (block.columns() > 0) {
            basis.add(block);
            size += block.columns();
            Memory.require(
                    2.0 * size * (inner.rows() + 2.0 * size), "Finding " + wanted + " modes", "Ask for fewer modes.");
            progress.at(size / (size + 2.0 * wanted));
            Matrix remainder = operator.apply(block);
            // Only rounding lies along any but the last two blocks, so one pass through all of them is enough.
            Matrix near = removeBasis(remainder, 2);
            Matrix rounding = removeBasis(remainder, basis.blocks());
            projections.add(near.plus(1, rounding));
            block = following(remainder, rounding);
            if (size >= nextCheck || block.columns() == 0) {

                ritz = Dense.eigen(projected(projections, known.columns(), size))
                        .first(wanted);
                int open = unconverged(ritz, remainder);
                if (open == 0) {
                    break;
                }
                // Each pair that is still open takes at least about one more vector.
                nextCheck = size + Math.max(open, size / 32);
            }
            if (size > 40 * wanted + 1000) {
                throw new NumericalException("The eigenvalues did not converge: many lie very close together. "
                        + "Ask for more modes, or for all.");
            }
        }
        Matrix vectors = new Matrix(inner.rows(), ritz.count());
        basis.addTo(vectors, 1, ritz.vectors(), basis.blocks() - knownBlocks);
        return new Eigenpairs(ritz.values(), vectors);
    }

    /** The next block. It needs no further pass unless cancellation has magnified what the last one left. */
    private Matrix following(Matrix remainder, Matrix removed) {
        Matrix block = remainder.copy();
        double[] before = lengths(block);
        double[] after = normalise(block);
        boolean sound = IntStream.range(0, after.length)
                .allMatch(j -> after[j] > 0.01 * before[j] && after[j] > 1e3 * Vectors.norm(removed.column(j)));
        return sound ? block : orthonormal(remainder);
    }

    private double[] lengths(Matrix block) {
        double[] weighted = inner.times(block).data();
        int rows = block.rows();
        return Vectors.of(
                block.columns(), j -> Math.sqrt(Vectors.dot(block.data(), j * rows, weighted, j * rows, rows)));
    }

    /** The lower triangle of the negated operator in the basis. */
    private static Matrix projected(List<Matrix> projections, int skipped, int size) {
        Matrix projected = new Matrix(size, size);
        int row = 0;
        for (Matrix projection : projections) {
            for (int k = 0; k < projection.columns(); k++) {
                for (int j = 0; j <= row; j++) {
                    projected.set(row, j, -projection.get(skipped + j, k));
                }
                row++;
            }
        }
        return projected;
    }

    /** A Ritz vector's residual is the last remainder times the vector's last entries. */
    private int unconverged(Eigenpairs ritz, Matrix remainder) {
        Matrix gram = remainder.transposeTimes(inner.times(remainder));
        int start = ritz.vectors().rows() - remainder.columns();
        int open = 0;
        for (int j = 0; j < ritz.count(); j++) {
            double[] tail = Arrays.copyOfRange(ritz.vectors().column(j), start, start + remainder.columns());
            if (Math.sqrt(Math.abs(Vectors.dot(tail, gram.times(tail)))) > TOLERANCE * Math.abs(ritz.values()[j])) {
                open++;
            }
        }
        return open;
    }

    /** Subtracts from the vectors their parts along so many of the latest blocks, and returns those parts. */
    private Matrix removeBasis(Matrix vectors, int latest) {
        Matrix parts = basis.parts(inner.times(vectors), latest);
        basis.addTo(vectors, -1, parts, latest);
        return parts;
    }

    /**
     * An orthonormal block outside the basis. A pass that leaves a vector most of its length leaves it orthogonal. One
     * that collapses in every pass lies within the basis, and noise is tried in its place before it is given up.
     */
    private Matrix orthonormal(Matrix vectors) {
        Matrix block = vectors.copy();
        normalise(block);
        for (int pass = 0; ; pass++) {
            removeBasis(block, basis.blocks());
            double[] kept = normalise(block);
            int[] sound = Vectors.indices(kept.length, j -> kept[j] > 0.5);
            if (sound.length == kept.length) {
                return block;
            }
            if (pass == 2) {
                block = block.selectColumns(sound).beside(noise(kept.length - sound.length));
                normalise(block);
            } else if (pass == 4) {
                return block.selectColumns(sound);
            } else if (pass == 3) {
                block = block.selectColumns(Vectors.indices(kept.length, j -> kept[j] > 1e-7));
            }
        }
    }

    /** Gram-Schmidt within a block. Returns the length that each column had left; one without any becomes zero. */
    private double[] normalise(Matrix block) {
        int rows = block.rows();
        double[] x = new double[rows];
        Matrix weighted = new Matrix(rows, block.columns());
        double[] lengths = new double[block.columns()];
        for (int j = 0; j < lengths.length; j++) {
            System.arraycopy(block.data(), j * rows, x, 0, rows);
            for (int k = 0; k < j; k++) {
                Vectors.addTo(x, -Vectors.dot(weighted.data(), k * rows, x, 0, rows), block.data(), k * rows);
            }
            inner.multiply(x, 0, weighted.data(), j * rows);
            double square = Vectors.dot(weighted.data(), j * rows, x, 0, rows);
            lengths[j] = square > 1e-15 * inner.grossEnergy(x) ? Math.sqrt(square) : 0;
            double scale = lengths[j] > 0 ? 1 / lengths[j] : 0;
            block.setColumn(j, x);
            block.scaleColumn(j, scale);
            weighted.scaleColumn(j, scale);
        }
        return lengths;
    }

    private Matrix noise(int columns) {
        double[] diagonal = inner.diagonal();
        return Matrix.of(diagonal.length, columns, (i, _) -> (random.nextDouble() - 0.5) / Math.sqrt(diagonal[i]));
    }
}
