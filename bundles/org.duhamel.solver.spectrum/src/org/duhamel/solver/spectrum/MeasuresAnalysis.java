package org.duhamel.solver.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.duhamel.analysis.Analysis;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.Oscillators;
import org.duhamel.analysis.Samples;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Column;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Unit;
import org.duhamel.model.value.UnitSystem;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.ExactResponse;
import org.duhamel.numerics.history.Extremes;
import org.duhamel.numerics.history.Waveform;

/** The peak values of signals, and of an acceleration also its Arias intensity and significant duration. */
public final class MeasuresAnalysis implements Analysis {
    private static final int MOST_SERIES = 10;

    @Override
    public Computation prepare(AnalysisContext context) {
        Argument key = context.arguments().get("signal");
        List<Signal> signals = context.signals("signal");
        Dimension dimension = signals.getFirst().dimension();
        for (Signal signal : signals) {
            Samples.end(signal, key);
            if (!signal.dimension().equals(dimension)) {
                throw key.error(
                        Code.DIMENSION,
                        "'" + signals.getFirst().name() + "' is " + dimension.describe() + ", but '" + signal.name()
                                + "' is " + signal.dimension().describe() + ". Measure them in separate analyses.");
            }
        }
        return _ -> run(context, signals, Lists.map(signals, signal -> Samples.of(signal, key)));
    }

    private static Result run(AnalysisContext context, List<Signal> signals, List<Samples> samples) {
        UnitSystem units = context.units();
        Dimension dimension = signals.getFirst().dimension();
        boolean shaking = dimension.equals(Dimension.ACCELERATION);
        Unit unit = shaking ? Oscillators.accelerationUnit(context.arguments()) : units.unit(dimension);
        int rows = signals.size();
        double[] ends = Vectors.of(signals, signal -> signal.end().orElseThrow());
        BiFunction<Integer, Integer, Waveform> integral =
                (s, times) -> signals.get(s).waveform().apply(ends[s]).differentiated(-times);
        BiFunction<Integer, Integer, Extremes> extremes =
                (s, times) -> ExactResponse.extremesOf(integral.apply(s, times), ends[s]);
        List<Extremes> peaks = Lists.of(rows, s -> extremes.apply(s, 0));
        List<double[]> squares = Lists.map(
                samples,
                each -> each.with(Vectors.of(each.values().length, i -> each.values()[i] * each.values()[i]))
                        .integral()
                        .values());
        double[] totals = Vectors.of(squares, sums -> sums[sums.length - 1]);
        Table.Builder table = Table.named("measures")
                .texts("signal", Lists.map(signals, Signal::name))
                .numbers("duration", Unit.SECOND, ends)
                .numbers("peak", unit, rows, s -> peaks.get(s).peak())
                .numbers("time", Unit.SECOND, rows, s -> peaks.get(s).time())
                .numbers("rms", unit, rows, s -> Math.sqrt(totals[s] / ends[s]));
        List<Chart> charts = new ArrayList<>(List.of(chart(
                "Signal", "value", unit, signals, samples, s -> samples.get(s).values())));
        Unit velocity = units.unit(Dimension.VELOCITY);
        double arias = Math.PI / (2 * units.gravity());
        if (shaking) {
            double[] velocities = Vectors.of(rows, s -> extremes.apply(s, 1).peak());
            double[] displacements = Vectors.of(rows, s -> extremes.apply(s, 2).peak());
            table.numbers("peak_velocity", velocity, velocities)
                    .numbers("peak_displacement", units.length(), displacements)
                    .numbers("arias", velocity, Vectors.scaled(arias, totals));
            IntFunction<IntFunction<double[]>> sampled =
                    times -> s -> Vectors.map(samples.get(s).times(), integral.apply(s, times).new Cursor()::value);
            IntFunction<double[]> intensity = s -> Vectors.scaled(arias, squares.get(s));
            charts.addAll(List.of(
                    chart("Velocity", "velocity", velocity, signals, samples, sampled.apply(1)),
                    chart("Displacement", "displacement", units.length(), signals, samples, sampled.apply(2)),
                    chart("Arias intensity", "Arias intensity", velocity, signals, samples, intensity)));
        }
        double[] durations = Vectors.of(
                rows, s -> samples.get(s).step() * (reaching(squares.get(s), 0.95) - reaching(squares.get(s), 0.05)));
        table.numbers("significant_duration", Unit.SECOND, durations);
        Table.Builder history = Table.named("history")
                .numbers("time", Unit.SECOND, samples.getFirst().times())
                .numbers("value", unit, samples.getFirst().values());
        return new Result(
                List.of(
                        "Peak of " + signals.getFirst().name() + ": "
                                + unit.format(peaks.getFirst().signedPeak()) + " at "
                                + Unit.SECOND.format(peaks.getFirst().time()) + ".",
                        "The significant duration runs from 5% to 95% of the integral of the square."
                                + (shaking
                                        ? " Velocity and displacement are integrated from rest, with no correction."
                                        : "")),
                rows == 1 ? List.of(table.summarised(), history.build()) : List.of(table.summarised()),
                charts);
    }

    /** Where, in steps, rising sums reach a share of the last. */
    private static double reaching(double[] sums, double share) {
        double level = share * sums[sums.length - 1];
        int after = 1;
        while (sums[after] < level) {
            after++;
        }
        return after - (sums[after] - level) / (sums[after] - sums[after - 1]);
    }

    private static Chart chart(
            String title,
            String quantity,
            Unit unit,
            List<Signal> signals,
            List<Samples> samples,
            IntFunction<double[]> values) {
        Column axis = new Column.Numbers(quantity, unit.symbol(), new double[0]);
        return new Chart.Curves(
                title,
                new Chart.Axis("time [s]", false),
                Chart.Axis.of(axis),
                Lists.of(
                        Math.min(MOST_SERIES, signals.size()),
                        s -> new Chart.Series(
                                signals.get(s).name(), samples.get(s).times(), unit.convert(values.apply(s)), true)));
    }
}
