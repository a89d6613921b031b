package org.duhamel.signals.fitting;

import java.util.Arrays;
import org.duhamel.numerics.Vectors;

/**
 * Keeps the ground's acceleration below a spectrum that falls towards short periods. Stiff oscillators follow the
 * ground there, so their peaks come down only if its crests do, over their whole width.
 *
 * @param level infinite where the spectrum sets no limit
 */
record PeakLimit(double level) {
    /** The part of the record above this share of the level makes its crests. */
    private static final double CREST = 0.8;

    private static final double MOST_CHANGE = 0.15;

    /** @param wanted the spectrum, from its shortest period on */
    static PeakLimit of(double[] wanted) {
        return new PeakLimit(wanted[0] < 0.9 * Vectors.maxAbs(wanted) ? 0.98 * wanted[0] : Double.POSITIVE_INFINITY);
    }

    /** Asks that the mean of each crest does not rise by more than its top has room for. */
    void demand(WaveletAdjustment change, double[] record) {
        int first = 0;
        for (int i = 0; i < record.length; i++) {
            if (Math.abs(record[i]) <= CREST * level || record[i] * record[first] < 0) {
                if (i > first) {
                    double[] crest = Arrays.copyOfRange(record, first, i);
                    double[] mean = Vectors.of(crest.length, _ -> 1.0 / crest.length);
                    double excess = Math.min(MOST_CHANGE, Vectors.maxAbs(crest) / level - 1);
                    change.require(mean, i - 1, -Math.signum(crest[0]) / level, excess);
                }
                first = Math.abs(record[i]) <= CREST * level ? i + 1 : i;
            }
        }
    }

    /** A change, less what it would leave of the record above the level. */
    double[] clipped(double[] change, double[] record) {
        return Vectors.of(record.length, i -> Math.max(-level - record[i], Math.min(level - record[i], change[i])));
    }
}
