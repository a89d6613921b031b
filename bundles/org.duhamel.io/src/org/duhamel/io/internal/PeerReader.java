package org.duhamel.io.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;

/**
 * PEER's AT2, VT2 and DT2 files. A few lines of text name the quantity and its unit, and one gives the count and the
 * step, either as {@code NPTS= 4000, DT= .01 SEC} or as {@code 4000 .01 NPTS, DT}. The values follow.
 */
public final class PeerReader implements RecordReader {
    private static final int LONGEST_HEADER = 12;
    private static final String NUMBER = "([-+]?[\\d.]+(?:[ED][-+]?\\d+)?)";
    private static final Pattern SIZE = Pattern.compile(
            "NPTS\\s*=\\s*" + NUMBER + "[\\s,;]*DT\\s*=\\s*" + NUMBER + "|^\\s*" + NUMBER + "[\\s,]+" + NUMBER
                    + "[\\s,]+NPTS\\s*,?\\s*DT",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern UNIT = Pattern.compile("UNITS\\s+OF\\s+([^\\s,.;]+)", Pattern.CASE_INSENSITIVE);

    @Override
    public boolean recognises(RecordFile file) {
        return file.firstLines(LONGEST_HEADER).stream()
                .anyMatch(line -> line.length() < 500
                        && !line.startsWith("#")
                        && SIZE.matcher(line).find());
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        Lines lines = new Lines(file.text());
        String unit = "";
        String name = "";
        while (lines.advance()) {
            Matcher stated = UNIT.matcher(lines.line());
            unit = stated.find() ? UnitSpelling.of(stated.group(1)).orElse("") : unit;
            name = lines.number() == 2 ? lines.line().strip() : name;
            Matcher size = SIZE.matcher(lines.line());
            if (size.find()) {
                int first = size.group(1) != null ? 1 : 3;
                int count = Numerals.claimedCount(Numerals.parse(size.group(first), '.'), lines);
                double step = Numerals.parse(size.group(first + 1), '.');
                if (!(step > 0)) {
                    throw new RecordException(
                            lines.number(), "the time step DT must be above zero. Correct the header.");
                }
                double[] values = Numerals.read(lines, count);
                return List.of(new Channel(name, values, unit, new Channel.Even(step), surplus(lines, count)));
            }
        }
        throw new RecordException(0, "the line with NPTS and DT is missing. Get the file again.");
    }

    /** Zeros that fill up the file are padding. More than that suggests a wrong count. */
    private static List<String> surplus(Lines lines, int count) {
        while (lines.advance()) {
            if (Stream.of(lines.line().strip().split("\\s+"))
                    .anyMatch(field -> Math.abs(Numerals.parse(field, '.')) > 0)) {
                return List.of(
                        "It has more values than the " + count + " that its header promises, and those from line "
                                + lines.number() + " on are ignored. Correct NPTS if they belong to the record.");
            }
        }
        return List.of();
    }
}
