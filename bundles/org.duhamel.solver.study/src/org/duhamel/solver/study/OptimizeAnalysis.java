package org.duhamel.solver.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.duhamel.analysis.Analysis;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.CellValue;
import org.duhamel.analysis.Study;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Charts;
import org.duhamel.analysis.result.Column;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.eval.Setting;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Unit;
import org.duhamel.model.value.UnitSystem;
import org.duhamel.model.value.Value;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;

/** Finds the values of parameters, within bounds, that make an expression of cells least. */
public final class OptimizeAnalysis implements Analysis {
    private static final int MOST_PARAMETERS = 50;

    /** A parameter's range, which is searched on a logarithmic scale where it spans over two decades. */
    private record Range(String name, Quantity low, Quantity high, Unit unit, Place place) {
        private boolean isWide() {
            return low.value() > 0 && high.value() > 100 * low.value();
        }

        double at(double share) {
            return share == 1
                    ? high.value()
                    : isWide()
                            ? low.value() * Math.pow(high.value() / low.value(), share)
                            : low.value() + share * (high.value() - low.value());
        }

        double shareOf(double value) {
            double inside = Math.clamp(value, low.value(), high.value());
            return isWide()
                    ? Math.log(inside / low.value()) / Math.log(high.value() / low.value())
                    : (inside - low.value()) / (high.value() - low.value());
        }

        Setting setting(double share) {
            return new Setting.Computed(name, low.plus(high).with(at(share)), place);
        }
    }

    @Override
    public Computation prepare(AnalysisContext context) {
        Arguments arguments = context.arguments();
        Study study = context.study();
        List<Argument> names = arguments.get("parameters").someItems();
        Argument bounds = arguments.get("bounds");
        List<Argument> pairs = bounds.someItems().getFirst().isList() ? bounds.items() : List.of(bounds);
        if (pairs.size() != names.size()) {
            throw bounds.error(
                    Code.VALUE,
                    "'bounds' needs a [low, high] for each of the " + Wording.count(names.size(), "parameter")
                            + ", and has " + pairs.size() + ".");
        }
        List<Range> ranges = Lists.of(names.size(), k -> range(study, names.get(k), pairs.get(k), context.units()));
        if (ranges.size() > MOST_PARAMETERS
                || ranges.stream().map(Range::name).distinct().count() < ranges.size()) {
            throw arguments
                    .get("parameters")
                    .error(Code.VALUE, "Name each parameter once, and at most " + MOST_PARAMETERS + " of them.");
        }
        if (study.results("minimize").size() > 1) {
            throw arguments
                    .get("minimize")
                    .error(Code.VALUE, "'minimize' takes one expression. Join these, as in max(a, b) or a + 2*b.");
        }
        return progress -> run(context, study, ranges, progress);
    }

    private static Range range(Study study, Argument name, Argument pair, UnitSystem units) {
        String parameter = study.parameter(name);
        List<Value> ends = Lists.map(pair.items(), end -> study.conform(parameter, end.value(), end.place()));
        if (ends.size() != 2
                || !(ends.get(0) instanceof Quantity low)
                || !(ends.get(1) instanceof Quantity high)
                || !(low.value() < high.value())) {
            throw pair.error(
                    Code.VALUE,
                    "The bounds of '" + parameter + "' must be two numbers, the lower first. Write [low, high].");
        }
        Quantity own = (Quantity) study.value(parameter);
        Unit unit = CellValue.of(Quantity.ZERO.equals(own) ? low.plus(high) : own, units)
                .unit();
        return new Range(parameter, low, high, unit, pair.place());
    }

    private static Result run(AnalysisContext context, Study study, List<Range> ranges, Progress progress) {
        int size = ranges.size();
        Function<double[], List<Setting>> settings =
                point -> Lists.of(size, k -> ranges.get(k).setting(point[k]));
        Minimiser minimiser = new Minimiser(
                size,
                context.arguments().get("evaluations").integer(),
                (point, part) -> study.run(settings.apply(point), "minimize", false, part).values().stream()
                        .mapToDouble(CellValue::shown)
                        .findAny()
                        .orElse(Double.NaN),
                progress);
        double[] start =
                Vectors.of(size, k -> ranges.get(k).shareOf(((Quantity) study.value(ranges.get(k).name)).value()));
        boolean settled = minimiser.run(start);
        double[] best = minimiser.best().map(Minimiser.Trial::point).orElse(start);
        Study.Outcome outcome = study.run(settings.apply(best), "minimize", true, progress.part(1, 1));
        outcome.failure().ifPresent(problem -> {
            throw problem.place()
                    .error(
                            problem.code(),
                            "No trial of '" + context.arguments().name() + "' could be solved. " + problem.message());
        });
        outcome.problems().forEach(problem -> context.warn(problem.code(), "At the optimum: " + problem.message()));
        List<Minimiser.Trial> trials = minimiser.trials;
        advise(context, ranges, best, settled, trials);
        CellValue least = outcome.values().getFirst();
        List<String> names = new ArrayList<>(Lists.map(ranges, Range::name));
        names.add("objective");
        List<String> units = new ArrayList<>(Lists.map(ranges, range -> range.unit.symbol()));
        units.add(least.unit().symbol());
        double[] found = Vectors.of(size, k -> ranges.get(k).at(best[k]));
        double[] shown = Vectors.of(
                size + 1, k -> k == size ? least.shown() : ranges.get(k).unit.convert(found[k]));
        Table optimum = Table.named("optimum")
                .texts("name", names)
                .texts("unit", units)
                .inRowUnit("value", shown)
                .summarised();
        Table.Builder builder = Table.named("trials").counter("trial", trials.size());
        for (int k : Vectors.range(size)) {
            Range range = ranges.get(k);
            builder.numbers(range.name, range.unit, Vectors.of(trials, trial -> range.at(trial.point()[k])));
        }
        builder.numbers("objective", new Unit(least.unit().symbol(), 1), Vectors.of(trials, Minimiser.Trial::value));
        Table history = builder.build();
        Column.Numbers y = (Column.Numbers) history.columns().getLast();
        List<Chart> charts = Lists.of(size + 1, k -> {
            Column.Numbers x = (Column.Numbers) history.columns().get(k);
            List<Chart.Series> points = List.of(new Chart.Series("trials", x.values(), y.values(), false));
            return Charts.curves(
                    k == 0 ? "Trials" : "Objective against " + x.name(), Chart.Axis.of(x), Chart.Axis.of(y), points);
        });
        List<String> values =
                Lists.of(size, k -> names.get(k) + " = " + ranges.get(k).unit.format(found[k]));
        List<String> facts = List.of(
                "Least objective: " + least + ", with " + Wording.all(values) + ".",
                Wording.count(trials.size(), "trial")
                        + ": a spread over the bounds, and then a local search from the best. A narrow valley elsewhere can be missed.");
        return new Result(facts, List.of(optimum, history), charts);
    }

    private static void advise(
            AnalysisContext context, List<Range> ranges, double[] best, boolean settled, List<Minimiser.Trial> trials) {
        if (!settled) {
            context.warn(
                    Code.ACCURACY,
                    "The search had not settled after " + Wording.count(trials.size(), "trial")
                            + ", so this is only the best so far. Raise 'evaluations'.");
        }
        long failed =
                trials.stream().filter(trial -> Double.isNaN(trial.value())).count();
        if (failed > 0) {
            context.warn(
                    Code.SOLVER,
                    Wording.count(failed, "trial")
                            + " could not be solved, and counted as bad. The table 'trials' shows where; narrow the bounds to avoid them.");
        }
        List<String> pressed = IntStream.range(0, best.length)
                .filter(k -> best[k] < 1e-5 || best[k] > 1 - 1e-5)
                .mapToObj(k -> ranges.get(k).name)
                .toList();
        if (!pressed.isEmpty()) {
            context.note(
                    Code.VALUE,
                    "The optimum lies on a bound of " + Wording.all(pressed)
                            + ", so wider bounds may give a better one.");
        }
    }
}
