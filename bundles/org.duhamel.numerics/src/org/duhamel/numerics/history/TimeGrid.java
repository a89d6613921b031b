package org.duhamel.numerics.history;

import org.duhamel.numerics.Vectors;

/** Evenly spaced times from zero, up to a duration that need not be one of them. */
public record TimeGrid(double step, double duration) {
    /** The number of times, zero included. */
    public int count() {
        return (int) Math.min(Integer.MAX_VALUE - 1, Math.floor(duration / step * (1 + 1e-12))) + 1;
    }

    /** Dividing by a whole rate gives 0.06 where multiplying by 0.02 would give 0.06000000000000001. */
    public double time(int index) {
        double rate = Math.rint(1 / step);
        return Math.abs(rate * step - 1) < 1e-15 ? index / rate : index * step;
    }

    public double[] times() {
        return Vectors.of(count(), this::time);
    }

    /** Two times this close differ only by rounding. */
    static double tolerance(double time) {
        return 16 * Math.ulp(time);
    }
}
