package org.duhamel.io.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Vectors;

/** Turns the times of samples into their timing. */
public final class Times {
    private Times() {}

    /**
     * @param given at least two
     * @param size the seconds in one of their units
     * @param line that of each time, for a message
     * @param remarks receives one where the first time is not zero
     */
    public static Channel.Timing of(double[] given, double size, IntUnaryOperator line, Consumer<String> remarks)
            throws RecordException {
        return rounded(given, size, 0, line, remarks);
    }

    /**
     * As {@link #of}, for times that were rounded when they were stored.
     *
     * @param rounding how far each may be off, in their unit
     */
    public static Channel.Timing rounded(
            double[] given, double size, double rounding, IntUnaryOperator line, Consumer<String> remarks)
            throws RecordException {
        for (int i = 1; i < given.length; i++) {
            if (!((given[i] - given[0]) * size > (given[i - 1] - given[0]) * size)) {
                throw new RecordException(
                        line.applyAsInt(i),
                        "time must increase, but it goes " + (given[i] < given[i - 1] ? "back " : "") + "from "
                                + Wording.number(given[i - 1], 14) + " to " + Wording.number(given[i], 14)
                                + ". Sort the rows, remove repeated ones, or save the times with more digits.");
            }
        }
        int last = given.length - 1;
        double mean = step((given[last] - given[0]) * size / last, line.applyAsInt(last))
                .step();
        double noise = 2 * (rounding + Math.ulp(Math.abs(given[0]) + Math.abs(given[last]))) * size;
        double step = IntStream.rangeClosed(1, 17)
                .mapToDouble(digits -> new BigDecimal(mean, new MathContext(digits)).doubleValue())
                .filter(round -> Math.abs(round - mean) <= noise / last + 1e-12 * mean)
                .findFirst()
                .orElse(mean);
        if (Math.abs(given[0]) * size > 1.5 * step && !isDate(given[0] * size)) {
            remarks.accept(lateStart(given[0] * size));
        }
        double slack = 1e-6 * step + 2 * noise;
        for (int i = 0; i <= last; i++) {
            if (Math.abs((given[i] - given[0]) * size - i * step) > slack) {
                return new Channel.Uneven(Vectors.of(given.length, k -> (given[k] - given[0]) * size));
            }
        }
        return new Channel.Even(step);
    }

    /** Whether each is later than the one before. */
    public static boolean rise(double[] values) {
        return IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
    }

    /** Times mostly rise. Those that only fall, or only stand and rise, are times with a fault, and no channel. */
    public static boolean runLikeTime(double[] values) {
        int rises = 0;
        int falls = 0;
        for (int i = 1; i < values.length; i++) {
            rises += values[i] > values[i - 1] ? 1 : 0;
            falls += values[i] < values[i - 1] ? 1 : 0;
        }
        int steps = values.length - 1;
        return rises > 0 && (4L * rises >= 3L * steps || falls == 0 && 20L * rises >= steps)
                || falls == steps && steps > 2;
    }

    /** The remark on a first time, in seconds, that is not zero. */
    public static String lateStart(double time) {
        return "Its time starts at " + Wording.number(time, 14) + " s, which is taken as zero.";
    }

    /** A step in seconds that a file states. */
    public static Channel.Even step(double step, int line) throws RecordException {
        if (!(step > 1e-30 && step < 1e30)) {
            throw new RecordException(
                    line,
                    "the time step must be a number above zero, but it is " + Wording.number(step)
                            + ". Correct the file.");
        }
        return new Channel.Even(step);
    }

    /** Whether so many seconds since 1970 fall between 1995 and 2100. */
    static boolean isDate(double seconds) {
        return seconds > 0.8e9 && seconds < 4.1e9;
    }
}
