package org.duhamel.solver.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.duhamel.analysis.accuracy.Answers;
import org.duhamel.mechanics.Magnitudes;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.ExactResponse;
import org.duhamel.numerics.history.Extremes;
import org.duhamel.numerics.history.FourierSeries;
import org.duhamel.numerics.history.PoleSystem;
import org.duhamel.numerics.history.Waveform;
import org.hipparchus.complex.Complex;

/**
 * The steady response to a periodic load, within one set of modes.
 *
 * <p>With viscous damping the whole Fourier series has a sum in closed form, which follows every jump of the load.
 * Hysteretic damping has none. It is solved as the viscous damping of the same strength, plus a series for the
 * difference, whose terms fall off quickly.
 */
final class SteadySolution {
    private static final int FIRST_TERMS = 64;

    /** The series of the difference ends when its last half adds up to less than this share of every peak. */
    private static final double SETTLED = 5e-5;

    /** The same for a run that only checks another, or that has taken far more terms than come cheap. */
    private static final double ROUGHLY_SETTLED = 1.5e-3;

    private static final int CHEAP_TERMS = 256;

    /** The number of outputs whose series are added in one integration. */
    private static final int GROUP = 12;

    final ExactSolution exact;
    final HarmonicTerms terms;

    /** The sum of all harmonics. */
    final Sum whole;

    /** The sum that is reported: that of the given number of harmonics, or else the whole one. */
    final Sum shown;

    private final PeriodicLoad load;
    private final int outputs;

    /** For each output, about how far the series of the difference is from its limit, as a share of its peak. */
    private double[] unsettled;

    private int corrected;

    /** The history and the extremes of each watched response. */
    record Sum(List<double[]> histories, List<Extremes> extremes) {}

    SteadySolution(
            ExactSolution exact,
            PeriodicLoad load,
            double lossFactor,
            OptionalInt given,
            boolean rough,
            Progress progress) {
        this.exact = exact;
        this.load = load;
        outputs = exact.observations.size();
        unsettled = new double[outputs];
        terms = new HarmonicTerms(exact, load, lossFactor);
        whole = lossFactor > 0
                ? hysteretic(rough ? ROUGHLY_SETTLED : SETTLED, progress.part(0, 0.7))
                : new Sum(exact.response.histories(), exact.response.extremes());
        if (given.isEmpty()) {
            shown = whole;
        } else {
            List<Complex[]> series = terms.between(1, given.getAsInt(), true, progress.part(0.7, 0.9));
            shown = sum(PoleSystem.still(outputs), series, this::mean, 32, progress.part(0.9, 1));
        }
    }

    double mean(int output) {
        return Magnitudes.denoised(exact.mean(exact.observations.get(output)), exact.scales[output]);
    }

    private Sum hysteretic(double tolerance, Progress progress) {
        double[] sizes = exact.answers().sizes();
        int count = exact.task.responses().size();
        List<Complex[]> differences = new ArrayList<>();
        int most = Math.clamp(terms.affordable(), 4 * FIRST_TERMS, PeriodicLoad.MOST_HARMONICS);
        // No strong harmonic of the load may lie beyond the series.
        int least = load.holding(1e-2, most, progress.part(0, 0));
        for (int last = FIRST_TERMS / 2; last <= most; last *= 2) {
            int first = differences.size() + 1;
            List<Complex[]> wanted = terms.between(first, last, true, progress.part(0, 0));
            List<Complex[]> viscous = terms.between(first, last, false, progress.part(0, 0));
            double[] added = new double[outputs];
            for (int n = 0; n < wanted.size(); n++) {
                Complex[] term = wanted.get(n);
                for (int o = 0; o < outputs; o++) {
                    term[o] = term[o].subtract(viscous.get(n)[o]);
                    added[o] += term[o].norm();
                }
                differences.add(term);
            }
            unsettled = Vectors.of(
                    count,
                    o -> added[o] == 0 ? 0 : added[o] / Math.max(sizes[o], Answers.NEGLIGIBLE * exact.scales[o]));
            if (first > 1
                    && Vectors.maxAbs(unsettled) <= Math.clamp(SETTLED * last / CHEAP_TERMS, tolerance, ROUGHLY_SETTLED)
                    && last >= least) {
                break;
            }
        }
        corrected = differences.size();
        return sum(exact.whole, differences, _ -> 0, 8, progress);
    }

    /** Adds a Fourier series to each output of a system. */
    private Sum sum(
            PoleSystem system, List<Complex[]> series, IntToDoubleFunction mean, int perCycle, Progress progress) {
        Sum sum = new Sum(new ArrayList<>(), new ArrayList<>());
        for (int first = 0; first < outputs; first += GROUP) {
            int[] group =
                    IntStream.range(first, Math.min(outputs, first + GROUP)).toArray();
            List<Waveform> added = Arrays.stream(group)
                    .mapToObj(o -> new FourierSeries(
                                    load.period(), mean.applyAsDouble(o), Lists.map(series, term -> term[o]))
                            .waveform(perCycle))
                    .toList();
            ExactResponse response = ExactResponse.of(
                    system.seenBy(group).plus(added, Matrix.identity(group.length)),
                    exact.grid,
                    progress.part((double) first / outputs, (double) (first + group.length) / outputs));
            sum.histories.addAll(response.histories());
            sum.extremes.addAll(response.extremes());
        }
        return sum;
    }

    /** The number of harmonics in the series of the difference. */
    int corrected() {
        return corrected;
    }

    double[] unsettled() {
        return unsettled;
    }

    Answers answers(Sum sum) {
        return exact.task.answers(sum.extremes, exact.scales);
    }
}
