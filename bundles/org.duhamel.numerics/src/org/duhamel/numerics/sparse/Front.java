package org.duhamel.numerics.sparse;

import java.util.Arrays;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.internal.Blas;
import org.duhamel.numerics.internal.Panel;

/**
 * The dense part of the matrix on which one supernode is eliminated: its own columns, and the update that it leaves for
 * the rows below. Only lower triangles are used.
 */
final class Front {
    /** Up to this width a diagonal block is factored by plain loops. */
    private static final int NARROW = 16;
    /** Up to this work a whole front is, since a native call would cost more than it saves. */
    private static final double LITTLE_WORK = 4000;

    private final Supernode node;
    private final double[] columns;
    private final double[] update;
    private final double[] pivots;

    /** What a front hands to its parent. */
    record Update(int[] rows, double[] values) {}

    /** @param pivots receives the pivot of each column of the whole matrix */
    Front(Supernode node, double[] pivots) {
        this.node = node;
        this.pivots = pivots;
        columns = new Matrix(node.height(), node.width()).data();
        update = new Matrix(node.below().length, node.below().length).data();
    }

    double[] columns() {
        return columns;
    }

    /** Adds a child's update, where {@code local} gives each row of the matrix its place in this front. */
    void add(Update child, int[] local) {
        int size = child.rows.length;
        int[] place = new int[size];
        Arrays.setAll(place, i -> local[child.rows[i]]);
        int width = node.width();
        for (int j = 0; j < size; j++) {
            double[] target = place[j] < width ? columns : update;
            int start = place[j] < width ? place[j] * node.height() : (place[j] - width) * node.below().length - width;
            for (int i = j; i < size; i++) {
                target[start + place[i]] += child.values[i + j * size];
            }
        }
    }

    /** Turns the columns into those of L in L·S·Lᵀ, where S holds the signs of the pivots. */
    Update eliminate() {
        int width = node.width();
        int rest = node.below().length;
        if (node.work() <= LITTLE_WORK) {
            eliminatePlainly(0, width, node.height());
            updatePlainly();
        } else {
            factorDiagonal(0, width);
            if (rest > 0) {
                eliminateBelow(0, width, rest, new Panel(update, 0, rest));
            }
        }
        return new Update(node.below(), update);
    }

    private Panel panel(int row, int column) {
        return new Panel(columns, 0, node.height()).at(row, column);
    }

    private double sign(int column) {
        return pivots[node.first() + column] < 0 ? -1 : 1;
    }

    private void factorDiagonal(int start, int width) {
        if (width <= NARROW) {
            eliminatePlainly(start, start + width, start + width);
            return;
        }
        int half = width / 2;
        factorDiagonal(start, half);
        eliminateBelow(start, half, width - half, panel(start + half, start + half));
        factorDiagonal(start + half, width - half);
    }

    /** L₂₁ = A₂₁·L₁₁⁻ᵀ·S, and A₂₂ loses L₂₁·S·L₂₁ᵀ. Negative pivots are few, and are corrected for afterwards. */
    private void eliminateBelow(int start, int width, int rows, Panel trailing) {
        Panel below = panel(start + width, start);
        Blas.divide(true, rows, width, panel(start, start), below);
        Blas.addSquare(rows, width, -1, below, trailing);
        int[] negative = Vectors.indices(width, j -> sign(start + j) < 0);
        if (negative.length > 0) {
            double[] gathered = new double[rows * negative.length];
            for (int j = 0; j < negative.length; j++) {
                int from = below.at(0, negative[j]).start();
                for (int i = 0; i < rows; i++) {
                    gathered[i + j * rows] = columns[from + i];
                    columns[from + i] = -columns[from + i];
                }
            }
            Blas.addSquare(rows, negative.length, 2, new Panel(gathered, 0, rows), trailing);
        }
    }

    private void eliminatePlainly(int start, int end, int endRow) {
        int height = node.height();
        for (int j = start; j < end; j++) {
            int column = j * height;
            double pivot = columns[column + j];
            pivots[node.first() + j] = pivot;
            // Callers judge the pivots. A zero one must only not spread infinities before they can.
            double root = pivot == 0 ? 1 : Math.sqrt(Math.abs(pivot));
            double scale = sign(j) / root;
            columns[column + j] = root;
            for (int i = j + 1; i < endRow; i++) {
                columns[column + i] *= scale;
            }
            for (int k = j + 1; k < end; k++) {
                double factor = sign(j) * columns[column + k];
                for (int i = k; i < endRow; i++) {
                    columns[k * height + i] -= factor * columns[column + i];
                }
            }
        }
    }

    private void updatePlainly() {
        int rest = node.below().length;
        for (int j = 0; j < node.width(); j++) {
            int column = j * node.height() + node.width();
            for (int k = 0; k < rest; k++) {
                double factor = sign(j) * columns[column + k];
                for (int i = k; i < rest; i++) {
                    update[k * rest + i] -= factor * columns[column + i];
                }
            }
        }
    }
}
