package org.duhamel.solver.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.DesignSpectrum;
import org.duhamel.analysis.Oscillators;
import org.duhamel.analysis.Shaking;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Charts;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Statistics;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Magnitudes;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Parallel;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Orbit;
import org.duhamel.numerics.history.SymmetricHull;

/**
 * The RotD spectra of pairs of horizontal components: the least, the median and the greatest pseudo-acceleration over
 * all directions in plan.
 */
record RotatedSpectra(Arguments arguments, SpectrumGrid grid, List<Shaking> firsts, List<Shaking> seconds) {
    private static final String KEY = "orthogonal";
    private static final List<String> COLUMNS = List.of("rotd0", "rotd50", "rotd100");

    /** The median is that of so many directions in half a turn. */
    private static final int DIRECTIONS = 1800;

    /** Empty unless the key {@code orthogonal} is given. */
    static Optional<RotatedSpectra> of(AnalysisContext context, SpectrumGrid grid, List<Shaking> firsts) {
        return context.arguments().find(KEY).map(key -> {
            List<Shaking> seconds = context.shakings(KEY);
            if (seconds.size() != firsts.size()) {
                throw key.error(
                        Code.VALUE,
                        "'signal' gives " + Wording.count(firsts.size(), "record") + ", and 'orthogonal' "
                                + seconds.size() + ". Give one for each, in the same order.");
            }
            return new RotatedSpectra(context.arguments(), grid, firsts, seconds);
        });
    }

    /** The table, and charts that also show each component and any design spectrum. */
    Result solve(boolean continuous, Optional<DesignSpectrum> design, Progress progress) {
        int rows = grid.rows();
        // The three percentiles, and then the two components.
        double[][] found = new double[5][rows];
        seconds.forEach(Shaking::waveform);
        Parallel.forEach(rows, progress, (row, part) -> {
            Shaking first = firsts.get(row / grid.perSignal());
            Shaking second = seconds.get(row / grid.perSignal());
            double end = Math.max(first.end(), second.end());
            boolean sampled = !continuous
                    && first.signal().step().isPresent()
                    && second.signal().step().isPresent();
            SymmetricHull hull =
                    Orbit.of(grid.oscillator(row), first.waveform(), second.waveform(), end, sampled, part);
            double[] reaches = hull.reaches(DIRECTIONS);
            found[0][row] = Magnitudes.denoised(hull.least(), hull.greatest());
            found[1][row] = Statistics.of(reaches).median();
            found[2][row] = hull.greatest();
            found[3][row] = reaches[0];
            found[4][row] = reaches[DIRECTIONS / 2];
        });
        if (!Double.isFinite(Vectors.maxAbs(found[2]))) {
            throw arguments
                    .get(KEY)
                    .error(Code.VALUE, "The response is too large to compute with. Check the signal and its unit.");
        }
        Unit unit = Ordinate.PSA.unit(arguments);
        Table.Builder table = grid.addOscillators(Table.named("rotd"), rows);
        IntStream.range(0, COLUMNS.size()).forEach(k -> table.numbers(COLUMNS.get(k), unit, found[k]));
        table.texts("signal", names(firsts)).texts(KEY, names(seconds));
        int top = Vectors.indexOfLargest(found[1]);
        return new Result(
                List.of("Largest rotd50: " + unit.format(found[1][top]) + " at " + grid.place(top)
                        + ". The two components start together, and the one that ends first is zero from then on."),
                List.of(Oscillators.shownIfShort(table)),
                Lists.of(grid.dampings().length, damping -> chart(found, damping, design)));
    }

    private List<String> names(List<Shaking> records) {
        return Lists.of(
                grid.rows(), row -> records.get(row / grid.perSignal()).signal().name());
    }

    /** The chart at one damping. For several pairs it shows their means. */
    private Chart chart(double[][] found, int damping, Optional<DesignSpectrum> design) {
        Unit unit = Ordinate.PSA.unit(arguments);
        int count = grid.periods().length;
        int pairs = firsts.size();
        List<String> names = new ArrayList<>(COLUMNS);
        if (pairs == 1) {
            names.addAll(List.of(
                    firsts.getFirst().signal().name(),
                    seconds.getFirst().signal().name()));
        }
        double[] along = grid.along();
        List<Chart.Series> series = new ArrayList<>();
        for (int k : new int[] {2, 1, 0, 3, 4}) {
            if (k < names.size()) {
                IntToDoubleFunction mean = point -> IntStream.range(0, pairs)
                                .mapToDouble(pair -> found[k][pair * grid.perSignal() + damping * count + point])
                                .sum()
                        / pairs;
                series.add(Charts.series(names.get(k), along, unit.convert(Vectors.of(count, mean))));
            }
        }
        design.ifPresent(curve -> {
            double[] wanted = Vectors.map(grid.frequencies(), hertz -> curve.at(hertz, grid.dampings()[damping]));
            series.add(Charts.series("design", along, unit.convert(wanted)));
        });
        String title = (pairs == 1 ? "In all directions" : "In all directions, the mean of " + pairs + " pairs,")
                + " at " + grid.dampingName(damping) + " damping";
        return Charts.curves(title, grid.axis(true), new Chart.Axis("psa [" + unit.symbol() + "]", false), series);
    }
}
