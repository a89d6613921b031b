package org.duhamel.numerics;

/**
 * Gaussian elimination with row exchanges in reused storage, for systems that a call of LAPACK would cost more than.
 */
final class SmallLu {
    private final double[][] rows;
    private final int[] exchanges;
    private int size;

    SmallLu(int capacity) {
        rows = new double[capacity][capacity];
        exchanges = new int[capacity];
    }

    void factor(int order, Matrix.Entries matrix) {
        size = order;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                rows[i][j] = matrix.at(i, j);
            }
        }
        for (int k = 0; k < size; k++) {
            int pivot = k;
            for (int i = k + 1; i < size; i++) {
                pivot = Math.abs(rows[i][k]) > Math.abs(rows[pivot][k]) ? i : pivot;
            }
            exchanges[k] = pivot;
            double[] top = rows[pivot];
            rows[pivot] = rows[k];
            rows[k] = top;
            top[k] = 1 / top[k];
            for (int i = k + 1; i < size; i++) {
                double[] row = rows[i];
                row[k] *= top[k];
                double factor = row[k];
                for (int j = k + 1; j < size && factor != 0; j++) {
                    row[j] -= factor * top[j];
                }
            }
        }
    }

    /** Overwrites a right-hand side with the solution. */
    void solve(double[] x) {
        for (int i = 0; i < size; i++) {
            double value = x[exchanges[i]];
            x[exchanges[i]] = x[i];
            double[] row = rows[i];
            for (int j = 0; j < i; j++) {
                value -= row[j] * x[j];
            }
            x[i] = value;
        }
        for (int i = size - 1; i >= 0; i--) {
            double value = x[i];
            double[] row = rows[i];
            for (int j = size - 1; j > i; j--) {
                value -= row[j] * x[j];
            }
            x[i] = value * row[i];
        }
    }
}
