package org.duhamel.signals.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.duhamel.analysis.Curve;
import org.duhamel.analysis.Fit;
import org.duhamel.analysis.Once;
import org.duhamel.analysis.Oscillators;
import org.duhamel.analysis.Shaking;
import org.duhamel.analysis.SpectrumTarget;
import org.duhamel.analysis.SuiteTool;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Arguments;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Waveform;

/**
 * A suite scaled to a design spectrum. Each record is brought as close to it as one factor can, and then all are scaled
 * together until the lowest point of their mean spectrum is 90% of it.
 */
public final class Fitted implements SuiteTool {
    private static final RecentResults<double[]> RECENT = new RecentResults<>();

    /** A trough of the mean within this share of the lowest one could be lower between the periods. */
    private static final double NEARLY = 0.02;

    private static final int ZOOMS = 5;
    private static final int PER_ZOOM = 17;

    /** More than the error that is left in the lowest point. */
    private static final double MARGIN = 1e-5;

    @Override
    public List<Signal> apply(List<String> names, List<Signal> sources, Curve curve, Arguments arguments) {
        SpectrumTarget target = SpectrumTarget.of(curve, arguments);
        SeedRecords seedRecords = new SeedRecords(sources, arguments);
        List<Shaking> records = seedRecords.records();
        Once<double[]> factors = new Once<>(
                () -> RECENT.of(target, Lists.map(records, seedRecords::samples), () -> factors(target, seedRecords)));
        return Lists.of(records.size(), r -> {
            Once<Waveform> scaled = new Once<>(() -> records.get(r).waveform().scaled(factors.get()[r]));
            Supplier<Waveform> values = () -> {
                seedRecords.repeatWarnings();
                return scaled.get();
            };
            return new Fit(target, records.get(r), () -> factors.get()[r], false)
                    .signal(seedRecords.atHand(r).acceleration(names.get(r)), values);
        });
    }

    private static double[] factors(SpectrumTarget target, SeedRecords seedRecords) {
        List<Shaking> records = seedRecords.records();
        double[] own = Vectors.of(records, record -> seedRecords.factor(record, target));
        UnaryOperator<double[]> mean = periods -> {
            double[] sum = new double[periods.length];
            for (int r = 0; r < own.length; r++) {
                Vectors.addTo(sum, own[r] / own.length, target.ratios(records.get(r), periods, Progress.NONE));
            }
            return sum;
        };
        return Vectors.scaled((1 - SpectrumTarget.TOLERANCE) * (1 + MARGIN) / lowest(mean, target.periods()), own);
    }

    /** The least value of a function between some periods, by looking ever closer at its deepest troughs. */
    private static double lowest(UnaryOperator<double[]> function, double[] periods) {
        double[] values = function.apply(periods);
        double least = Arrays.stream(values).min().orElseThrow();
        int last = periods.length - 1;
        return IntStream.rangeClosed(0, last)
                .filter(k -> values[k] <= (1 + NEARLY) * least
                        && values[k] <= Math.min(values[Math.max(0, k - 1)], values[Math.min(last, k + 1)]))
                .mapToDouble(k -> trough(function, periods[Math.max(0, k - 1)], periods[Math.min(last, k + 1)], ZOOMS))
                .reduce(least, Math::min);
    }

    private static double trough(UnaryOperator<double[]> function, double from, double to, int zooms) {
        double[] periods = Oscillators.spaced(from, to, PER_ZOOM);
        double[] values = function.apply(periods);
        int k = Vectors.order(values)[0];
        return zooms == 1
                ? values[k]
                : trough(function, periods[Math.max(0, k - 1)], periods[Math.min(PER_ZOOM - 1, k + 1)], zooms - 1);
    }
}
