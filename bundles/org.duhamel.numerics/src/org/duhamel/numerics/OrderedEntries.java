package org.duhamel.numerics;

/** Takes the entries of a sparse matrix in their final order, each as a sum and what rounding took from it. */
final class OrderedEntries {
    final int[] starts;
    final int[] indices;
    final double[] values;
    final float[] remainders;
    int count;

    OrderedEntries(int rows, int most) {
        starts = new int[rows + 1];
        indices = new int[most];
        values = new double[most];
        remainders = new float[most];
    }

    void append(int row, int column, double sum, double lost) {
        double total = sum + lost;
        if (total != 0) {
            starts[row + 1]++;
            indices[count] = column;
            values[count] = total;
            remainders[count++] = (float) (Rounding.ofSum(sum, lost, total) / total);
        }
    }

    /** Turns counts into the places at which their stretches end. */
    static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }
}
