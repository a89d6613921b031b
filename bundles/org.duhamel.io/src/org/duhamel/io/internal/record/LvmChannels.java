package org.duhamel.io.internal.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.Doubt;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.Times;
import org.duhamel.io.internal.text.UnitSpelling;
import org.duhamel.model.problem.Wording;

/** Makes channels of the segments of a LabVIEW measurement file that follow one another. */
final class LvmChannels {
    /** LabVIEW prints times with six decimals. */
    private static final double ROUNDING = 5e-7;

    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]$");

    private LvmChannels() {}

    /** @param suffix what follows each channel's title in its name */
    static List<Channel> of(List<LvmSegment> run, String suffix) throws RecordException {
        LvmSegment first = run.getFirst();
        List<Channel> channels = new ArrayList<>();
        for (int c : first.channels()) {
            double[] values = joined(run, segment -> segment.values(c));
            if (values.length < 2) {
                continue;
            }
            String dimension = first.text("X_Dimension", c);
            if (!dimension.matches("(?i)|time")) {
                throw new RecordException(
                        first.firstLine() - 1,
                        "its values run over " + Numerals.quote(dimension)
                                + ", and not over time. Save the waveform itself.");
            }
            List<String> remarks = new ArrayList<>();
            LvmSegment last = run.getLast();
            if (last.values(c).length < last.number("Samples", c)) {
                remarks.add("Its header promises " + last.text("Samples", c) + " samples, but there are "
                        + last.values(c).length + ". The file may be cut short.");
            }
            Channel.Timing timing = timing(run, c, values.length, remarks::add);
            channels.add(new Channel(first.title(c) + suffix, values, unit(first, c), timing, remarks));
        }
        return channels;
    }

    private static double[] joined(List<LvmSegment> run, Function<LvmSegment, double[]> part) {
        return run.size() == 1
                ? part.apply(run.getFirst())
                : run.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
    }

    private static String unit(LvmSegment segment, int column) {
        String label = segment.text("Y_Unit_Label", column);
        Matcher titled = BRACKETED.matcher(segment.title(column));
        return UnitSpelling.of(label.isEmpty() && titled.find() ? titled.group(1) : label, segment.title(column))
                .orElse("");
    }

    /** The column of times where there is one that runs through all segments, else the header's step. */
    private static Channel.Timing timing(List<LvmSegment> run, int column, int count, Consumer<String> remarks)
            throws RecordException {
        LvmSegment first = run.getFirst();
        double[] times = joined(run, segment -> segment.times(column));
        double step = first.number("Delta_X", column);
        boolean restarts = run.size() > 1 && !Times.rise(times);
        if (times.length >= count && !restarts && !first.hasOwnRate(column)) {
            double[] used = times.length == count ? times : Arrays.copyOf(times, count);
            IntUnaryOperator line = row -> run.size() == 1 ? first.firstLine() + row : 0;
            Channel.Timing timing = Times.rounded(used, 1, ROUNDING, line, remarks);
            // Over a few samples, the header's step is the more exact.
            boolean agrees = Math.abs(times[count - 1] - times[0] - (count - 1) * step) <= 2 * ROUNDING;
            return agrees && timing instanceof Channel.Even ? Times.step(step, 0) : timing;
        }
        Channel.Even timing = Times.step(step, first.firstLine() - 3);
        double rounding = Numerals.rounding(first.text("Delta_X", column).replace(',', '.'));
        if (rounding > 1e-4 * step && Math.abs(1 / step - Math.rint(1 / step)) > 1e-6) {
            remarks.accept(Doubt.STEP.remark("Its step of " + Wording.number(step) + " s is rounded, and may be "
                    + Wording.percent(rounding / step) + " off."));
        }
        return timing;
    }
}
