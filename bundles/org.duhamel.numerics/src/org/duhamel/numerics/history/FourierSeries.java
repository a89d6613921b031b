package org.duhamel.numerics.history;

import java.util.List;
import org.duhamel.numerics.Vectors;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * mean + Σ Re(A·e^(inΩt)), over so many harmonics.
 *
 * @param amplitudes A, from the first harmonic on
 */
public record FourierSeries(double period, double mean, List<Complex> amplitudes) {
    private static final int FEWEST_PIECES = 2048;

    /**
     * One period of it in cubic pieces, which have its value and its slope at their ends.
     *
     * @param perCycle the least number of pieces to a cycle of the highest harmonic. With 8 they follow that harmonic
     *     to 10⁻³, and with 32 to 4·10⁻⁶.
     */
    public Waveform waveform(int perCycle) {
        int pieces = Math.max(FEWEST_PIECES, 2 * Integer.highestOneBit(perCycle * amplitudes.size() - 1));
        double[] values = samples(pieces, false);
        double[] slopes = samples(pieces, true);
        double h = period / pieces;
        double[][] terms = {Vectors.of(pieces, k -> mean + values[k]), slopes, new double[pieces], new double[pieces]};
        for (int k = 0; k < pieces; k++) {
            int next = (k + 1) % pieces;
            double chord = (values[next] - values[k]) / h;
            terms[2][k] = 2 * (3 * chord - 2 * slopes[k] - slopes[next]) / h;
            terms[3][k] = 6 * (slopes[k] + slopes[next] - 2 * chord) / (h * h);
        }
        return new Waveform(Vectors.of(pieces + 1, k -> k * h), terms, Waveform.Tone.NONE, 0);
    }

    private double[] samples(int count, boolean rate) {
        double[][] parts = new double[2][count];
        for (int n = 1; n <= amplitudes.size(); n++) {
            Complex term =
                    amplitudes.get(n - 1).multiply(rate ? new Complex(0, 2 * Math.PI * n / period) : Complex.ONE);
            // The real part of a sum is that of its conjugate, which the forward transform gives.
            parts[0][n] = term.getReal();
            parts[1][n] = -term.getImaginary();
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        return parts[0];
    }
}
