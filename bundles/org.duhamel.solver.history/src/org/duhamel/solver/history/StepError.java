package org.duhamel.solver.history;

import java.util.List;
import java.util.stream.IntStream;
import org.duhamel.analysis.SelfCheck;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Magnitudes;
import org.duhamel.mechanics.Response;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Extremes;
import org.duhamel.numerics.stepping.Recorder;

/**
 * How far two runs lie apart, of which the second took half the step.
 *
 * @param peaks by output, the change of its extremes as a fraction of its peak
 * @param histories likewise the largest change in any row
 */
record StepError(double[] peaks, double[] histories) {
    /**
     * @param least for each output, the least size that its error is relative to, so that noise has none
     * @param factor what to multiply the changes by
     */
    static StepError between(Recorder coarse, Recorder fine, double[] least, double factor) {
        StepError error = new StepError(new double[least.length], new double[least.length]);
        for (int o = 0; o < least.length; o++) {
            Extremes first = coarse.extremes(o);
            Extremes second = fine.extremes(o);
            double scale = factor / Math.max(Math.max(first.peak(), second.peak()), least[o] + 1e-300);
            double[] changes = coarse.history(o).clone();
            Vectors.addTo(changes, -1, fine.history(o));
            error.peaks[o] =
                    scale * Math.max(Math.abs(first.max() - second.max()), Math.abs(first.min() - second.min()));
            error.histories[o] = scale * Vectors.maxAbs(changes);
        }
        return error;
    }

    /**
     * Whether peaks that agree may do so by chance, since the two runs are far apart where the coarse one has its own.
     */
    static boolean isChance(Recorder coarse, Recorder fine, double[] least) {
        return IntStream.range(0, least.length).anyMatch(o -> {
            int row = Vectors.indexOfLargest(coarse.history(o));
            return Math.abs(coarse.history(o)[row] - fine.history(o)[row])
                    > SelfCheck.LIMIT * Math.max(fine.extremes(o).peak(), least[o]);
        });
    }

    double ofPeaks() {
        return Vectors.maxAbs(peaks);
    }

    double ofHistories() {
        return Vectors.maxAbs(histories);
    }

    /** For each output, the error by which it is judged. A history may drift in phase ten times as far as a peak. */
    double[] judged() {
        return Vectors.of(peaks.length, o -> Math.max(peaks[o], histories[o] / 10));
    }

    String fact() {
        return "The step's error is estimated at " + Wording.percent(shown(ofPeaks())) + " in the peaks, and at "
                + Wording.percent(shown(ofHistories())) + " of a peak in the histories.";
    }

    Table table(List<Response> outputs) {
        return Table.named("accuracy")
                .texts("response", Lists.map(outputs, Response::label))
                .numbers("peak_error", Unit.NONE, peaks.length, o -> shown(peaks[o]))
                .numbers("history_error", Unit.NONE, peaks.length, o -> shown(histories[o]))
                .build();
    }

    private static double shown(double error) {
        return Magnitudes.denoised(error, 1);
    }
}
