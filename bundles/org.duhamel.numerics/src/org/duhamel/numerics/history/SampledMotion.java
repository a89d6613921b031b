package org.duhamel.numerics.history;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.duhamel.numerics.Parallel;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.internal.Blas;
import org.duhamel.numerics.internal.Panel;

/**
 * A base acceleration that runs straight between evenly spaced samples, cut into blocks for the response of many
 * oscillators.
 *
 * <p>An oscillator is one complex coordinate, with ż = λ·z + a. What a block of samples adds to z is a weighted sum of
 * them, so one matrix product takes many oscillators from block to block. A {@link BlockSearch} then steps through only
 * those blocks in which a peak could lie.
 */
public final class SampledMotion {
    static final int BLOCK = 32;

    /** Beyond this damping the two roots lie too close together for one coordinate to stand for both. */
    private static final double HEAVIEST = 0.95;

    private static final int GROUP = 32;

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
    private final double[] columns;

    /** What to find: whether more than the displacement, and whether between the samples. */
    public record Wanted(boolean everything, boolean continuous) {}

    public SampledMotion(double step, double[] values) {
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

    /** Whether {@link #peaks} can take an oscillator. */
    public static boolean suits(Oscillator oscillator) {
        return Double.isFinite(oscillator.omega()) && oscillator.zeta() <= HEAVIEST;
    }

    /** The peaks of each oscillator, with the free vibration after the last sample. */
    public List<OscillatorPeaks> peaks(List<Oscillator> oscillators, Wanted wanted, Progress progress) {
        OscillatorPeaks[] peaks = new OscillatorPeaks[oscillators.size()];
        Queue<double[]> spare = new ConcurrentLinkedQueue<>();
        Parallel.forEach(Math.ceilDiv(peaks.length, GROUP), progress, (group, _) -> {
            int first = group * GROUP;
            int count = Math.min(GROUP, peaks.length - first);
            List<BlockSearch> searches = oscillators.subList(first, first + count).stream()
                    .map(oscillator -> new BlockSearch(this, oscillator, wanted))
                    .toList();
            double[] weights = new double[2 * count * (BLOCK + 1)];
            for (int k = 0; k < count; k++) {
                searches.get(k).writeWeights(weights, 2 * k * (BLOCK + 1));
            }
            double[] gains = Objects.requireNonNullElseGet(
                    spare.poll(), () -> new double[2 * Math.min(GROUP, peaks.length) * (blocks + 1)]);
            if (blocks > 0) {
                Blas.multiply(
                        true,
                        false,
                        blocks,
                        2 * count,
                        BLOCK + 1,
                        1,
                        new Panel(columns, 0, BLOCK + 1),
                        new Panel(weights, 0, BLOCK + 1),
                        0,
                        new Panel(gains, 1, blocks + 1));
            }
            for (int k = 0; k < count; k++) {
                peaks[first + k] = searches.get(k).search(gains, 2 * k * (blocks + 1));
            }
            spare.add(gains);
        });
        return Arrays.asList(peaks);
    }
}
