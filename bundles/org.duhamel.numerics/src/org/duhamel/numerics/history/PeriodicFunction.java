package org.duhamel.numerics.history;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Parallel;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;

/**
 * The first period of a function, repeated for ever, as its mean plus an alternating part. The derivatives of that part
 * keep the impulses of its jumps, including the jump from the end of one period to the start of the next.
 */
public final class PeriodicFunction {
    /** A knot within this share of the period from either end is that end. */
    private static final double AT_END = 1e-9;

    /** The number of harmonics that are integrated together. */
    private static final int GROUP = 256;

    /** A harmonic below this share of the mean magnitude is the error with which a formula is followed. */
    private static final double ABSENT = 2e-9;

    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(4, 0, 1);

    private final double period;
    private final double mean;
    private final double magnitude;
    private final double variance;
    private final Waveform alternating;

    /** Impulses in the function itself are left out. */
    public PeriodicFunction(Waveform function, double period) {
        this.period = period;
        double near = AT_END * period;
        int first = Vectors.indices(function.knotCount(), k -> function.knot(k) <= near).length - 1;
        int pieces = Vectors.indices(function.knotCount(), k -> function.knot(k) < period - near).length - first;
        double[] knots = Vectors.of(pieces + 1, k -> k == 0 ? 0 : k == pieces ? period : function.knot(first + k));
        double[][] terms = new double[Math.max(1, function.termCount())][];
        Arrays.setAll(terms, p -> Vectors.of(pieces, k -> function.polynomial(p, first + k, knots[k])));
        Waveform.Tone tone = first == 0 ? function.tone() : Waveform.Tone.NONE;

        double level = area(knots, terms, tone) / period;
        mean = level;
        Arrays.setAll(terms[0], k -> terms[0][k] - level);
        alternating = new Waveform(knots, terms, tone, 0, true);
        magnitude = average(value -> Math.abs(level + value));
        variance = average(value -> value * value);
    }

    private static double area(double[] knots, double[][] terms, Waveform.Tone tone) {
        double[] areas = Vectors.of(knots.length - 1, k -> {
            double length = knots[k + 1] - knots[k];
            double sum = 0;
            for (int p = terms.length - 1; p >= 0; p--) {
                sum = (terms[p][k] + sum) * length / (p + 1);
            }
            return sum;
        });
        return Arrays.stream(areas).sum()
                + (tone.amplitude() == 0
                        ? 0
                        : (tone.derivative(1, 0) - tone.derivative(1, knots[1])) / (tone.omega() * tone.omega()));
    }

    /** The mean over the period of a function of the alternating part, by Gauss's rule on each piece or each radian. */
    private double average(DoubleUnaryOperator function) {
        double sum = 0;
        for (int k = 0; k + 1 < alternating.knotCount(); k++) {
            double length = alternating.knot(k + 1) - alternating.knot(k);
            int panels = k == 0 ? (int) Math.clamp(Math.ceil(alternating.omega() * length), 1, 1e6) : 1;
            for (int panel = 0; panel < panels; panel++) {
                for (int g = 0; g < GAUSS.getNumberOfPoints(); g++) {
                    double time = alternating.knot(k) + (panel + GAUSS.getPoint(g)) * length / panels;
                    sum += GAUSS.getWeight(g)
                            * length
                            / panels
                            * function.applyAsDouble(alternating.derivative(0, k, time));
                }
            }
        }
        return sum / period;
    }

    /** The mean square of the alternating part. */
    public double variance() {
        return variance;
    }

    public double mean() {
        return mean;
    }

    /** About the mean of the function's magnitude, which no harmonic can exceed by more than twice. */
    public double magnitude() {
        return magnitude;
    }

    /**
     * A derivative of the alternating part, over one period.
     *
     * @param derivative below zero for an integral, which is the one whose mean is zero
     */
    public Waveform alternating(int derivative) {
        return derivative >= 0
                ? alternating.differentiated(derivative)
                : new PeriodicFunction(alternating.differentiated(-1), period).alternating(derivative + 1);
    }

    /**
     * The exact complex amplitudes A of the harmonics in a range, with f = mean + Σ Re(A·e^(inΩt)). An undamped pole at
     * the frequency of a harmonic gathers ½·A·period in one period.
     *
     * @param from the first harmonic, counted from 1
     */
    public List<Complex> harmonics(int from, int count, Progress progress) {
        Complex[] amplitudes = new Complex[count];
        Parallel.forEach(Math.ceilDiv(count, GROUP), progress, (group, part) -> {
            int start = group * GROUP;
            int size = Math.min(GROUP, count - start);
            ComplexMatrix end = PeriodicState.fromRest(
                            new ComplexMatrix(
                                    new Matrix(size, 1),
                                    Matrix.of(size, 1, (k, _) -> 2 * Math.PI * (from + start + k) / period)),
                            List.of(alternating),
                            new ComplexMatrix(Matrix.of(size, 1, (_, _) -> 2 / period), new Matrix(size, 1)),
                            new TimeGrid(period, period),
                            part)
                    .end();
            for (int k = 0; k < size; k++) {
                amplitudes[start + k] = end.get(k, 0).norm() > ABSENT * magnitude ? end.get(k, 0) : Complex.ZERO;
            }
        });
        return Arrays.asList(amplitudes);
    }
}
