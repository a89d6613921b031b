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
import org.duhamel.analysis.result.Charts;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Parallel;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.ExactResponse;
import org.duhamel.numerics.history.Extremes;
import org.duhamel.numerics.history.Oscillator;
import org.duhamel.numerics.history.Waveform;

/** The dynamic load factor: an oscillator's peak displacement over its static one under the peak load. */
public final class LoadFactorAnalysis implements Analysis {
    private static final int POINTS = 300;

    @Override
    public Computation prepare(AnalysisContext context) {
        Arguments arguments = context.arguments();
        Argument key = arguments.get("signal");
        List<Signal> signals = context.signals("signal");
        double[] dampings = Oscillators.ratios(arguments.get("damping"));
        double longest = signals.stream()
                .mapToDouble(signal -> Samples.end(signal, key))
                .max()
                .orElse(0);
        double typical = longest > 0 ? longest : 1;
        double[] periods = arguments
                .find("periods")
                .map(Argument::numbers)
                .orElseGet(() -> Oscillators.spaced(typical / 10, typical * 20, POINTS));
        double[] hertz = Vectors.of(periods.length, i -> 1 / periods[i]);
        SpectrumGrid grid = new SpectrumGrid(Lists.map(signals, Signal::name), dampings, periods, hertz, false);
        return progress -> {
            double[] loads = Vectors.of(signals, signal -> peakLoad(signal, key));
            double[] factors = new double[grid.rows()];
            double[] times = new double[factors.length];
            Parallel.forEach(factors.length, progress, (row, part) -> {
                Signal signal = signals.get(row / grid.perSignal());
                Oscillator oscillator = grid.oscillator(row);
                double end = signal.end().orElseThrow();
                Waveform waveform = signal.waveform().apply(end);
                Extremes extremes = oscillator.displacement(waveform, end, part);
                double factor =
                        extremes.peak() * oscillator.omega() * oscillator.omega() / loads[row / grid.perSignal()];
                // Heavy damping creeps up to a load that is held, and never gets there.
                double held = Math.abs(waveform.new Cursor().after(end)) / loads[row / grid.perSignal()];
                factors[row] = Math.max(factor, held);
                times[row] = factor >= held * (1 - 1e-9) ? extremes.time() : Double.POSITIVE_INFINITY;
            });
            return result(grid, factors, times, longest);
        };
    }

    private static double peakLoad(Signal signal, Argument key) {
        double end = signal.end().orElseThrow();
        double peak = ExactResponse.extremesOf(signal.waveform().apply(end), end * (1 + 1e-9) + 1e-12)
                .peak();
        if (peak == 0) {
            throw key.error(
                    Code.VALUE,
                    "'" + signal.name() + "' is zero throughout, so it has no load factor. Give it a value.");
        }
        return peak;
    }

    private static Result result(SpectrumGrid grid, double[] factors, double[] times, double duration) {
        double[] periods = grid.periods();
        int points = periods.length;
        int curves = factors.length / points;
        double[] ratios = Vectors.of(factors.length, row -> grid.oscillator(row).zeta());
        Table.Builder table = Table.named("dlf")
                .numbers("period", Unit.SECOND, factors.length, row -> periods[row % points])
                .numbers("dlf", Unit.NONE, factors)
                .numbers("time", Unit.SECOND, times)
                .numbers("damping", Unit.NONE, ratios)
                .texts("signal", Lists.of(factors.length, grid::signal));
        IntFunction<String> name = curve -> grid.signals().get(curve / grid.dampings().length)
                + (grid.dampings().length > 1 ? ", " + grid.dampingName(curve % grid.dampings().length) : "");
        BiFunction<double[], double[], List<Chart.Series>> series =
                (x, y) -> Lists.of(curves, curve -> Charts.series(name.apply(curve), x, grid.curve(y, curve)));
        Chart.Axis period = new Chart.Axis("period [s]", true);
        Chart.Axis factor = new Chart.Axis("dynamic load factor", false);
        Chart.Axis time = new Chart.Axis("time of the peak [s]", false);
        List<Chart> charts = new ArrayList<>(List.of(
                Charts.curves("Load factor", period, factor, series.apply(periods, factors)),
                Charts.curves("Time of the peak", period, time, series.apply(periods, times))));
        if (duration > 0) {
            charts.addFirst(Charts.curves(
                    "Load factor against duration",
                    new Chart.Axis(Unit.SECOND.format(duration) + " over the period", true),
                    factor,
                    series.apply(Vectors.scaled(duration, grid.frequencies()), factors)));
        }
        int worst = Vectors.indexOfLargest(factors);
        List<String> facts = List.of(
                "Largest load factor: " + Wording.number(factors[worst], 4) + " at a period of "
                        + Unit.SECOND.format(periods[worst % points]) + ".",
                "Solved exactly, with the free vibration after the signal ends.");
        return new Result(facts, List.of(Oscillators.shownIfShort(table)), charts);
    }
}
