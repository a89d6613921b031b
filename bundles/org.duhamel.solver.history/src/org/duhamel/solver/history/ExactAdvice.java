package org.duhamel.solver.history;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.duhamel.analysis.SelfCheck;
import org.duhamel.analysis.accuracy.Answers;
import org.duhamel.mechanics.Magnitudes;
import org.duhamel.mechanics.Response;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.ExactResponse;
import org.duhamel.numerics.history.Extremes;
import org.duhamel.numerics.history.PoleSystem;

/** The warnings that go with an exact response. */
record ExactAdvice(Transient task) {
    /** How far beyond the end to look for higher peaks, in fundamental periods. */
    private static final int PERIODS_AHEAD = 10;

    /** @param extremes those of the watched responses, which start with the outputs */
    void on(ExactSolution solution, List<Extremes> extremes) {
        warnOfImpulses(solution.whole, solution.grid.duration());
        warnOfDoubt(extremes, solution.scales);
        solution.reactions.advise(List.of(Vectors.of(
                extremes.size(), o -> Magnitudes.denoised(extremes.get(o).peak(), solution.scales[o]))));
    }

    /** @param period the fundamental one, or zero */
    void warnOfLaterPeaks(
            PoleSystem whole,
            ExactResponse response,
            double[] scales,
            double duration,
            double period,
            Progress progress) {
        if (task.loadsAreKnownBeyond(duration)) {
            double ahead = Math.min(Math.max(duration, Timeline.signalsEnd(task)), 2 * duration)
                    + (period > 0 ? PERIODS_AHEAD * period : duration);
            task.warnOfLaterPeaks(response.extremes(), response.continued(whole, duration, ahead, progress), scales);
        }
    }

    void warnOfImpulses(PoleSystem whole, double duration) {
        int[] sharp = Vectors.indices(
                whole.inputs().size(), s -> whole.inputs().get(s).isImpulsive(duration));
        List<String> labels = IntStream.range(0, task.responses().size())
                .filter(o -> !task.responses().get(o).isDisplacement()
                        && Arrays.stream(sharp).anyMatch(s -> whole.direct().get(s, o) != 0))
                .mapToObj(o -> task.responses().get(o).label())
                .toList();
        if (!labels.isEmpty()) {
            task.warn(
                    Code.ACCURACY,
                    "Where the load or its slope jumps, there is an infinite impulse in " + Wording.all(labels)
                            + ". The values given are those between the jumps. Smooth the signal, or report the total motion of a mass.");
        }
    }

    private void warnOfDoubt(List<Extremes> extremes, double[] scales) {
        for (int o = 0; o < task.responses().size(); o++) {
            if (extremes.get(o).doubt()
                    > SelfCheck.AIM * Math.max(extremes.get(o).peak(), Answers.NEGLIGIBLE * scales[o])) {
                Response response = task.responses().get(o);
                task.warn(
                        Code.ACCURACY,
                        "'" + response.label()
                                + "' rings so fast that the search for its peak was cut short, and the "
                                + "true peak may be up to "
                                + response.unit().format(extremes.get(o).doubt())
                                + " higher. Add damping, or use fewer 'modes'.");
                return;
            }
        }
    }
}
