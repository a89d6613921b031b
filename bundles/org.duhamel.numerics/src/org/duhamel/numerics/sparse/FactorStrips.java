package org.duhamel.numerics.sparse;

import java.util.Arrays;
import java.util.List;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.internal.Blas;
import org.duhamel.numerics.internal.Panel;

/**
 * A factor, in the form that makes substitution one matrix product for each strip of columns. A strip whose diagonal
 * block is D, with B below it, is stored as D⁻¹ above −B·D⁻¹.
 */
final class FactorStrips {
    /** Supernodes share arrays of about this size, and so lie in memory in the order of their use. */
    private static final int SLAB = 1 << 22;

    private final double[][] arrays;
    private final int[] starts;

    FactorStrips(List<Supernode> nodes) {
        arrays = new double[nodes.size()][];
        starts = new int[nodes.size()];
        long used = 0;
        for (int s = 0, first = 0; s < starts.length; s++) {
            starts[s] = (int) used;
            used += nodes.get(s).entries();
            if (used >= SLAB || s + 1 == starts.length) {
                Arrays.fill(arrays, first, s + 1, Vectors.allocate(used));
                first = s + 1;
                used = 0;
            }
        }
    }

    double[] array(int supernode) {
        return arrays[supernode];
    }

    int start(int supernode) {
        return starts[supernode];
    }

    /** @param front holds the supernode's columns of L */
    void store(int supernode, Supernode node, Panel front) {
        double[] array = arrays[supernode];
        int at = starts[supernode];
        for (int start = 0; start < node.width(); start += Supernode.STRIP) {
            int width = Math.min(Supernode.STRIP, node.width() - start);
            int rows = node.height() - start;
            Panel block = front.at(start, start);
            for (int j = 0; j < width; j++) {
                array[at + j * rows + j] = 1;
                int from = block.start() + j * block.stride();
                int to = at + j * rows;
                for (int i = width; i < rows; i++) {
                    array[to + i] = -block.data()[from + i];
                }
            }
            if (width == 1) {
                for (int i = 0; i < rows; i++) {
                    array[at + i] /= block.data()[block.start()];
                }
            } else {
                Blas.divide(false, rows, width, block, new Panel(array, at, rows));
            }
            at += width * rows;
        }
    }
}
