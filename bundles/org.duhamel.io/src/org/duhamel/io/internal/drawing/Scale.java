package org.duhamel.io.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.duhamel.model.problem.Wording;

/**
 * The range of an axis, and its ticks. Both are in the axis's own measure, which is the logarithm on a logarithmic one.
 *
 * @param ticks those without a label only carry a line of the grid
 */
record Scale(double low, double high, boolean logarithmic, List<Tick> ticks) {
    private static final int MOST_LABELS = 9;

    record Tick(double at, String label) {}

    /** @param tight whether it ends at the data, as an axis of time does, and not at round numbers */
    static Scale of(Stream<double[]> data, boolean logarithmic, boolean tight) {
        DoubleSummaryStatistics range = data.flatMapToDouble(Arrays::stream)
                .filter(value -> Math.abs(value) < 1e300 && (!logarithmic || value > 0))
                .summaryStatistics();
        double low = range.getCount() == 0 ? 1 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        return logarithmic ? decades(Math.log10(low), Math.log10(high), tight) : linear(low, high, tight);
    }

    /** An axis with a tick for each of some stations, or for every few of them. */
    static Scale of(List<String> stations) {
        return new Scale(
                -0.5,
                stations.size() - 0.5,
                false,
                IntStream.iterate(0, i -> i < stations.size(), i -> i + Math.ceilDiv(stations.size(), 20))
                        .mapToObj(i -> new Tick(i, Mark.Label.fit(stations.get(i), 11, 140)))
                        .toList());
    }

    private static Scale linear(double least, double most, boolean tight) {
        boolean flat = most - least <= 1e-12 * Math.abs(most) + 1e-300;
        double pad = flat ? Math.abs(most) > 1e-290 ? 0.1 * Math.abs(most) : 1 : 0;
        double rough = (most - least + 2 * pad) / 8;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
        double low = tight && !flat ? least : step * Math.floor((least - pad) / step + 1e-9);
        double high = tight && !flat ? most : step * Math.ceil((most + pad) / step - 1e-9);
        int digits = 2 + (int) Math.max(0, Math.log10(Math.max(Math.abs(low), Math.abs(high)) / step));
        return new Scale(
                low,
                high,
                false,
                LongStream.rangeClosed((long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                        .mapToObj(k -> new Tick(k * step, Wording.number(k * step, digits)))
                        .toList());
    }

    private static Scale decades(double least, double most, boolean tight) {
        boolean exact = tight && most - least > 0.7;
        double low = exact ? least : Math.floor(least + 1e-9);
        double high = exact ? most : Math.max(low + 1, Math.ceil(most - 1e-9));
        int stride = (int) Math.ceil((high - low) / MOST_LABELS);
        List<Tick> ticks = new ArrayList<>();
        for (int decade = (int) Math.floor(low); decade <= high + 1e-9; decade++) {
            for (int digit = 1; digit <= (high - low <= 7 ? 9 : 1); digit++) {
                double at = decade + Math.log10(digit);
                boolean named = digit == 1 ? decade % stride == 0 : high - low <= 2.5 && (digit == 2 || digit == 5);
                if (at >= low - 1e-9 && at <= high + 1e-9) {
                    ticks.add(new Tick(at, named ? Wording.number(Math.pow(10, at), 2) : ""));
                }
            }
        }
        return new Scale(low, high, true, ticks);
    }

    /** Where a value lies, from 0 to 1; NaN if the axis cannot show it. */
    double fraction(double value) {
        double fraction = position(logarithmic ? Math.log10(value) : value);
        return fraction > -1e-6 && fraction < 1 + 1e-6 ? fraction : Double.NaN;
    }

    double position(double measure) {
        return (measure - low) / (high - low);
    }
}
