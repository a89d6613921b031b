package org.duhamel.io.internal.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.Remarks;
import org.duhamel.io.internal.text.Fields;
import org.duhamel.io.internal.text.GrowingArray;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.TimeStamps;
import org.duhamel.io.internal.text.Times;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;

/** Reads the block of values that a header announces, and gathers remarks on it. */
final class Samples {
    private final Lines lines;
    private final Fields fields;
    private final List<String> remarks = new ArrayList<>();
    private int surplusLine;

    /** @param width that of the format's fields, or zero */
    Samples(Lines lines, int width) {
        this.lines = lines;
        fields = new Fields(lines, width);
    }

    /** Refuses a count that a header claims, before anything is allocated for it. */
    static int claimed(double count, int line) throws RecordException {
        if (!Numerals.isWhole(count, 2, Limits.SAMPLES)) {
            throw new RecordException(
                    line,
                    "the header claims " + Wording.number(count, 12)
                            + " samples, and a record has from 2 to the limit of "
                            + Wording.count(Limits.SAMPLES, "sample") + ". Check the header.");
        }
        return (int) count;
    }

    /** The width of the fields in a Fortran format such as (8f10.6) within a line, or a fallback. */
    static int width(String line, int otherwise) {
        Matcher format =
                Pattern.compile("(?i)\\([\\dP, ]{0,8}[FEDIG](\\d{1,2})[.)]").matcher(line);
        return format.find() ? Integer.parseInt(format.group(1)) : otherwise;
    }

    /** So many values from the following lines. */
    double[] read(int count) throws RecordException {
        return read(count, lines.text().length());
    }

    /** So many values from the lines that start before an offset. */
    double[] read(int count, int end) throws RecordException {
        double[] values = readAtMost(count, end);
        if (values.length < count) {
            throw tooFew(lines, count, values.length);
        }
        return values;
    }

    static RecordException tooFew(Lines lines, int count, int found) {
        return lines.fault("the header promises " + count + " values, but there are only " + found
                + ". The file is cut short: get it again, or correct the header.");
    }

    /** So many values, or all up to the end of the text. Memory grows with what is there, not with what is claimed. */
    double[] readAtMost(int most) throws RecordException {
        return readAtMost(most, lines.text().length());
    }

    private double[] readAtMost(int most, int end) throws RecordException {
        double[] values = new double[Math.min(most, 1024 + lines.remaining() / 8)];
        int found = 0;
        while (found < most && lines.text().length() - lines.remaining() < end && lines.advance()) {
            fields.require();
            fields.requireWholeEnd();
            if (found + fields.count() > values.length && values.length < most) {
                values = Arrays.copyOf(values, Math.min(most, 2 * (found + fields.count())));
            }
            for (int i = 0; i < fields.count(); i++) {
                if (found < most) {
                    values[found++] = fields.get(i);
                } else if (fields.get(i) != 0) {
                    surplusLine = lines.number();
                }
            }
        }
        return found < values.length ? Arrays.copyOf(values, found) : values;
    }

    /** So many values that end the file. Zeros after them are padding, and anything else suggests a wrong count. */
    double[] readLast(int count) throws RecordException {
        double[] values = read(count);
        doubtRest(count);
        return values;
    }

    /** Remarks on any values other than zeros in the rest of the file. */
    void doubtRest(int count) {
        doubtSurplus(count, false);
    }

    /** Remarks on any values other than zeros up to the next line of text, which is skipped. */
    void doubtUntilText(int count) {
        doubtSurplus(count, true);
    }

    private void doubtSurplus(int count, boolean untilText) {
        while ((surplusLine == 0 || untilText) && lines.advance()) {
            boolean numeric = fields.scan();
            if (untilText && !numeric) {
                break;
            }
            if (numeric
                    && surplusLine == 0
                    && IntStream.range(0, fields.count()).anyMatch(i -> fields.get(i) != 0)) {
                surplusLine = lines.number();
            }
        }
        if (surplusLine > 0) {
            remarks.add("It has more values than the " + count + " that its header promises, and the rest, from line "
                    + surplusLine + " on, are ignored. Correct the count if they belong to the record.");
        }
    }

    /** The columns of at most so many rows, each of which has a value for every column. */
    List<double[]> readColumns(int columns, int most) throws RecordException {
        List<GrowingArray> read =
                Stream.generate(GrowingArray::new).limit(columns).toList();
        for (int rows = 0; rows < most && lines.advanceToContent(); rows++) {
            fields.require();
            fields.requireWholeEnd();
            if (fields.count() != columns) {
                throw lines.fault("this row needs " + Wording.count(columns, "value") + ", and has " + fields.count()
                        + ". The file is damaged or cut short: get it again.");
            }
            for (int c = 0; c < columns; c++) {
                read.get(c).add(fields.get(c));
            }
        }
        return Lists.map(read, GrowingArray::toArray);
    }

    /** The columns of so many rows, which are the last thing in the file. */
    List<double[]> readLastColumns(int columns, int rows) throws RecordException {
        List<double[]> read = readColumns(columns, rows);
        if (read.getFirst().length < rows) {
            throw tooFew(lines, rows, read.getFirst().length);
        }
        doubtRest(rows);
        return read;
    }

    /** Remarks on values whose peak is not the one that the header states, to three decimals. NaN states none. */
    void comparePeak(double[] values, double stated) {
        peakDoubt(values, stated, 1e-3).ifPresent(remarks::add);
    }

    private static Optional<String> peakDoubt(double[] values, double stated, double rounding) {
        double peak = Vectors.maxAbs(values);
        return Math.abs(peak - Math.abs(stated)) > 0.02 * peak + rounding
                ? Optional.of(
                        "Its header states a peak of " + Wording.number(Math.abs(stated)) + ", but its values reach "
                                + Wording.number(peak) + ". Check whether they were scaled or damaged.")
                : Optional.empty();
    }

    /**
     * Returns the channel, with a remark added if it does not reach the peak that the header states.
     *
     * @param printed the peak as the header prints it; any other text states none
     * @param scale the values' units in one of the peak's
     */
    static Channel withPeak(Channel channel, String printed, double scale) {
        Optional<String> doubt =
                peakDoubt(channel.values(), scale * Numerals.parse(printed), 2 * scale * Numerals.rounding(printed));
        return Remarks.added(channel, doubt.stream().toList());
    }

    void remark(String remark) {
        remarks.add(remark);
    }

    Channel channel(String name, double[] values, String unit, Channel.Timing timing) {
        return new Channel(name.replaceAll("[\\s\\p{Cc}]+", " ").strip(), values, unit, timing, List.copyOf(remarks));
    }

    /** A channel from a time and a value in turn. */
    Channel pairs(String name, double[] pairs, String unit, double seconds) throws RecordException {
        Channel.Timing timing =
                Times.of(Vectors.of(pairs.length / 2, i -> pairs[2 * i]), seconds, _ -> 0, remarks::add);
        return channel(name, Vectors.of(pairs.length / 2, i -> pairs[2 * i + 1]), unit, timing);
    }

    /**
     * A channel from the times and values of a digitised film. Neighbouring times may be printed alike, or step back a
     * little where two pieces of film were joined.
     */
    Channel digitised(String name, double[] pairs, String unit) throws RecordException {
        int count = pairs.length / 2;
        double overlap = 3 * (pairs[2 * count - 2] - pairs[0]) / count;
        IntStream.Builder onward = IntStream.builder();
        double latest = pairs[0];
        for (int i = 0; i < count; i++) {
            if (pairs[2 * i] >= latest || pairs[2 * i] < latest - overlap) {
                onward.add(i);
                latest = pairs[2 * i];
            }
        }
        int[] kept = onward.build().toArray();
        if (kept.length < count) {
            remarks.add("Its time steps back a little for " + Wording.count(count - kept.length, "sample")
                    + ", which are left out.");
        }
        if (kept.length < 2) {
            throw tooFew(lines, count, kept.length);
        }
        double[] times = TimeStamps.spread(Vectors.of(kept.length, i -> pairs[2 * kept[i]]), _ -> 0, remarks::add);
        Channel.Timing timing = Times.of(times, 1, _ -> 0, remarks::add);
        return channel(name, Vectors.of(kept.length, i -> pairs[2 * kept[i] + 1]), unit, timing);
    }
}
