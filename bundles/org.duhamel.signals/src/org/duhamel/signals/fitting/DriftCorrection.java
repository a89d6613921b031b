package org.duhamel.signals.fitting;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.duhamel.analysis.Samples;
import org.duhamel.numerics.Vectors;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/**
 * Baseline correction: removes the slow part of an acceleration that makes the ground drift. That part is a piecewise
 * linear function, chosen by least squares to leave the smallest displacement, and none at the end.
 */
final class DriftCorrection {
    private static final int MOST_PIECES = 40;
    private static final int LOOKS = 400;

    /** The weight of the final velocity and displacement. */
    private static final double HEAVY = 1e3;

    private DriftCorrection() {}

    /** @param spacing the least time between the corners of the line */
    static double[] removed(Samples acceleration, double spacing) {
        double[] values = acceleration.values().clone();
        int last = values.length - 1;
        int pieces = Math.clamp((long) (last * acceleration.step() / spacing), 1, MOST_PIECES);
        double[] window = RecordShaping.window(last);
        IntFunction<double[]> hat = corner ->
                Vectors.of(last + 1, i -> window[i] * Math.max(0, 1 - Math.abs((double) i * pieces / last - corner)));
        double[][] effects = new double[pieces + 1][];
        Arrays.setAll(effects, corner -> wandering(hat.apply(corner)));
        double[] heights = new QRDecomposition(
                        MatrixUtils.createRealMatrix(effects).transpose())
                .getSolver()
                .solve(new ArrayRealVector(wandering(values)))
                .toArray();
        IntStream.rangeClosed(0, pieces).forEach(corner -> Vectors.addTo(values, -heights[corner], hat.apply(corner)));
        return RecordShaping.atRest(values);
    }

    /** The displacement at evenly spaced times, and then the weighted final state, over a duration of one. */
    private static double[] wandering(double[] acceleration) {
        int last = acceleration.length - 1;
        Samples velocity = new Samples(1.0 / last, acceleration).integral();
        double[] displacement = velocity.integral().values();
        return Vectors.of(
                LOOKS + 2,
                k -> k < LOOKS
                        ? displacement[(int) ((long) k * last / LOOKS)]
                        : HEAVY * (k == LOOKS ? displacement : velocity.values())[last]);
    }

    /** Takes out what is far slower than the longest period, which would make the ground wander. */
    static double[] removedFromChange(Samples change, double longest) {
        return removed(
                change.with(
                        RecordShaping.filtered(change, period -> RecordShaping.ramp((longest / period - 0.2) / 0.4))),
                1.5 * longest);
    }
}
