package org.duhamel.numerics.history;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.duhamel.numerics.Lists;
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
    private static final int BLOCK = SampleBlocks.BLOCK;

    /** Beyond this damping the two roots lie too close together for one coordinate to stand for both. */
    private static final double HEAVIEST = 0.95;

    private static final int GROUP = 32;

    private final SampleBlocks samples;

    /** What to find: whether more than the displacement, and whether between the samples. */
    public record Wanted(boolean everything, boolean continuous) {}

    public SampledMotion(double step, double[] values) {
        samples = new SampleBlocks(step, values);
    }

    /** Whether {@link #peaks} can take an oscillator. */
    public static boolean suits(Oscillator oscillator) {
        return Double.isFinite(oscillator.omega()) && oscillator.zeta() <= HEAVIEST;
    }

    /** The peaks of each oscillator, with the free vibration after the last sample. */
    public List<OscillatorPeaks> peaks(List<Oscillator> oscillators, Wanted wanted, Progress progress) {
        OscillatorPeaks[] peaks = new OscillatorPeaks[oscillators.size()];
        int blocks = samples.blocks;
        Queue<double[]> spare = new ConcurrentLinkedQueue<>();
        Parallel.forEach(Math.ceilDiv(peaks.length, GROUP), progress, (group, _) -> {
            int first = group * GROUP;
            int count = Math.min(GROUP, peaks.length - first);
            List<BlockSearch> searches = Lists.map(
                    oscillators.subList(first, first + count),
                    oscillator -> new BlockSearch(samples, oscillator, wanted.everything, wanted.continuous));
            double[] weights = new double[2 * count * (BLOCK + 1)];
            for (int k = 0; k < count; k++) {
                searches.get(k).writeWeights(weights, 2 * k * (BLOCK + 1));
            }
            double[] gains = Objects.requireNonNullElseGet(
                    spare.poll(), () -> new double[2 * Math.min(GROUP, peaks.length) * (blocks + 1)]);
            if (blocks > 0) {
                Blas.multiply(
                        blocks,
                        2 * count,
                        BLOCK + 1,
                        1,
                        new Panel(samples.columns, 0, BLOCK + 1).operand(true),
                        new Panel(weights, 0, BLOCK + 1).operand(false),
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
