package org.duhamel.signals.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.duhamel.analysis.SpectrumTarget;
import org.duhamel.numerics.Vectors;
import org.hipparchus.complex.Complex;

/**
 * The pseudo-acceleration of a damped oscillator at the samples of a record. It is ω²/ω_d times the imaginary part of
 * z, with ż = λ·z + a, which is stepped exactly for straight lines between the samples.
 */
final class SampledOscillator {
    /** In so many periods a free vibration falls to 0.2%. */
    private static final int MEMORY = 20;

    private static final double NEAR = 0.7;

    private final Complex decay;
    private final Complex byStart;
    private final Complex byEnd;

    /** The samples in one period, within which a free vibration has its peak. */
    private final int ringing;

    /** @param value with its sign, and read between the samples */
    record Peak(int sample, double value) {}

    SampledOscillator(double period, double step) {
        double zeta = SpectrumTarget.DAMPING;
        double turn = 2 * Math.PI * step / period;
        Complex x = new Complex(-zeta * turn, Math.sqrt(1 - zeta * zeta) * turn);
        double scale = turn * turn / x.getImaginary();
        decay = x.exp();
        Complex whole = decay.subtract(1).divide(x);
        byEnd = whole.subtract(1).divide(x).multiply(scale);
        byStart = whole.multiply(scale).subtract(byEnd);
        ringing = (int) Math.ceil(period / step);
    }

    /** From rest, at so many samples. The record is zero beyond its end. */
    private double[] history(double[] record, int count) {
        double[] history = new double[count];
        double re = 0;
        for (int i = 1; i < count; i++) {
            double start = i <= record.length ? record[i - 1] : 0;
            double end = i < record.length ? record[i] : 0;
            double im = history[i - 1];
            history[i] = decay.getReal() * im
                    + decay.getImaginary() * re
                    + (byStart.getImaginary() * start + byEnd.getImaginary() * end);
            re = decay.getReal() * re - decay.getImaginary() * im + (byStart.getReal() * start + byEnd.getReal() * end);
        }
        return history;
    }

    /**
     * What one unit of each sample adds to the response at the last of them. It reaches back until that has died away,
     * or over so many samples.
     */
    double[] influence(int most) {
        double[] influence = new double[Math.min(most, MEMORY * ringing)];
        int last = influence.length - 1;
        influence[last] = byEnd.getImaginary();
        Complex term = decay.multiply(byEnd).add(byStart);
        for (int i = last - 1; i >= 0; i--) {
            influence[i] = term.getImaginary();
            term = term.multiply(decay);
        }
        return influence;
    }

    /** The local peaks near the highest, in falling order. Each is that of a parabola through three samples. */
    List<Peak> peaks(double[] record) {
        double[] history = history(record, record.length + ringing);
        List<Peak> peaks = new ArrayList<>();
        double least = NEAR * Vectors.maxAbs(history);
        for (int i = 1; i + 1 < history.length; i++) {
            double size = Math.abs(history[i]);
            if (size >= least && size > Math.abs(history[i - 1]) && size >= Math.abs(history[i + 1])) {
                double slope = history[i + 1] - history[i - 1];
                peaks.add(new Peak(
                        i, history[i] - slope * slope / (8 * (history[i + 1] - 2 * history[i] + history[i - 1]))));
            }
        }
        peaks.sort(Comparator.comparingDouble(peak -> -Math.abs(peak.value)));
        return peaks;
    }
}
