package org.duhamel.signals.fitting;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.duhamel.analysis.Samples;
import org.duhamel.numerics.Vectors;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** The broad changes that a record gets before it is matched in detail. */
final class RecordShaping {
    /** The gain is smoothed over this share of the period, so that it does not smear the record in time. */
    private static final double SMOOTHING = 0.08;

    /** The most by which one round changes an amplitude. */
    private static final double MOST_GAIN = 5;

    /** The share of a record over which each of its ends fades. */
    private static final double FADE = 0.01;

    /** A record starts to shake when it has this share of its Arias intensity. */
    private static final double ONSET = 1e-2;

    private RecordShaping() {}

    /** Rises smoothly from 0 at x = 0 to 1 at x = 1. */
    static double ramp(double x) {
        return x <= 0 ? 0 : x >= 1 ? 1 : x * x * x * (10 + x * (6 * x - 15));
    }

    /**
     * Divides the Fourier amplitudes by the smoothed ratio of the record's spectrum to the target. Beyond the periods a
     * gain above one fades out within an octave, and a lower one stays.
     */
    static double[] shaped(Samples record, double[] periods, double[] ratios) {
        double[] places = Vectors.map(periods, Math::log);
        double[] logs = Vectors.map(ratios, ratio -> -Math.log(Math.clamp(ratio, 1 / MOST_GAIN, MOST_GAIN)));
        double[] gains = Vectors.of(places.length, k -> {
            double[] weights = Vectors.of(places.length, i -> {
                double distance = (places[i] - places[k]) / SMOOTHING;
                return Math.abs(distance) > 5 ? 0 : Math.exp(-distance * distance / 2);
            });
            return Vectors.dot(weights, logs) / Arrays.stream(weights).sum();
        });
        return filtered(record, period -> {
            double place = Math.log(period);
            int found = Arrays.binarySearch(places, place);
            double gain = gains[Math.min(places.length - 1, found >= 0 ? found : -found - 1)];
            double beyond = Math.max(places[0] - place, place - places[places.length - 1]) / Math.log(2);
            return Math.exp(gain > 0 ? gain * (1 - ramp(beyond)) : gain);
        });
    }

    /** @param gain the factor on the Fourier amplitude at each period */
    static double[] filtered(Samples record, DoubleUnaryOperator gain) {
        int count = record.values().length;
        int length = 2 * Integer.highestOneBit(2 * count - 1);
        double[][] parts = {Arrays.copyOf(record.values(), length), new double[length]};
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k < length; k++) {
            double factor = gain.applyAsDouble(length * record.step() / Math.min(k, length - k));
            parts[0][k] *= factor;
            parts[1][k] *= factor;
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
        return Arrays.copyOf(parts[0], count);
    }

    /**
     * The record with its ends faded to zero, less the straight line, faded alike, that leaves the ground no velocity
     * and no displacement at the end.
     */
    static double[] atRest(double[] record) {
        int last = record.length - 1;
        double[] level = window(last);
        double[] lever = Vectors.of(last + 1, i -> i - last / 2.0);
        double[] tilt = Vectors.of(last + 1, i -> level[i] * lever[i]);
        double[] faded = Vectors.of(last + 1, i -> level[i] * record[i]);
        Vectors.addTo(faded, -Arrays.stream(faded).sum() / Arrays.stream(level).sum(), level);
        Vectors.addTo(faded, -Vectors.dot(faded, lever) / Vectors.dot(tilt, lever), tilt);
        return faded;
    }

    /** How freely each sample may change: hardly before the shaking starts, and not at all at the ends. */
    static double[] freedom(double[] record) {
        double[] window = window(record.length - 1);
        double onset = ONSET * Vectors.dot(record, record);
        double sum = 0;
        for (int i = 0; i < record.length; i++) {
            sum += record[i] * record[i];
            window[i] *= window[i] * Math.clamp(sum / onset, 0.01, 1);
        }
        return window;
    }

    /** One, but for ends that fade to zero. */
    static double[] window(int last) {
        double fade = Math.max(2, FADE * last);
        return Vectors.of(last + 1, i -> ramp(i / fade) * ramp((last - i) / fade));
    }
}
