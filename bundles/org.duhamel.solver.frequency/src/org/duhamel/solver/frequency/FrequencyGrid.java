package org.duhamel.solver.frequency;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.duhamel.analysis.Curve;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;

/** Frequencies in Hz that crowd around each resonance, so that none is stepped over however light its damping. */
final class FrequencyGrid {
    private static final int GAUSS_POINTS = 6;

    /** The nearest that a drawing comes to an undamped resonance, as a fraction of its frequency. */
    private static final double UNDAMPED = 2e-3;

    private final double[] centres;
    private final double[] widths;

    /** @param roots in rad/s */
    FrequencyGrid(List<Complex> roots) {
        centres = Vectors.of(roots, root -> root.getImaginary() / (2 * Math.PI));
        widths = Vectors.of(roots, root -> decay(root) / (2 * Math.PI));
    }

    /** Points between corners. Each step is a share of the distance to the nearest root in the complex plane. */
    private double[] march(double[] corners, double share, DoubleUnaryOperator weight) {
        DoubleStream.Builder points = DoubleStream.builder().add(corners[0]);
        for (int k = 1; k < corners.length; k++) {
            double end = corners[k];
            for (double at = corners[k - 1]; at < end; ) {
                double distance = Math.max(at / 4, 1e-6 * end);
                for (int p = 0; p < centres.length; p++) {
                    double offset = Math.abs(at - centres[p]);
                    distance = offset < distance ? Math.min(distance, Math.hypot(offset, widths[p])) : distance;
                }
                double step = Math.min(Math.max(share * distance, 1e-12 * end), end - at);
                for (int halving = 0;
                        halving < 8 && isSteep(weight.applyAsDouble(at), weight.applyAsDouble(at + step));
                        halving++) {
                    step /= 2;
                }
                at = end - at - step <= 1e-12 * end ? end : at + step;
                points.add(at);
            }
        }
        return points.build().toArray();
    }

    private static boolean isSteep(double first, double second) {
        return first > 0 && second > 0 && Math.max(first / second, second / first) > 5;
    }

    /** Points that draw the response well, each natural frequency and each oscillator's peak among them. */
    double[] forDrawing(double[] corners) {
        DoubleStream peaks = IntStream.range(0, centres.length)
                .filter(p -> centres[p] > widths[p])
                .boxed()
                .flatMapToDouble(p -> DoubleStream.of(
                        Math.hypot(centres[p], widths[p]), Math.sqrt(centres[p] * centres[p] - widths[p] * widths[p])));
        return DoubleStream.concat(
                        Arrays.stream(march(corners, 0.1, _ -> 0)),
                        peaks.filter(at -> at > corners[0] && at < corners[corners.length - 1]))
                .filter(at -> IntStream.range(0, centres.length)
                        .noneMatch(p -> Math.abs(widths[p] - UNDAMPED * centres[p]) <= 1e-12 * centres[p]
                                && Math.abs(at - centres[p]) < widths[p]))
                .sorted()
                .distinct()
                .toArray();
    }

    /**
     * The integrals of functions times a density, by Gauss's rule on panels that lie well clear of every root.
     *
     * @param functions gives them all at a frequency
     */
    double[] integrate(Curve density, int count, DoubleFunction<double[]> functions, Progress progress) {
        double[] edges = march(density.corners(), 0.6, at -> density.at(at, 0));
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(GAUSS_POINTS, 0, 1);
        double[] sums = new double[count];
        for (int panel = 1; panel < edges.length; panel++) {
            double width = edges[panel] - edges[panel - 1];
            for (int g = 0; g < GAUSS_POINTS; g++) {
                double at = edges[panel - 1] + width * rule.getPoint(g);
                Vectors.addTo(sums, width * rule.getWeight(g) * density.at(at, 0), functions.apply(at));
            }
            progress.at((double) panel / edges.length);
        }
        return sums;
    }

    private static double decay(Complex root) {
        return -root.getReal() > 1e-9 * root.getImaginary() ? -root.getReal() : UNDAMPED * root.getImaginary();
    }
}
