package org.duhamel.numerics;

import java.util.Arrays;

/**
 * Where the matrices of a mesh can have entries. It is found once and kept by nodes, whose unknowns are numbered one
 * after another. An unknown's row has a place for each unknown of each node that shares an element with its own.
 */
public final class SparsityPattern {
    private final int[] firstUnknowns;
    private final int[] nodeOf;

    /** For each node, where its neighbours start. They are in rising order. */
    private final int[] starts;

    private final int[] neighbours;

    /** For each of those neighbours, where its unknowns start within a row. */
    private final int[] offsets;

    private final long[] rowStarts;

    /**
     * @param firstUnknowns that of each node, and then the number of all
     * @param elements for each in turn, the number of its nodes and then those nodes, each once
     */
    public SparsityPattern(int[] firstUnknowns, int[] elements) {
        int nodes = firstUnknowns.length - 1;
        int[] ends = new int[nodes + 1];
        for (int at = 0; at < elements.length; at += elements[at] + 1) {
            for (int k = at + 1; k <= at + elements[at]; k++) {
                ends[elements[k] + 1] += elements[at];
            }
        }
        OrderedEntries.accumulate(ends);
        int[] pairs = new int[ends[nodes]];
        for (int at = 0; at < elements.length; at += elements[at] + 1) {
            for (int k = at + 1; k <= at + elements[at]; k++) {
                System.arraycopy(elements, at + 1, pairs, ends[elements[k]], elements[at]);
                ends[elements[k]] += elements[at];
            }
        }
        this.firstUnknowns = firstUnknowns;
        starts = new int[nodes + 1];
        for (int node = 0, from = 0; node < nodes; from = ends[node++]) {
            Arrays.sort(pairs, from, ends[node]);
            starts[node + 1] = starts[node];
            for (int k = from; k < ends[node]; k++) {
                if (k == from || pairs[k] != pairs[starts[node + 1] - 1]) {
                    pairs[starts[node + 1]++] = pairs[k];
                }
            }
        }
        neighbours = Arrays.copyOf(pairs, starts[nodes]);
        offsets = new int[neighbours.length];
        nodeOf = new int[firstUnknowns[nodes]];
        rowStarts = new long[nodeOf.length + 1];
        for (int node = 0; node < nodes; node++) {
            int width = 0;
            for (int k = starts[node]; k < starts[node + 1]; k++) {
                offsets[k] = width;
                width += firstUnknowns[neighbours[k] + 1] - firstUnknowns[neighbours[k]];
            }
            for (int row = firstUnknowns[node]; row < firstUnknowns[node + 1]; row++) {
                nodeOf[row] = node;
                rowStarts[row + 1] = rowStarts[row] + width;
            }
        }
    }

    /** Sums entries in their places, with what rounding takes from each sum. It can make one matrix after another. */
    public final class Sum {
        private double[] sums = new double[0];
        private double[] lost = sums;

        /** The number of places that are not zero. */
        private int count;

        /** Adds a·b without rounding it. The row and the column must be those of one element. */
        public void addProduct(int row, int column, double a, double b) {
            if (sums.length == 0) {
                sums = Vectors.allocate(rowStarts[nodeOf.length]);
                lost = new double[sums.length];
            }
            int neighbour =
                    Arrays.binarySearch(neighbours, starts[nodeOf[row]], starts[nodeOf[row] + 1], nodeOf[column]);
            int place = (int) rowStarts[row] + offsets[neighbour] + column - firstUnknowns[nodeOf[column]];
            double product = a * b;
            double old = sums[place];
            count -= old + lost[place] == 0 ? 0 : 1;
            sums[place] = old + product;
            lost[place] += Math.fma(a, b, -product) + Rounding.ofSum(old, product, old + product);
            count += sums[place] + lost[place] == 0 ? 0 : 1;
        }

        /** The matrix of what was added, without its zeros. The sum then starts again. */
        public SparseMatrix take() {
            OrderedEntries entries = new OrderedEntries(nodeOf.length, count);
            for (int row = 0; count > 0 && row < nodeOf.length; row++) {
                takeRow(row, entries);
            }
            count = 0;
            return SparseMatrix.of(entries, nodeOf.length);
        }

        private void takeRow(int row, OrderedEntries entries) {
            int place = (int) rowStarts[row];
            for (int k = starts[nodeOf[row]]; k < starts[nodeOf[row] + 1]; k++) {
                for (int column = firstUnknowns[neighbours[k]]; column < firstUnknowns[neighbours[k] + 1]; column++) {
                    if (sums[place] != 0 || lost[place] != 0) {
                        entries.append(row, column, sums[place], lost[place]);
                        sums[place] = 0;
                        lost[place] = 0;
                    }
                    place++;
                }
            }
        }
    }
}
