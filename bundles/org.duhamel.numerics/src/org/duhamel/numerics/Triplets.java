package org.duhamel.numerics;

import java.util.Arrays;
import java.util.Objects;

/** The entries of a sparse matrix in any order, until they are sorted and summed. */
final class Triplets {
    private final int rows;
    final int columns;
    private int[] rowOf = new int[16];
    private int[] columnOf = new int[16];
    private double[] valueOf = new double[16];
    private int count;

    Triplets(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** Makes room for so many more entries. */
    void reserve(int more) {
        if (count + more > rowOf.length) {
            int room = Math.max(count + more, 2 * count);
            rowOf = Arrays.copyOf(rowOf, room);
            columnOf = Arrays.copyOf(columnOf, room);
            valueOf = Arrays.copyOf(valueOf, room);
        }
    }

    void add(int row, int column, double value) {
        if (count == rowOf.length) {
            reserve(1);
        }
        rowOf[count] = Objects.checkIndex(row, rows);
        columnOf[count] = Objects.checkIndex(column, columns);
        valueOf[count++] = value;
    }

    OrderedEntries summed() {
        int[] order = isInOrder() ? Vectors.range(count) : sorted(rowOf, rows, byColumn());
        OrderedEntries built = new OrderedEntries(rows, count);
        int next = 0;
        while (next < count) {
            int row = rowOf[order[next]];
            int column = columnOf[order[next]];
            double sum = 0;
            double lost = 0;
            for (; next < count && rowOf[order[next]] == row && columnOf[order[next]] == column; next++) {
                double value = valueOf[order[next]];
                lost += Rounding.ofSum(sum, value, sum + value);
                sum += value;
            }
            built.append(row, column, sum, lost);
        }
        return built;
    }

    private boolean isInOrder() {
        for (int k = 1; k < count; k++) {
            if (rowOf[k] < rowOf[k - 1] || rowOf[k] == rowOf[k - 1] && columnOf[k] < columnOf[k - 1]) {
                return false;
            }
        }
        return true;
    }

    private int[] byColumn() {
        if (count > columns / 16) {
            return sorted(columnOf, columns, Vectors.range(count));
        }
        // A short row of a wide matrix should not pay for the width.
        long[] keys = new long[count];
        Arrays.setAll(keys, k -> (long) columnOf[k] << 32 | k);
        Arrays.sort(keys);
        int[] order = new int[count];
        Arrays.setAll(order, k -> (int) keys[k]);
        return order;
    }

    /** A stable counting sort of the entries by one of their indices. */
    private static int[] sorted(int[] key, int range, int[] entries) {
        int[] next = new int[range + 1];
        for (int entry : entries) {
            next[key[entry] + 1]++;
        }
        OrderedEntries.accumulate(next);
        int[] order = new int[entries.length];
        for (int entry : entries) {
            order[next[key[entry]]++] = entry;
        }
        return order;
    }
}
