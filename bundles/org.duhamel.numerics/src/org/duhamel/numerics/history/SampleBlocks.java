package org.duhamel.numerics.history;

/** Evenly spaced samples of an acceleration a, cut into blocks, with the bounds on each that a search needs. */
final class SampleBlocks {
    static final int BLOCK = 32;

    final double step;
    final double[] values;
    final int blocks;

    /** By block, the integral of |a|. */
    final double[] area;

    /** By block, the largest |a|. */
    final double[] height;

    /** By block, the sum of the changes of a, without their signs. */
    final double[] variation;

    /** By block, the largest slope of a. */
    final double[] slope;

    /** By block, how far the integral of a strays from its chord. */
    final double[] bulge;

    /** A column of samples for each block, both of its ends included. */
    final double[] columns;

    SampleBlocks(double step, double[] values) {
        this.step = step;
        this.values = values;
        blocks = (values.length - 1) / BLOCK;
        area = new double[blocks];
        height = new double[blocks];
        variation = new double[blocks];
        slope = new double[blocks];
        bulge = new double[blocks];
        columns = new double[(BLOCK + 1) * blocks];
        for (int block = 0; block < blocks; block++) {
            System.arraycopy(values, block * BLOCK, columns, block * (BLOCK + 1), BLOCK + 1);
            measure(block);
        }
    }

    private void measure(int block) {
        int first = block * BLOCK;
        double mean = 0;
        for (int k = first; k < first + BLOCK; k++) {
            mean += (values[k] + values[k + 1]) / (2 * BLOCK);
            area[block] += step * (Math.abs(values[k]) + Math.abs(values[k + 1])) / 2;
            height[block] = Math.max(height[block], Math.max(Math.abs(values[k]), Math.abs(values[k + 1])));
            variation[block] += Math.abs(values[k + 1] - values[k]);
            slope[block] = Math.max(slope[block], Math.abs(values[k + 1] - values[k]) / step);
        }
        double gap = 0;
        for (int k = first; k < first + BLOCK; k++) {
            double next = gap + step * ((values[k] + values[k + 1]) / 2 - mean);
            bulge[block] = Math.max(
                    bulge[block],
                    Math.max(Math.abs(gap), Math.abs(next)) + step * Math.abs(values[k + 1] - values[k]) / 8);
            gap = next;
        }
    }
}
