package org.duhamel.numerics.sparse;

import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.internal.Blas;
import org.duhamel.numerics.internal.Panel;

/** The dense elimination of one supernode within its front, of which only the lower triangle is used. */
final class Front {
    /** Up to this width a diagonal block is factored by plain loops. */
    private static final int NARROW = 12;

    /** Up to this height a whole front is, since a native call would cost more than it saves. */
    private static final int LOW = 18;

    /** The columns of negative pivots are copied so many at a time, which bounds the memory for them. */
    static final int GATHERED = 128;

    private final Supernode node;
    private final Panel front;
    private final double[] pivots;

    /** @param pivots receives the pivot of each column of the whole matrix */
    Front(Supernode node, Panel front, double[] pivots) {
        this.node = node;
        this.front = front;
        this.pivots = pivots;
    }

    /** Turns its columns into those of L in L·S·Lᵀ, where S holds the signs of the pivots, and updates the rest. */
    void eliminate() {
        if (node.height() <= LOW) {
            eliminatePlainly(0, node.width(), node.height());
            return;
        }
        factorDiagonal(0, node.width());
        if (node.below().length > 0) {
            eliminateBelow(0, node.width(), node.below().length);
        }
    }

    private void factorDiagonal(int start, int width) {
        if (width <= NARROW) {
            eliminatePlainly(start, start + width, start + width);
            return;
        }
        int half = width / 2;
        factorDiagonal(start, half);
        eliminateBelow(start, half, width - half);
        factorDiagonal(start + half, width - half);
    }

    /** L₂₁ = A₂₁·L₁₁⁻ᵀ·S, and A₂₂ loses L₂₁·S·L₂₁ᵀ. Negative pivots are few, and are corrected for afterwards. */
    private void eliminateBelow(int start, int width, int rows) {
        Panel below = front.at(start + width, start);
        Panel trailing = front.at(start + width, start + width);
        divide(rows, width, front.at(start, start), below);
        Blas.addSquare(rows, width, -1, below, trailing);
        int count = 0;
        for (int j = 0; j < width; j++) {
            count += pivots[node.first() + start + j] < 0 ? 1 : 0;
        }
        if (count > 0) {
            double[] data = front.data();
            double[] gathered = new double[rows * Math.min(count, GATHERED)];
            int[] negative = Vectors.indices(width, k -> pivots[node.first() + start + k] < 0);
            for (int first = 0; first < count; first += GATHERED) {
                int columns = Math.min(GATHERED, count - first);
                for (int j = 0, to = 0; j < columns; j++) {
                    int from = below.at(0, negative[first + j]).start();
                    for (int i = from; i < from + rows; i++) {
                        gathered[to++] = data[i];
                        data[i] = -data[i];
                    }
                }
                Blas.addSquare(rows, columns, 2, new Panel(gathered, 0, rows), trailing);
            }
        }
    }

    /** B ← B·L⁻ᵀ. Halving L leaves most of the work to products, which BLAS does at about twice the rate. */
    private static void divide(int rows, int width, Panel lower, Panel b) {
        if (width <= 4 * NARROW) {
            Blas.divide(true, rows, width, lower, b);
            return;
        }
        int half = width / 2;
        divide(rows, half, lower, b);
        Blas.multiply(
                rows,
                width - half,
                half,
                -1,
                b.operand(false),
                lower.at(half, 0).operand(true),
                1,
                b.at(0, half));
        divide(rows, width - half, lower.at(half, half), b.at(0, half));
    }

    /** Eliminates some columns within the square that ends at a row. */
    private void eliminatePlainly(int start, int end, int endRow) {
        double[] data = front.data();
        int height = front.stride();
        for (int j = start; j < end; j++) {
            int column = j * height;
            double pivot = data[column + j];
            pivots[node.first() + j] = pivot;
            // Callers judge the pivots. A zero one must only not spread infinities before they can.
            double root = pivot == 0 ? 1 : Math.sqrt(Math.abs(pivot));
            double sign = pivot < 0 ? -1 : 1;
            double scale = sign / root;
            data[column + j] = root;
            for (int i = j + 1; i < endRow; i++) {
                data[column + i] *= scale;
            }
            for (int k = j + 1; k < endRow; k++) {
                double factor = sign * data[column + k];
                for (int i = k; i < endRow; i++) {
                    data[k * height + i] -= factor * data[column + i];
                }
            }
        }
    }
}
