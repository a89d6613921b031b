package org.duhamel.solver.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.duhamel.analysis.Fit;
import org.duhamel.analysis.Shaking;
import org.duhamel.analysis.SpectrumTarget;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;

/** How well the signals that were fitted or matched to a design spectrum meet it, over the whole of their range. */
final class FitResults {
    private static final int MOST_SERIES = 40;
    private static final int MOST_MATCHED = 12;

    private final Unit unit;
    private final List<Entry> entries = new ArrayList<>();

    /** @param ratios its spectrum over the target's, at the target's periods */
    private record Entry(String name, Fit fit, double[] ratios) {}

    private FitResults(Unit unit) {
        this.unit = unit;
    }

    /** The table and the charts of the fit, or nothing if no signal was fitted or matched. */
    static Optional<Result> of(List<Shaking> signals, Unit unit, Progress progress) {
        FitResults results = new FitResults(unit);
        for (Shaking signal : signals) {
            Fit.of(signal.signal()).ifPresent(fit -> {
                double[] ratios = fit.target().ratios(signal, fit.target().periods(), progress);
                results.entries.add(new Entry(signal.signal().name(), fit, ratios));
            });
        }
        return results.entries.isEmpty() ? Optional.empty() : Optional.of(results.result(progress));
    }

    private Result result(Progress progress) {
        List<String> facts = new ArrayList<>();
        List<Chart> charts = new ArrayList<>();
        Map<SpectrumTarget, List<Entry>> groups = entries.stream()
                .collect(Collectors.groupingBy(entry -> entry.fit.target(), LinkedHashMap::new, Collectors.toList()));
        groups.forEach((target, group) -> {
            List<Entry> matched =
                    group.stream().filter(entry -> entry.fit.matched()).toList();
            if (!matched.isEmpty()) {
                facts.add("As matched, the spectrum is "
                        + span(matched.stream()
                                .flatMapToDouble(entry -> Arrays.stream(entry.ratios))
                                .toArray())
                        + " of " + target.describe() + ".");
                matched.stream().limit(MOST_MATCHED).forEach(entry -> charts.add(ofMatch(entry, progress)));
            }
            List<Entry> scaled =
                    group.stream().filter(entry -> !entry.fit.matched()).toList();
            if (!scaled.isEmpty()) {
                double[] mean = new double[scaled.getFirst().ratios.length];
                scaled.forEach(entry -> Vectors.addTo(mean, 1.0 / scaled.size(), entry.ratios));
                facts.add("As fitted, the mean spectrum of " + Wording.count(scaled.size(), "record") + " is "
                        + span(mean) + " of " + target.describe() + ".");
                charts.add(ofSuite(target, scaled, mean));
            }
        });

        List<Fit> fits = Lists.map(entries, Entry::fit);
        List<DoubleSummaryStatistics> ranges = Lists.map(entries, entry -> range(entry.ratios));
        double[] factors = Vectors.of(fits, fit -> fit.factor().getAsDouble());
        Table table = Table.named("fit")
                .texts("signal", Lists.map(entries, Entry::name))
                .numbers("factor", Unit.NONE, factors)
                .numbers("min_ratio", Unit.NONE, Vectors.of(ranges, DoubleSummaryStatistics::getMin))
                .numbers("max_ratio", Unit.NONE, Vectors.of(ranges, DoubleSummaryStatistics::getMax))
                .summarised();
        return new Result(facts, List.of(table), charts);
    }

    private static DoubleSummaryStatistics range(double[] ratios) {
        return Arrays.stream(ratios).summaryStatistics();
    }

    private static String span(double[] ratios) {
        return Wording.number(100 * range(ratios).getMin(), 3) + "% to "
                + Wording.number(100 * range(ratios).getMax(), 3) + "%";
    }

    private Chart.Series series(String name, SpectrumTarget target, IntToDoubleFunction ratio) {
        double[] periods = target.periods();
        double[] wanted = target.at(periods);
        return new Chart.Series(
                name, periods, Vectors.of(periods.length, k -> unit.convert(ratio.applyAsDouble(k) * wanted[k])), true);
    }

    private Chart chart(String title, List<Chart.Series> series, List<Chart.Series> guides) {
        Chart.Axis psa = new Chart.Axis("psa [" + unit.symbol() + "]", false);
        return new Chart.Curves(title + ", at 5% damping", new Chart.Axis("period [s]", true), psa, series, guides);
    }

    private Chart ofMatch(Entry entry, Progress progress) {
        SpectrumTarget target = entry.fit.target();
        String curve = target.spectrum().curve().name();
        double[] before = Vectors.scaled(
                entry.fit.factor().getAsDouble(), target.ratios(entry.fit.original(), target.periods(), progress));
        return chart(
                entry.name + " matched to " + curve,
                List.of(
                        series("matched", target, k -> entry.ratios[k]),
                        series(curve, target, _ -> 1),
                        series("only scaled", target, k -> before[k]),
                        series("90% of " + curve, target, _ -> 1 - SpectrumTarget.TOLERANCE),
                        series("110% of " + curve, target, _ -> 1 + SpectrumTarget.TOLERANCE)),
                List.of());
    }

    private Chart ofSuite(SpectrumTarget target, List<Entry> suite, double[] mean) {
        String curve = target.spectrum().curve().name();
        List<Chart.Series> series = new ArrayList<>(List.of(
                series("mean", target, k -> mean[k]),
                series(curve, target, _ -> 1),
                series("90% of " + curve, target, _ -> 1 - SpectrumTarget.TOLERANCE)));
        if (suite.size() > 1) {
            IntToDoubleFunction highest = k ->
                    suite.stream().mapToDouble(entry -> entry.ratios[k]).max().orElseThrow();
            series.add(series("highest record", target, highest));
        }
        List<Chart.Series> records = suite.stream()
                .limit(MOST_SERIES)
                .map(entry -> series("", target, k -> entry.ratios[k]))
                .toList();
        return chart("The suite fitted to " + curve, series, records);
    }
}
