package org.duhamel.solver.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Response;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.stepping.Recorder;

/**
 * How far two runs lie apart, of which the second took half the step.
 *
 * @param peaks by output, the change of its extremes as a fraction of its peak
 * @param histories likewise the largest change in any row
 */
record StepError(double[] peaks, double[] histories) {
    /** @param factor what to multiply the changes by */
    static StepError between(Recorder coarse, Recorder fine, List<Response> outputs, double factor) {
        Map<Unit, Double> largest = new HashMap<>();
        IntStream.range(0, outputs.size())
                .forEach(o ->
                        largest.merge(outputs.get(o).unit(), fine.extremes(o).peak(), Math::max));
        // An output that symmetry makes zero is mere rounding beside the others.
        double[] scales = Vectors.of(
                outputs.size(),
                o -> factor
                        / Math.max(
                                Math.max(
                                        fine.extremes(o).peak(),
                                        coarse.extremes(o).peak()),
                                1e-6 * largest.getOrDefault(outputs.get(o).unit(), 0.0) + 1e-300));
        return new StepError(
                Vectors.of(
                        scales.length,
                        o -> scales[o]
                                * Math.max(
                                        Math.abs(coarse.extremes(o).max()
                                                - fine.extremes(o).max()),
                                        Math.abs(coarse.extremes(o).min()
                                                - fine.extremes(o).min()))),
                Vectors.of(
                        scales.length,
                        o -> scales[o]
                                * Vectors.maxAbs(Vectors.of(
                                        coarse.history(o).length,
                                        row -> coarse.history(o)[row] - fine.history(o)[row]))));
    }

    double ofPeaks() {
        return Vectors.maxAbs(peaks);
    }

    double ofHistories() {
        return Vectors.maxAbs(histories);
    }

    static String percent(double fraction) {
        return Wording.number(100 * fraction, 2) + "%";
    }

    String fact() {
        return "The step's error is estimated at " + percent(ofPeaks()) + " in the peaks, and at "
                + percent(ofHistories()) + " of a peak in the histories.";
    }

    Table table(List<Response> outputs) {
        return Table.named("accuracy")
                .texts("response", outputs.stream().map(Response::label).toList())
                .numbers("peak_error", Unit.NONE, peaks)
                .numbers("history_error", Unit.NONE, histories)
                .build();
    }
}
