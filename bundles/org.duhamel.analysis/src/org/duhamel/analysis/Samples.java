package org.duhamel.analysis;

import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.TimeGrid;
import org.duhamel.numerics.history.Waveform;

/** A signal as values at even steps from time zero to its end, in SI. */
public record Samples(double step, double[] values) {
    private static final int FEWEST = 4096;
    private static final int PER_CYCLE = 64;

    /**
     * When a signal ends.
     *
     * @param key where the signal is named
     * @throws ModelException if it never does
     */
    public static double end(Signal signal, Argument key) {
        return signal.end()
                .orElseThrow(() -> key.error(
                        Code.VALUE,
                        "'" + signal.name()
                                + "' never ends, and a signal with an end is needed here. Give it a 'duration'."));
    }

    /** The samples of a record, or of any other signal at a step that follows it closely. */
    public static Samples of(Signal signal, Argument key) {
        double end = end(signal, key);
        if (end == 0) {
            throw key.error(
                    Code.VALUE, "'" + signal.name() + "' lasts no time, so it has no samples. Give it a later point.");
        }
        Waveform waveform = signal.waveform().apply(end);
        double steps = signal.step().isPresent()
                ? Math.max(1, Math.rint(end / signal.step().getAsDouble()))
                : Math.max(
                        Math.max(FEWEST, waveform.knotCount()),
                        Math.ceil(end * waveform.omega() / (2 * Math.PI) * PER_CYCLE));
        if (steps >= Limits.SAMPLES) {
            throw key.error(
                    Code.LIMIT,
                    "'" + signal.name() + "' would need more than the limit of "
                            + Wording.count(Limits.SAMPLES, "sample") + ". Shorten it.");
        }
        double step = signal.step().stream()
                .filter(own -> Math.abs(own * steps - end) <= 1e-9 * end)
                .findAny()
                .orElse(end / steps);
        Waveform.Cursor cursor = waveform.new Cursor();
        return new Samples(
                step, Vectors.of((int) steps + 1, i -> i == steps ? cursor.before(end) : cursor.after(i * step)));
    }

    public double[] times() {
        return Vectors.of(values.length, new TimeGrid(step, step * (values.length - 1))::time);
    }

    /** Other values at the same step. */
    public Samples with(double[] others) {
        return new Samples(step, others);
    }

    /** The integral from rest, by the trapezoidal rule. */
    public Samples integral() {
        double[] sums = new double[values.length];
        for (int i = 1; i < sums.length; i++) {
            sums[i] = sums[i - 1] + step * (values[i - 1] + values[i]) / 2;
        }
        return with(sums);
    }

    /** Straight lines between the samples. */
    public Signal signal(String name, Dimension dimension) {
        return Signal.sampled(name, dimension, Waveform.sampled(step, values), step);
    }
}
