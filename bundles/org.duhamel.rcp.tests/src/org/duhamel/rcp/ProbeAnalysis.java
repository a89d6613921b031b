package org.duhamel.rcp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.duhamel.analysis.Analysis;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Result;
import org.duhamel.numerics.Vectors;

/** An analysis that the views know nothing of, as a plugin's would be. It can also go wrong in several ways. */
public final class ProbeAnalysis implements Analysis {
    /** The threads on which it has been checked or run. */
    static final Set<Thread> THREADS = ConcurrentHashMap.newKeySet();
    /** Lets a stalled run go on. */
    static final Semaphore RELEASE = new Semaphore(0);

    static final Semaphore STALLED = new Semaphore(0);
    /** How often it has been prepared, by its number of points. */
    static final Map<Integer, Integer> PREPARED = new ConcurrentHashMap<>();

    static final int SPIKE = 123_457;

    @Override
    public Computation prepare(AnalysisContext context) {
        THREADS.add(Thread.currentThread());
        int points = context.arguments().get("points").integer();
        PREPARED.merge(points, 1, Integer::sum);
        String how = context.arguments().get("how").word();
        return _ -> {
            THREADS.add(Thread.currentThread());
            switch (how) {
                case "throwing" -> throw new IllegalStateException("a fault of the plugin");
                case "greedily" -> new ArrayList<>(List.of(new long[Integer.MAX_VALUE])).clear();
                case "stalling" -> {
                    STALLED.release();
                    RELEASE.acquireUninterruptibly();
                }
                default -> {}
            }
            return new Result(List.of("Probed."), List.of(), charts(points));
        };
    }

    private static List<Chart> charts(int points) {
        double[] x = Vectors.of(points, i -> i * 1e-3);
        Chart.Axis time = new Chart.Axis("time [s]", false);
        Chart.Axis value = new Chart.Axis("value [m]", false);
        double[] decades = {0, 0.01, 0.1, 1, 10, 100};
        return List.of(
                new Chart.Curves(
                        "Wave",
                        time,
                        value,
                        List.of(new Chart.Series(
                                "wave", x, Vectors.of(points, i -> i == SPIKE ? -7 : Math.sin(0.37 * i)), true))),
                new Chart.Curves(
                        "Loop",
                        value,
                        value,
                        List.of(new Chart.Series(
                                "loop",
                                Vectors.of(points, i -> Math.cos(10 * x[i])),
                                Vectors.of(points, i -> Math.sin(10 * x[i])),
                                true))),
                new Chart.Curves(
                        "Decades",
                        new Chart.Axis("period [s]", true),
                        new Chart.Axis("value [m]", true),
                        List.of(
                                new Chart.Series("broken", decades, new double[] {1, 2, 3, 0, 5, 6}, true),
                                new Chart.Series("poles", decades, decades, false),
                                new Chart.Series("empty", new double[0], new double[0], true)),
                        List.of(new Chart.Series("guide", new double[] {0.01, 100}, new double[] {1, 10}, true))),
                new Chart.Deflections(
                        "Bent",
                        2,
                        List.of("Only shape"),
                        _ -> List.of(new double[] {0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0}),
                        List.of(new double[3])));
    }
}
