package org.duhamel.signals.tools;

import org.duhamel.analysis.DeferrableTool;
import org.duhamel.analysis.Samples;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.numerics.Vectors;

/** A signal less the polynomial in time that fits its samples best, by least squares. */
public final class Baseline implements DeferrableTool {
    private static final int HIGHEST = 10;

    @Override
    public Signal apply(String name, Signal source, Arguments arguments) {
        Samples samples = Samples.of(source, arguments.get("signal"));
        double[] left = samples.values().clone();
        int order = arguments.get("order").integer();
        if (order > HIGHEST || order >= left.length) {
            throw arguments
                    .get("order")
                    .error(
                            Code.VALUE,
                            "'order' can be at most " + Math.min(HIGHEST, left.length - 1)
                                    + ". To remove slow waves, use a filter.");
        }
        // Polynomials that are orthogonal over the samples, by their three-term recurrence, can be removed one by one.
        double[] previous = new double[left.length];
        double[] current = Vectors.of(left.length, _ -> 1);
        double previousSquare = 1;
        for (int degree = 0; degree <= order; degree++) {
            double square = Vectors.dot(current, current);
            Vectors.addTo(left, -Vectors.dot(current, left) / square, current);
            double[] next = Vectors.scaled(-square / previousSquare, previous);
            for (int i = 0; i < next.length; i++) {
                next[i] += (2.0 * i / (next.length - 1) - 1) * current[i];
            }
            previous = current;
            current = next;
            previousSquare = square;
        }
        return samples.with(left).signal(name, source.dimension());
    }
}
