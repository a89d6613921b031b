package org.duhamel.solver.history;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.Bands;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Magnitudes;
import org.duhamel.mechanics.Response;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.hipparchus.complex.Complex;

/** The table and the charts of the harmonics of a periodic load, and of the response to it. */
final class SeriesResults {
    private static final Unit DEGREE = new Unit("deg", Math.PI / 180);
    private static final int FEWEST = 10;

    private static final int USUALLY_SEARCHED = 1024;

    /** A harmonic is listed if it reaches this share of the largest one of some response. */
    private static final double LISTED = 1e-3;

    /** A chart ends with the last harmonic that can be seen in it. */
    private static final double VISIBLE = 1e-2;

    private final AnalysisContext context;
    private final PeriodicLoad load;
    private final SteadySolution solution;
    private final List<Response> responses;
    private final List<Complex[]> terms;
    private final int rows;
    private final boolean truncated;

    SeriesResults(PeriodicLoad load, SteadySolution solution, OptionalInt given, Progress progress) {
        this.load = load;
        this.solution = solution;
        truncated = given.isPresent();
        context = solution.exact.task.context();
        responses = solution.exact.task.responses();
        terms = solution.terms.between(1, given.orElseGet(() -> searched(progress.part(0, 0))), true, progress);
        rows = given.orElseGet(() -> IntStream.range(0, responses.size())
                .map(o -> reach(sizes(series(o, terms.size())), LISTED))
                .max()
                .orElse(FEWEST));
    }

    /** So many harmonics reach beyond the lowest mode, and hold most of each signal. */
    private int searched(Progress progress) {
        int most = Math.clamp(solution.terms.affordable(), 10 * FEWEST, PeriodicLoad.MOST_HARMONICS);
        double fundamental = Timeline.fundamentalPeriod(solution.exact.basis.modes());
        int count =
                (int) Math.min(most, Math.max(USUALLY_SEARCHED, fundamental > 0 ? 2 * load.period() / fundamental : 0));
        return Math.max(count, load.holding(1e-2, most, progress));
    }

    /** The harmonics of an output, without those that are rounding noise. */
    private List<Complex> series(int output, int count) {
        double scale = solution.exact.scales[output];
        return terms.stream()
                .limit(count)
                .map(term -> Magnitudes.denoised(term[output].norm(), scale) == 0 ? Complex.ZERO : term[output])
                .toList();
    }

    private static double[] sizes(List<Complex> series) {
        return Vectors.of(series, Complex::norm);
    }

    /** The last harmonic above a share of the largest. */
    private static int reach(double[] sizes, double share) {
        double least = share * Vectors.maxAbs(sizes);
        int last = sizes.length;
        while (last > FEWEST && sizes[last - 1] <= least) {
            last--;
        }
        return last;
    }

    Table table() {
        Table.Builder table = Table.named("harmonics")
                .counter("harmonic", rows)
                .numbers("frequency", Unit.HERTZ, rows, n -> (n + 1) / load.period());
        for (int o = 0; o < responses.size(); o++) {
            addColumns(table, responses.get(o).label(), responses.get(o).unit(), series(o, rows));
        }
        for (Signal signal : load.signals()) {
            boolean taken =
                    responses.stream().anyMatch(response -> response.label().equals(signal.name()));
            Unit unit = context.units().unit(signal.dimension());
            String name = signal.name() + (taken ? ".signal" : "");
            addColumns(table, name, unit, load.harmonics(signal, rows, Progress.NONE));
        }
        return table.build();
    }

    private static void addColumns(Table.Builder table, String name, Unit unit, List<Complex> series) {
        table.numbers(name + ".amplitude", unit, sizes(series)).numbers(name + ".phase", DEGREE, series.size(), n -> {
            Complex term = series.get(n);
            // Rounding must not toss the phase between 180° and −180°.
            return Math.atan2(Magnitudes.denoised(term.getImaginary(), term.norm()), term.getReal());
        });
    }

    /** The RMS of each output in the bands that the harmonics fill. */
    Table bands(Bands kind) {
        List<Bands.Band> bands = kind.covering(1 / load.period(), rows / load.period());
        if (!truncated) {
            terms.addAll(solution.terms.between(
                    terms.size() + 1, (int) (bands.getLast().upper() * load.period()), true, Progress.NONE));
        }
        Table.Builder table = Bands.table(bands);
        for (int o = 0; o < responses.size(); o++) {
            double[] sizes = sizes(series(o, terms.size()));
            double[] squares = Vectors.of(
                    bands,
                    band -> IntStream.range(0, sizes.length)
                            .filter(n -> band.holds((n + 1) / load.period()))
                            .mapToDouble(n -> sizes[n] * sizes[n] / 2)
                            .sum());
            table.numbers(responses.get(o).label() + ".rms", responses.get(o).unit(), Vectors.map(squares, Math::sqrt));
        }
        return table.build();
    }

    /** A line spectrum for each output and each signal. */
    static List<Chart> charts(Table table) {
        double[] hertz = table.numbers("frequency");
        return table.columns().stream()
                .filter(column -> column.name().endsWith(".amplitude"))
                .<Chart>map(column -> {
                    double[] sizes = table.numbers(column.name());
                    int count = reach(sizes, VISIBLE);
                    double[] x = Vectors.of(3 * count + 2, i -> (i + 2) / 3 * hertz[0]);
                    double[] y = Vectors.of(3 * count + 2, i -> i % 3 == 2 ? sizes[i / 3] : 0);
                    return new Chart.Curves(
                            "Harmonics of " + column.name().replaceFirst("\\.amplitude$", ""),
                            Chart.Axis.of(table.column("frequency")),
                            Chart.Axis.of(column),
                            List.of(new Chart.Series(column.name(), x, y, true)));
                })
                .toList();
    }
}
