package org.duhamel.io.internal.text;

import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.Doubt;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Vectors;

/** Times as loggers write them: with no unit, counted from 1970, or repeated by a coarse clock. */
public final class TimeStamps {
    private static final double[] UNITS = {1, 1e-3, 1e-6, 1e-9};

    /** No record of a vibration has its samples a day apart. */
    private static final double ABSURD = 86_400;

    /** Steps above so many seconds that are nearly, but not quite, even are the ticks of a clock. */
    private static final double TICKS = 500;

    private TimeStamps() {}

    private static double meanStep(double[] given) {
        return (given[given.length - 1] - given[0]) / (given.length - 1);
    }

    /** The seconds in a unit in which times are dates a few seconds apart at most, or NaN. */
    private static double epochUnit(double[] given) {
        return DoubleStream.of(UNITS)
                .filter(unit -> Times.isDate(given[0] * unit) && meanStep(given) * unit <= 10)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Whether times count the seconds, milliseconds, microseconds or nanoseconds since 1970. */
    public static boolean countFromEpoch(double[] given) {
        return !Double.isNaN(epochUnit(given));
    }

    /**
     * The timing of times that state no unit. It is the one that gives the stated step, or that makes them dates, or
     * else the second.
     *
     * @param rounding how far each time may be off
     * @param stated the step in seconds that a header gives, or NaN
     */
    public static Channel.Timing withoutUnit(
            double[] given, double rounding, double stated, IntUnaryOperator line, Consumer<String> remarks)
            throws RecordException {
        double step = meanStep(given);
        double unit = DoubleStream.of(UNITS)
                .filter(known -> Math.abs(step * known / stated - 1) < 0.2)
                .findFirst()
                .orElse(step == 1 && stated > 0 ? stated : epochUnit(given));
        if (!Double.isNaN(unit) || !(step >= 1)) {
            return Times.rounded(given, Double.isNaN(unit) ? 1 : unit, rounding, line, remarks);
        }
        boolean jitters = step > TICKS
                && IntStream.range(1, given.length).allMatch(i -> Math.abs((given[i] - given[i - 1]) / step - 1) < 0.5)
                && given[1] - given[0] != step;
        if (step > ABSURD || jitters || given[0] > 100 * step && !Times.isDate(given[0])) {
            remarks.accept(Doubt.STEP.remark("Its times state no unit, and rise by " + Wording.number(step) + " from "
                    + Wording.number(given[0], 14)
                    + ", as the ticks of a clock do. A name such as time_ms or time_ns would say which."));
            return new Channel.Untimed();
        }
        remarks.accept(Doubt.STEP.remark("Its times state no unit, and are taken as seconds, which puts its samples "
                + Wording.number(step) + " s apart. A name such as time_ms would say otherwise."));
        return Times.rounded(given, 1, rounding, line, remarks);
    }

    /** Times in which the samples that share a stamp are spaced evenly up to the next stamp. None is lost. */
    public static double[] spread(double[] given, IntUnaryOperator line, Consumer<String> remarks) {
        int last = given.length - 1;
        int[] repeats = Vectors.indices(last, i -> given[i + 1] == given[i]);
        if (repeats.length == 0
                || !(given[last] > given[0])
                || Vectors.indices(last, i -> given[i + 1] < given[i]).length > 0) {
            return given;
        }
        double[] times = new double[given.length];
        for (int from = 0, to = 0; from <= last; from = to) {
            while (to <= last && given[to] == given[from]) {
                to++;
            }
            double step = to <= last ? (given[to] - given[from]) / (to - from) : (given[from] - given[0]) / from;
            for (int i = from; i < to; i++) {
                times[i] = given[from] + (i - from) * step;
            }
        }
        int first = line.applyAsInt(repeats[0] + 1);
        remarks.accept("It repeats a time for " + Wording.count(repeats.length, "sample")
                + (first > 0 ? ", first on line " + first : "") + ". They are spaced evenly up to the next time.");
        return times;
    }
}
