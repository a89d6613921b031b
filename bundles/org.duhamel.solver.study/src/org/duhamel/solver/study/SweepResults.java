package org.duhamel.solver.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Charts;
import org.duhamel.analysis.result.Column;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Statistics;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;

/** The tables and charts of a sweep. */
record SweepResults(Cases cases, List<String> labels, CaseResults kept) {
    private static final int MOST_SERIES = 40;

    /**
     * @param share the cases to show
     * @param suite the parameter over which to take statistics
     */
    Result result(int[] share, OptionalInt suite, List<String> more) {
        Table.Builder builder = cases.table("sweep", share.length, row -> share[row]);
        IntStream.range(0, labels.size())
                .forEach(r ->
                        builder.numbers(labels.get(r), kept.unit(r), share.length, row -> kept.cell(r, share[row])));
        List<String> shown = builder.summarised().summary();
        int[] sound = Arrays.stream(share).filter(kept::succeeded).toArray();
        List<String> statuses = Arrays.stream(share).mapToObj(kept::status).toList();
        List<Table> tables =
                new ArrayList<>(List.of(builder.texts("status", statuses).summarised(shown)));
        List<String> facts = new ArrayList<>();
        DoubleSummaryStatistics range =
                Arrays.stream(sound).mapToDouble(number -> kept.cell(0, number)).summaryStatistics();
        if (sound.length > 0) {
            facts.add(labels.getFirst() + " runs from " + kept.unit(0).format(range.getMin()) + " to "
                    + kept.unit(0).format(range.getMax()) + ".");
        }
        facts.add(Wording.count(share.length, "case")
                + (share.length < cases.count() ? " of " + cases.count() : "")
                + (sound.length < share.length ? ", of which " + (share.length - sound.length) + " failed." : "."));
        facts.addAll(more);
        List<Chart> charts = new ArrayList<>();
        if (share.length == cases.count()) {
            suite.ifPresent(axis -> tables.add(statistics(axis, charts)));
            charts.addAll(charts(suite.orElse(-1)));
        }
        return new Result(facts, tables, charts);
    }

    /** The statistics over a suite. One with a failed case has none, since that case may well be the worst. */
    private Table statistics(int axis, List<Chart> charts) {
        Cases others = cases.without(axis);
        int groups = others.count();
        int rows = groups * labels.size();
        List<double[]> samples = Lists.of(
                rows,
                row -> Vectors.of(
                        cases.axes().get(axis).size(),
                        k -> kept.cell(row / groups, cases.joined(row % groups, axis, k))));
        List<Statistics> summaries = Lists.map(
                samples,
                sample -> Statistics.of(
                        Arrays.stream(sample).anyMatch(Double::isNaN) ? new double[] {Double.NaN} : sample));
        Table.Builder builder = others.table("statistics", rows, row -> row % groups)
                .texts("result", Lists.of(rows, row -> labels.get(row / groups)))
                .texts("unit", Lists.of(rows, row -> kept.unit(row / groups).symbol()));
        Statistics.COLUMNS.forEach(
                column -> builder.inRowUnit(column.getKey(), Vectors.of(summaries, column.getValue())));
        double[] failed = Vectors.of(
                rows,
                row -> Arrays.stream(samples.get(row)).filter(Double::isNaN).count());
        Table table = builder.numbers("failed", Unit.NONE, failed).summarised();
        if (others.axes().size() == 1 && others.axes().getFirst().isNumeric()) {
            Column x = table.columns().getFirst();
            for (int r : Vectors.range(labels.size())) {
                double[] places = Arrays.copyOf(table.numbers(x.name()), groups);
                charts.add(Charts.curves(
                        "Statistics of " + labels.get(r),
                        Chart.Axis.of(x),
                        title(r),
                        Stream.of("median", "mean", "p16", "p84")
                                .map(name -> curve(
                                        name.replaceFirst("p(\\d+)", "$1th percentile"),
                                        places,
                                        Arrays.copyOfRange(table.numbers(name), r * groups, (r + 1) * groups)))
                                .toList()));
            }
        }
        return table;
    }

    private Chart.Axis title(int result) {
        return Chart.Axis.of(
                new Column.Numbers(labels.get(result), kept.unit(result).symbol(), new double[0]));
    }

    private static Chart.Series curve(String name, double[] x, double[] y) {
        Chart.Series sorted = Charts.series(name, x, y);
        return new Chart.Series(name, sorted.x(), sorted.y(), x.length > 2);
    }

    /**
     * Against the last numeric parameter, with a curve for each case of the others; or with no others, one per result.
     */
    private List<Chart> charts(int suite) {
        List<Axis> axes = cases.axes();
        int along = IntStream.range(0, axes.size())
                .filter(k -> k != suite && axes.get(k).isNumeric())
                .max()
                .orElse(axes.size() - 1);
        Axis axis = axes.get(along);
        Cases others = cases.without(along);
        double[] x = Vectors.of(axis.size(), k -> axis.isNumeric() ? axis.unit().convert(axis.number(k)) : k + 1);
        DoubleSummaryStatistics span = Arrays.stream(x).summaryStatistics();
        Chart.Axis below = new Chart.Axis(
                axis.isNumeric()
                        ? new Column.Numbers(axis.name(), axis.unit().symbol(), x).header()
                        : axis.name() + ", by number",
                span.getMin() > 0 && Statistics.of(x).median() < 0.15 * span.getMax());
        Map<String, List<Integer>> together = IntStream.range(0, labels.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        r -> axes.size() == 1 && !kept.unit(r).symbol().isEmpty()
                                ? kept.unit(r).symbol()
                                : labels.get(r),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return Lists.map(together.values(), results -> {
            int first = results.getFirst();
            String name = results.stream()
                    .map(r -> labels.get(r).replaceFirst(".*\\.", ""))
                    .distinct()
                    .collect(Collectors.joining(", "));
            List<Chart.Series> series = new ArrayList<>();
            for (int r : results) {
                for (int other : Vectors.range(Math.min(MOST_SERIES, others.count()))) {
                    double[] y = Vectors.of(x.length, k -> kept.cell(r, cases.joined(other, along, k)));
                    String legend = axes.size() == 1 ? labels.get(r) : others.describe(other);
                    boolean joined = axis.isNumeric() && along != suite;
                    series.add(joined ? curve(legend, x, y) : new Chart.Series(legend, x, y, false));
                }
            }
            Chart.Axis side = results.size() == 1
                    ? title(first)
                    : new Chart.Axis(name + " [" + kept.unit(first).symbol() + "]", false);
            return Charts.curves(
                    (results.size() == 1 ? labels.get(first) : name) + " against " + axis.name(), below, side, series);
        });
    }
}
