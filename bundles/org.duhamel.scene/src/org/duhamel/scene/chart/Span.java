package org.duhamel.scene.chart;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.duhamel.model.problem.Wording;

/** The stretch of values that an axis shows. */
public record Span(double lower, double upper, boolean logarithmic) {
    /** One that holds some values, with a share of their range to spare at each end. */
    static Span around(DoubleSummaryStatistics values, boolean logarithmic, double spare) {
        if (values.getCount() == 0) {
            return new Span(logarithmic ? 0.1 : 0, 1, logarithmic);
        }
        double least = logarithmic ? Math.clamp(1e-16 * values.getMax(), 1e-300, 1e300) : -1e300;
        double low = Math.clamp(values.getMin(), least, 1e300);
        double high = Math.clamp(values.getMax(), low, 1e300);
        if (high - low > 1e-9 * Math.abs(high) + 1e-290) {
            return new Span(low, high, logarithmic).part(-spare, 1 + spare);
        }
        double margin = Math.abs(high) < 1e-280 ? 1 : Math.abs(high) / 10;
        return logarithmic ? new Span(low / 2, low * 2, true) : new Span(low - margin, high + margin, false);
    }

    /** Where a value lies: 0 at the lower end, and 1 at the upper. */
    public double fraction(double value) {
        return logarithmic ? Math.log(value / lower) / Math.log(upper / lower) : (value - lower) / (upper - lower);
    }

    public double at(double fraction) {
        return logarithmic ? lower * Math.pow(upper / lower, fraction) : lower + fraction * (upper - lower);
    }

    public Span part(double from, double to) {
        return new Span(at(Math.min(from, to)), at(Math.max(from, to)), logarithmic);
    }

    /** This span, moved and resized so that it lies within another and covers at least a share of it. */
    public Span within(Span whole, double least) {
        double from = whole.fraction(lower);
        double to = whole.fraction(upper);
        double width = Math.clamp(to - from, least, 1);
        double start = Math.clamp((from + to - width) / 2, 0, 1 - width);
        return whole.part(start, start + width);
    }

    /** A logarithmic axis has ticks at whole digits only, so a stretch too short to hold three is drawn evenly. */
    Span legible(boolean wantsLogarithmic) {
        return new Span(lower, upper, wantsLogarithmic && lower > 0 && upper >= 4 * lower);
    }

    public boolean holds(double value) {
        return value >= lower && value <= upper;
    }

    /** Round values for a grid: about eight on an even axis, and on a logarithmic one each digit or each decade. */
    public double[] ticks() {
        if (logarithmic) {
            int digits = upper <= 1e7 * lower ? 9 : 1;
            return IntStream.rangeClosed((int) Math.floor(Math.log10(lower)), (int) Math.log10(upper) + 1)
                    .boxed()
                    .flatMapToDouble(decade ->
                            IntStream.rangeClosed(1, digits).mapToDouble(digit -> digit * Math.pow(10, decade)))
                    .filter(tick -> Math.abs(fraction(tick) - 0.5) < 0.5 + 1e-9)
                    .toArray();
        }
        double rough = (upper - lower) / 8;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
        return LongStream.rangeClosed((long) Math.ceil(lower / step - 1e-9), (long) Math.floor(upper / step + 1e-9))
                .mapToDouble(k -> k * step)
                .toArray();
    }

    /**
     * The label of a tick, if it gets one. A logarithmic axis is labelled at its decades, and also at 2 and 5 or at
     * all digits where there is room.
     *
     * @param room how many labels would fit along the axis
     */
    public Optional<String> label(double tick, double room) {
        if (!logarithmic) {
            return Optional.of(Wording.number(tick, upper - lower > 1e-3 * Math.abs(upper) ? 6 : 12));
        }
        double perDecade = room / Math.log10(upper / lower);
        long digit = Math.round(tick / decadeOf(tick));
        boolean fits =
                digit == 1 || perDecade > 22 || upper < 10 * lower || perDecade > 3.4 && (digit == 2 || digit == 5);
        return fits ? Optional.of(Wording.number(tick)) : Optional.empty();
    }

    /** The power of ten at or below a value. */
    public static double decadeOf(double value) {
        return Math.pow(10, Math.floor(Math.log10(value) + 1e-9));
    }
}
