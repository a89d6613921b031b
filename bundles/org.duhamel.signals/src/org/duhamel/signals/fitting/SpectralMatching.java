package org.duhamel.signals.fitting;

import java.util.List;
import org.duhamel.analysis.Samples;
import org.duhamel.analysis.Shaking;
import org.duhamel.analysis.SpectrumTarget;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.value.Dimension;
import org.duhamel.numerics.Parallel;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Waveform;

/**
 * Alters a record until its spectrum follows a target. Its Fourier amplitudes are shaped first, which removes the broad
 * misfit and keeps the phases. Then each round adds the {@link WaveletAdjustment} that brings the peaks of closely
 * spaced oscillators into a band about the target. The peaks move meanwhile, so it takes several rounds.
 */
final class SpectralMatching {
    private static final int SHAPINGS = 4;

    /** The period in seconds beyond which what the original holds is taken for drift, unless the target needs it. */
    private static final double SLOWEST = 12;

    /** The misfit at which it stops, and that to which it brings the peaks. */
    private static final double AIM = 0.05;

    private static final double BAND = 0.025;

    /** The spectrum may be off by so much more between the periods at which it is known. */
    private static final double BETWEEN = 0.015;

    /** One round moves a peak by at most this share. */
    private static final double MOST_CHANGE = 0.15;

    /** A round holds every so-manyth period, and those at which the misfit is locally largest. */
    private static final int STRIDE = 5;

    /** So many local peaks of an oscillator are limited, if they reach this share of the target. */
    private static final int SUMMITS = 6;

    private static final double HIGH = 0.88;

    private static final int MOST_ROUNDS = 80;

    /** It gives up after so many rounds without gain; sooner if it is within the tolerance by then. */
    private static final int PATIENCE = 15;

    private static final int PATIENCE_WITHIN = 5;

    private final SpectrumTarget target;
    private final double step;
    private final double[] periods;
    private final double[] wanted;
    private double[] values;

    /** @param misfit the largest one, as a share of the target, and the period at which it is */
    record Outcome(Waveform waveform, double misfit, double period) {
        boolean isWithinTolerance() {
            return Math.abs(misfit) <= SpectrumTarget.TOLERANCE - BETWEEN;
        }
    }

    /** @param seed a record that has been scaled to the target */
    SpectralMatching(Samples seed, SpectrumTarget target) {
        this.target = target;
        step = seed.step();
        values = seed.values();
        periods = target.periods();
        wanted = target.at(periods);
    }

    Outcome run() {
        values = RecordShaping.atRest(values);
        for (int round = 0; round < SHAPINGS; round++) {
            values = RecordShaping.atRest(RecordShaping.shaped(new Samples(step, values), periods, ratios()));
        }
        values = DriftCorrection.removed(new Samples(step, values), Math.max(SLOWEST / 2, 1.5 * target.to()));
        PeakLimit limit = PeakLimit.of(wanted);
        double[] freedom = RecordShaping.freedom(values);
        Outcome best = new Outcome(Waveform.step(), Double.POSITIVE_INFINITY, 0);

        int idle = 0;
        for (int round = 0;
                round < MOST_ROUNDS && idle < (best.isWithinTolerance() ? PATIENCE_WITHIN : PATIENCE);
                round++) {
            double[] misfits = Vectors.map(ratios(), ratio -> ratio - 1);
            int worst = Vectors.indexOfLargest(misfits);
            idle = Math.abs(misfits[worst]) < 0.99 * Math.abs(best.misfit) ? 0 : idle + 1;
            if (Math.abs(misfits[worst]) < Math.abs(best.misfit)) {
                best = new Outcome(Waveform.sampled(step, values), misfits[worst], periods[worst]);
            }
            if (Math.abs(best.misfit) <= AIM) {
                break;
            }
            WaveletAdjustment change = new WaveletAdjustment(freedom);
            int[] controlled = controlled(misfits, round);
            Summits[] summits = new Summits[controlled.length];
            Parallel.forEach(summits.length, Progress.NONE, (i, _) -> summits[i] = summits(periods[controlled[i]]));
            for (int i = 0; i < summits.length; i++) {
                demand(change, summits[i], wanted[controlled[i]], 1 + misfits[controlled[i]]);
            }
            limit.demand(change, values);
            Samples added = new Samples(step, limit.clipped(change.solve(), values));
            Vectors.addTo(values, 1, DriftCorrection.removedFromChange(added, target.to()));
        }
        return best;
    }

    private double[] ratios() {
        Signal signal = new Samples(step, values).signal("", Dimension.ACCELERATION);
        double end = signal.end().orElseThrow();
        return target.ratios(new Shaking(signal, () -> signal.waveform().apply(end), end), periods, Progress.NONE);
    }

    private record Summits(List<SampledOscillator.Peak> peaks, double[] influence) {}

    private Summits summits(double period) {
        SampledOscillator oscillator = new SampledOscillator(period, step);
        return new Summits(oscillator.peaks(values), oscillator.influence(2 * values.length));
    }

    private static int[] controlled(double[] misfits, int round) {
        int last = misfits.length - 1;
        return Vectors.indices(
                misfits.length,
                k -> k == 0
                        || k == last
                        || (k + 2 * round) % STRIDE == 0
                        || Math.abs(misfits[k]) > BAND
                                && Math.abs(misfits[k])
                                        >= Math.max(Math.abs(misfits[k - 1]), Math.abs(misfits[k + 1])));
    }

    /**
     * Demands that one oscillator's highest peak lies above the band's floor, and all its high ones below its ceiling.
     *
     * @param ratio its exact peak over the target
     */
    private static void demand(WaveletAdjustment change, Summits summits, double goal, double ratio) {
        List<SampledOscillator.Peak> peaks = summits.peaks;
        double[] influence = summits.influence;
        double ceiling = Math.max(1 + BAND, (1 - MOST_CHANGE) * ratio);
        for (int rank = 0; rank < Math.min(SUMMITS, peaks.size()); rank++) {
            SampledOscillator.Peak peak = peaks.get(rank);
            double height = ratio * Math.abs(peak.value() / peaks.getFirst().value());
            double factor = Math.signum(peak.value()) / goal;
            if (rank == 0) {
                change.require(influence, peak.sample(), factor, Math.min(MOST_CHANGE, 1 - BAND - height));
            }
            if (height > HIGH) {
                change.require(influence, peak.sample(), -factor, height - ceiling);
            }
        }
    }
}
