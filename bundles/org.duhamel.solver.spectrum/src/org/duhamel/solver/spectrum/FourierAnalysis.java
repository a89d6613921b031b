package org.duhamel.solver.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.duhamel.analysis.Analysis;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.Bands;
import org.duhamel.analysis.Oscillators;
import org.duhamel.analysis.Samples;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Charts;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Vectors;

/** The Fourier transform of a signal, and its spectral density by Welch's method. */
public final class FourierAnalysis implements Analysis {
    /**
     * A signal without samples of its own is padded to so many times its length, which draws its transform smoothly.
     */
    private static final int PADDING = 16;

    @Override
    public Computation prepare(AnalysisContext context) {
        Argument key = context.arguments().get("signal");
        List<Signal> signals = context.signals("signal");
        if (signals.size() > 1) {
            throw key.error(
                    Code.VALUE,
                    "One signal is needed here, and these are " + signals.size() + ". Pick one, as in Suite[1].");
        }
        Signal signal = signals.getFirst();
        Samples.end(signal, key);
        return progress -> {
            Samples samples = Samples.of(signal, key);
            Unit unit = context.units().unit(signal.dimension().times(Dimension.TIME));
            Table fourier = transform(samples, signal.step().isPresent() ? 1 : PADDING, unit);
            progress.at(0.5);
            double segment = context.arguments().number("segment", samples.step() * samples.values().length / 4);
            int length =
                    Integer.highestOneBit(Math.clamp(Math.round(segment / samples.step()), 2, samples.values().length));
            Table welch = density(samples, length, context.units().unit(signal.dimension()));
            double[] amplitudes = fourier.numbers("amplitude");
            int top = Vectors.indexOfLargest(amplitudes);
            List<String> facts = new ArrayList<>(List.of(
                    "The Fourier amplitude is largest at " + Unit.HERTZ.format(fourier.numbers("frequency")[top]) + ".",
                    "The density is the mean over Hann windows of " + Wording.count(length, "sample") + " ("
                            + Unit.SECOND.format(length * samples.step())
                            + "), which overlap by half, each less its own mean."));
            List<Table> tables = new ArrayList<>(List.of(fourier, welch));
            List<Chart> charts = new ArrayList<>(List.of(
                    Charts.against(fourier, "frequency", List.of("amplitude"), "Fourier amplitude", true, true),
                    Charts.against(welch, "frequency", List.of("density"), "Spectral density", true, true)));
            Bands.of(context.arguments()).ifPresent(bands -> {
                Table table = BandPowers.of(samples, bands, context.units().unit(signal.dimension()));
                tables.add(table);
                charts.addAll(0, bands.charts(table));
                facts.add(
                        "The squares of the bands add up to the mean square of the whole signal. Their first row holds "
                                + "the mean, and all below " + Unit.HERTZ.format(table.numbers("upper")[0])
                                + ", where the signal is too short to tell bands apart.");
            });
            return new Result(facts, tables, charts);
        };
    }

    /** ∫x·e^(−iωt)·dt by the trapezoidal rule. */
    private static Table transform(Samples samples, int padding, Unit unit) {
        double[] values = Vectors.scaled(samples.step(), samples.values());
        values[0] /= 2;
        values[values.length - 1] /= 2;
        int length = Math.max(2, Integer.highestOneBit(2 * (values.length - 1) - 1))
                * (values.length < Limits.SAMPLES / PADDING ? padding : 1);
        // One whole period of the transform holds both ends of a signal that fills it.
        values[0] += length < values.length ? values[length] : 0;
        double[][] parts = FourierSums.of(values, length);
        int rows = length / 2 / (padding > 1 ? 8 : 1) + 1;
        return Table.named("fourier")
                .numbers("frequency", Unit.HERTZ, rows, k -> k / (length * samples.step()))
                .numbers("amplitude", unit, rows, k -> Math.hypot(parts[0][k], parts[1][k]))
                .numbers("phase", new Unit("deg", Math.PI / 180), rows, k -> Math.atan2(parts[1][k], parts[0][k]))
                .build();
    }

    private static Table density(Samples samples, int length, Unit unit) {
        double[] window = Vectors.of(length, i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * i / length));
        int segments = (samples.values().length - length) / (length / 2) + 1;
        double scale = samples.step() / Vectors.dot(window, window) / segments;
        double[] density = new double[length / 2 + 1];
        for (int segment = 0; segment < segments; segment++) {
            double[] part =
                    Arrays.copyOfRange(samples.values(), segment * (length / 2), segment * (length / 2) + length);
            double mean = Arrays.stream(part).sum() / length;
            double[][] sums = FourierSums.of(Vectors.of(length, i -> (part[i] - mean) * window[i]), length);
            for (int k = 0; k < density.length; k++) {
                density[k] += (k == 0 || k == length / 2 ? 1 : 2)
                        * scale
                        * (sums[0][k] * sums[0][k] + sums[1][k] * sums[1][k]);
            }
        }
        return Table.named("welch")
                .numbers("frequency", Unit.HERTZ, density.length, k -> k / (length * samples.step()))
                .numbers("density", Oscillators.densityUnit(unit), density)
                .build();
    }
}
