package org.duhamel.analysis;

import org.duhamel.model.value.Dimension;

/**
 * A function of frequency in SI, such as a design spectrum or a spectral density. One without a dimension takes the
 * model's units where it is used.
 *
 * @param corners in Hz and rising, from the lowest frequency that it covers to the highest, which may be infinite. It
 *     is smooth between them.
 */
public record Curve(String name, Use use, Dimension dimension, double[] corners, Ordinate ordinate) {
    /** What a curve is for. */
    public enum Use {
        /** A response spectrum for whatever damping it is asked for. */
        SPECTRUM,
        /** A response spectrum that holds for 5% damping alone. */
        SPECTRUM_AT_5_PERCENT,
        /** A one-sided density per Hz. */
        DENSITY,
        /** Either. */
        ANY
    }

    /** The value of a curve. */
    @FunctionalInterface
    public interface Ordinate {
        /** @param frequency in Hz, one that the curve covers */
        double at(double frequency, double dampingRatio);

        /** The least value to which a code lets its spectrum be reduced at a frequency in Hz, or zero. */
        default double floor(double frequency) {
            return 0;
        }
    }

    /** The lowest frequency that it covers, in Hz. */
    public double lowest() {
        return corners[0];
    }

    /** The highest frequency that it covers, in Hz. It may be infinite. */
    public double highest() {
        return corners[corners.length - 1];
    }

    /** Whether it has a value at a frequency in Hz. */
    public boolean covers(double frequency) {
        return frequency >= lowest() * (1 - 1e-12) && frequency <= highest() * (1 + 1e-12);
    }

    /** The value in SI at a frequency in Hz and a fraction of critical damping, and zero outside the curve. */
    public double at(double frequency, double dampingRatio) {
        return covers(frequency) ? ordinate.at(Math.clamp(frequency, lowest(), highest()), dampingRatio) : 0;
    }
}
