package org.duhamel.ui.charts;

import java.util.DoubleSummaryStatistics;

/** The stretch of values that an axis shows. */
record Span(double lower, double upper, boolean logarithmic) {
    /** One that holds some values, with a share of their range to spare at each end. */
    static Span around(DoubleSummaryStatistics values, boolean logarithmic, double spare) {
        if (values.getCount() == 0) {
            return new Span(logarithmic ? 0.1 : 0, 1, logarithmic);
        }
        double low = Math.max(values.getMin(), logarithmic ? Math.max(1e-300, 1e-16 * values.getMax()) : -1e300);
        double high = Math.min(values.getMax(), 1e300);
        if (high - low > 1e-9 * Math.abs(high) + 1e-290) {
            return new Span(low, high, logarithmic).part(-spare, 1 + spare);
        }
        double margin = Math.abs(high) < 1e-280 ? 1 : Math.abs(high) / 10;
        return logarithmic ? new Span(low / 2, low * 2, true) : new Span(low - margin, high + margin, false);
    }

    /** Where a value lies: 0 at the lower end, and 1 at the upper. */
    double fraction(double value) {
        return logarithmic ? Math.log(value / lower) / Math.log(upper / lower) : (value - lower) / (upper - lower);
    }

    double at(double fraction) {
        return logarithmic ? lower * Math.pow(upper / lower, fraction) : lower + fraction * (upper - lower);
    }

    Span part(double from, double to) {
        return new Span(at(Math.min(from, to)), at(Math.max(from, to)), logarithmic);
    }

    /** This span, moved and resized so that it lies within another and covers at least a share of it. */
    Span within(Span whole, double least) {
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

    boolean holds(double value) {
        return value >= lower && value <= upper;
    }
}
