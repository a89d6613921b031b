package org.duhamel.io.internal.record;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.io.internal.text.Fields;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.Times;
import org.duhamel.io.internal.text.UnitSpelling;
import org.duhamel.numerics.Vectors;

/**
 * PEER's AT2, VT2 and DT2 files. A few lines of text name the quantity and its unit, and one gives the count and the
 * step, either as {@code NPTS= 4000, DT= .01 SEC} or as {@code 4000 .01 NPTS, DT}. The values follow.
 */
public final class PeerReader implements RecordReader {
    private static final int LONGEST_HEADER = 12;
    private static final Pattern COUNT = Pattern.compile("(?i)NPTS\\s*=\\s*" + Numerals.PATTERN);
    private static final Pattern STEP = Pattern.compile(
            "(?i)DT\\s*=\\s*" + Numerals.PATTERN + "(?!,\\d|\\s*([/*^X]\\s*\\d|[UµμN]S|MI[CLN]))\\s*(MS)?");
    private static final Pattern BOTH =
            Pattern.compile("(?i)^\\s*" + Numerals.PATTERN + "[\\s,]+" + Numerals.PATTERN + "[\\s,]+NPTS\\s*,?\\s*DT");
    private static final Pattern UNIT =
            Pattern.compile("(?i)UNITS\\s+OF\\s+([^\\s,.;/]+(?:\\s*/\\s*[^\\s,.;/]+)*+)(\\s*[X*/]\\s*\\d)?");

    private record Size(double count, double step) {
        static Optional<Size> of(String line) {
            Matcher both = BOTH.matcher(line);
            Matcher count = COUNT.matcher(line);
            Matcher step = STEP.matcher(line);
            if (both.find()) {
                return Optional.of(new Size(Numerals.parse(both.group(1)), Numerals.parse(both.group(2))));
            }
            return count.find() && step.find() && !line.matches("\\s*[#%].*")
                    ? Optional.of(new Size(
                            Numerals.parse(count.group(1)),
                            Numerals.parse(step.group(1)) / (step.group(3) == null ? 1 : 1000)))
                    : Optional.empty();
        }
    }

    @Override
    public boolean recognises(RecordFile file) {
        List<String> lines = file.firstLines(LONGEST_HEADER + 4);
        for (int i = 0; i < Math.min(lines.size(), LONGEST_HEADER); i++) {
            Optional<Size> size = Size.of(lines.get(i));
            if (size.isPresent()) {
                return !isColumns(lines.subList(i + 1, lines.size()), size.get().step);
            }
        }
        return false;
    }

    /** People keep the header above a table of their own, whose times must not pass for values. */
    private static boolean isColumns(List<String> following, double step) {
        List<String> rows = following.stream()
                .filter(line -> !line.isBlank())
                .map(String::strip)
                .toList();
        double[] first = Vectors.of(rows, row -> Numerals.parse(row.split("\\s")[0]));
        return rows.stream().anyMatch(row -> row.matches("[^,;]*\\d[,;].*"))
                || rows.size() > 2
                        && (!rows.getFirst().matches("[-+−.\\d].*")
                                || IntStream.range(1, first.length)
                                                .allMatch(i -> Math.abs(first[i] - first[i - 1] - step) < 0.01 * step)
                                        && Fields.split(rows.getFirst()).size() >= 2);
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        Lines lines = new Lines(file.text());
        String unit = "";
        String name = "1";
        while (true) {
            String line = lines.nextHeader();
            Matcher stated = UNIT.matcher(line);
            if (stated.find() && stated.group(2) == null) {
                unit = UnitSpelling.of(stated.group(1), line.substring(0, stated.start()))
                        .orElse("");
            }
            Optional<Size> size = Size.of(line);
            if (size.isPresent()) {
                int count = Samples.claimed(size.get().count, lines.number());
                Channel.Timing timing = Times.step(size.get().step, lines.number());
                Samples samples = new Samples(lines, 0);
                return List.of(samples.channel(name, samples.readLast(count), unit, timing));
            }
            name = lines.number() == 2 ? line : name;
        }
    }
}
