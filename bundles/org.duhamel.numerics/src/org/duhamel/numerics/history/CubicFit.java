package org.duhamel.numerics.history;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.duhamel.numerics.NumericalException;
import org.duhamel.numerics.Vectors;

/** Follows a formula with cubic pieces, halving each until it is right to a tolerance. */
public final class CubicFit {
    private static final double TOLERANCE = 1e-9;
    private static final int FIRST_PIECES = 4093;
    private static final int MOST_PIECES = 4_000_000;
    /** Irrational places, so that no periodic formula can agree with the cubic at all of them by accident. */
    private static final double[] PROBES = {0.1270166538, 0.4858682718, 0.8819660113};

    private final DoubleUnaryOperator function;
    private final DoubleStream.Builder pieces = DoubleStream.builder();
    private final double shortest;
    private double largest;
    private int count;

    private CubicFit(DoubleUnaryOperator function, double duration) {
        this.function = function;
        shortest = 1e-12 * duration;
    }

    /** The formula between time zero and a duration. */
    public static Waveform of(DoubleUnaryOperator function, double duration) {
        CubicFit fit = new CubicFit(function, duration);
        for (int k = 0; k < FIRST_PIECES; k++) {
            fit.sample(duration * (k + PROBES[1]) / FIRST_PIECES);
        }
        for (int k = 0; k < FIRST_PIECES; k++) {
            fit.cover(duration * k / FIRST_PIECES, duration * (k + 1) / FIRST_PIECES);
        }
        double[] all = fit.pieces.build().toArray();
        double[][] terms = new double[4][];
        Arrays.setAll(terms, p -> Vectors.of(fit.count, k -> all[5 * k + 1 + p]));
        double[] knots = Vectors.of(fit.count + 1, k -> k == fit.count ? duration : all[5 * k]);
        return new Waveform(knots, terms, Waveform.Tone.NONE, 0);
    }

    private double sample(double time) {
        double value = function.applyAsDouble(time);
        largest = Math.max(largest, Math.abs(value));
        return value;
    }

    /** Newton's forward differences through four evenly spaced points. */
    private void cover(double from, double to) {
        double third = (to - from) / 3;
        double start = sample(from);
        double early = sample(from + third);
        double late = sample(to - third);
        double end = sample(to);
        double d1 = early - start;
        double d2 = late - 2 * early + start;
        double d3 = end - 3 * late + 3 * early - start;
        double error = 0;
        for (double probe : PROBES) {
            double s = 3 * probe;
            double cubic = start + s * (d1 + (s - 1) / 2 * (d2 + (s - 2) / 3 * d3));
            error = Math.max(error, Math.abs(sample(from + s * third) - cubic));
        }
        if (error > TOLERANCE * largest && to - from > shortest) {
            cover(from, (from + to) / 2);
            cover((from + to) / 2, to);
            return;
        }
        if (++count > MOST_PIECES) {
            throw new NumericalException(
                    "The formula varies too fast to follow. Give it a 'step', or a shorter 'duration'.");
        }
        pieces.add(from)
                .add(start)
                .add((d1 - d2 / 2 + d3 / 3) / third)
                .add((d2 - d3) / (third * third))
                .add(d3 / (third * third * third));
    }
}
