package org.duhamel.solver.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.duhamel.analysis.DesignSpectrum;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Charts;
import org.duhamel.analysis.result.Column;
import org.duhamel.analysis.result.Statistics;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;

/**
 * The charts of a spectrum, and the statistics of a suite.
 *
 * @param psa in SI, for every row
 */
record SpectrumCharts(Arguments arguments, SpectrumGrid grid, double[] psa) {
    private static final int MOST_SERIES = 40;

    private Chart.Series series(String name, double[] column, int curve) {
        return Charts.series(name, grid.along(), grid.curve(column, curve));
    }

    /** A series for each signal and damping. */
    private List<Chart.Series> series(double[] column) {
        int dampings = grid.dampings().length;
        IntFunction<String> name =
                curve -> grid.signals().get(curve / dampings) + ", " + grid.dampingName(curve % dampings);
        return Lists.of(
                Math.min(MOST_SERIES, grid.signals().size() * dampings),
                curve -> series(name.apply(curve), column, curve));
    }

    private Chart.Curves chart(String title, String y, boolean logX, boolean logY, List<Chart.Series> series) {
        return Charts.curves(title, grid.axis(logX), new Chart.Axis(y, logY), series);
    }

    List<Chart> of(Table table, List<Ordinate> ordinates) {
        List<Chart> charts = new ArrayList<>();
        Unit unit = Ordinate.PSA.unit(arguments);
        String title = "psa [" + unit.symbol() + "]";
        List<Chart.Series> pseudo = series(unit.convert(psa));
        if (!grid.byFrequency()) {
            charts.add(chart("Pseudo-acceleration", title, false, false, pseudo));
        }
        charts.add(chart("Pseudo-acceleration, on log axes", title, true, true, pseudo));
        charts.add(tripartite());
        for (Ordinate ordinate : List.of(Ordinate.SD, Ordinate.SV, Ordinate.SA)) {
            if (ordinates.contains(ordinate)) {
                String name = ordinate == Ordinate.SD
                        ? "Displacement"
                        : ordinate == Ordinate.SV ? "Relative velocity" : "Total acceleration";
                boolean log = grid.byFrequency();
                Column column = table.column(ordinate.word());
                Chart chart = chart(name, column.header(), log, log, series(table.numbers(ordinate.word())));
                charts.add(log && ordinate == Ordinate.SA ? 0 : charts.size(), chart);
            }
        }
        for (List<Ordinate> pair : List.of(
                List.of(Ordinate.SA_DURING, Ordinate.SA_AFTER), List.of(Ordinate.SA_POSITIVE, Ordinate.SA_NEGATIVE))) {
            if (grid.byFrequency() && ordinates.containsAll(pair)) {
                List<Chart.Series> curves = new ArrayList<>();
                for (Ordinate ordinate : pair) {
                    for (Chart.Series curve : series(table.numbers(ordinate.word()))) {
                        String name = curve.name() + ", " + ordinate.word().substring(3);
                        curves.add(new Chart.Series(name, curve.x(), curve.y(), curve.joined()));
                    }
                }
                String parts = pair.contains(Ordinate.SA_AFTER) ? "during and after" : "positive and negative";
                String y = "total acceleration [" + unit.symbol() + "]";
                charts.add(1, chart("Shock response, " + parts, y, true, false, curves));
            }
        }
        return charts;
    }

    /**
     * Pseudo-velocity on log axes, where lines of constant displacement and of constant acceleration run diagonally.
     */
    private Chart tripartite() {
        Unit velocity = Ordinate.PSV.unit(arguments);
        double[] psv = Vectors.of(
                Math.min(psa.length, MOST_SERIES * grid.periods().length),
                row -> velocity.convert(psa[row] / grid.oscillator(row).omega()));
        Chart.Curves plain = chart("Tripartite spectrum", "psv [" + velocity.symbol() + "]", true, true, series(psv));
        DoubleSummaryStatistics x = plain.series().stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.x()))
                .summaryStatistics();
        DoubleSummaryStatistics y = plain.series().stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.y()))
                .summaryStatistics();
        if (!plain.y().logarithmic() || x.getMin() >= x.getMax()) {
            return plain;
        }
        List<Chart.Series> guides = new ArrayList<>();
        for (int power : new int[] {1, -1}) {
            // A displacement D gives the velocity D·ω, and an acceleration A gives A/ω. Either is level·factor·x^slope.
            Unit unit = power == 1
                    ? Ordinate.SD.unit(arguments)
                    : new Unit("g", arguments.units().gravity());
            double factor = velocity.convert(unit.size() * Math.pow(2 * Math.PI, power));
            int slope = grid.byFrequency() ? power : -power;
            for (int decade = -12; decade <= 12; decade++) {
                double level = Math.pow(10, decade) * factor;
                double[] crossings = {Math.pow(y.getMin() / level, slope), Math.pow(y.getMax() / level, slope)};
                double[] ends = {
                    Math.max(x.getMin(), Math.min(crossings[0], crossings[1])),
                    Math.min(x.getMax(), Math.max(crossings[0], crossings[1]))
                };
                if (ends[0] < ends[1]) {
                    String name = Wording.number(Math.pow(10, decade)) + " " + unit.symbol();
                    double[] heights = Vectors.of(2, end -> level * Math.pow(ends[end], slope));
                    guides.add(new Chart.Series(name, ends, heights, true));
                }
            }
        }
        return new Chart.Curves(plain.title(), plain.x(), plain.y(), plain.series(), guides);
    }

    /** The statistics of the pseudo-acceleration over the signals. */
    Table statistics(Optional<DesignSpectrum> design) {
        int rows = grid.perSignal();
        List<Statistics> summaries =
                Lists.of(rows, row -> Statistics.of(Vectors.of(grid.signals().size(), s -> psa[s * rows + row])));
        Unit unit = Ordinate.PSA.unit(arguments);
        Table.Builder table = grid.addOscillators(Table.named("statistics"), rows);
        Statistics.COLUMNS.forEach(column -> table.numbers(
                column.getKey(), unit, rows, row -> column.getValue().applyAsDouble(summaries.get(row))));
        design.ifPresent(curve -> {
            double[] targets = Vectors.of(
                    rows,
                    row -> curve.at(
                            grid.frequencies()[row % grid.periods().length],
                            grid.oscillator(row).zeta()));
            table.numbers("design", unit, targets)
                    .numbers("ratio", Unit.NONE, rows, row -> summaries.get(row).mean() / targets[row]);
        });
        return table.build();
    }

    List<Chart> ofSuite(Table statistics) {
        boolean suite = grid.signals().size() > 1;
        List<String> columns = statistics.columns().stream()
                .map(Column::name)
                .filter(name -> name.matches(suite ? "mean|p16|p84|design" : "mean|design"))
                .toList();
        UnaryOperator<String> legend = name -> "mean".equals(name) && !suite
                ? grid.signals().getFirst()
                : name.replaceFirst("p(\\d+)", "$1th percentile");
        String y = "psa [" + Ordinate.PSA.unit(arguments).symbol() + "]";
        return Lists.of(grid.dampings().length, damping -> {
            String title = (suite ? "The suite" : "Against the design curve") + " at " + grid.dampingName(damping)
                    + " damping";
            List<Chart.Series> series =
                    Lists.map(columns, name -> series(legend.apply(name), statistics.numbers(name), damping));
            return chart(title, y, grid.byFrequency(), false, series);
        });
    }
}
