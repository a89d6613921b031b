package org.duhamel.io.internal.record;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;

/**
 * One segment of a LabVIEW measurement file: rows of a key and a value for each channel, a row of titles, and numbers.
 * The first column is always titled X_Value, and is empty where the file has no times.
 */
final class LvmSegment {
    private static final String TIMES = "X_Value";

    private final String separator;
    private final Map<String, List<String>> header = new HashMap<>();
    private final List<double[]> columns = new ArrayList<>();

    /** The times of the rows of each slower channel. */
    private final Map<Integer, double[]> ownTimes = new HashMap<>();

    private List<String> titles = List.of();
    private int firstLine;

    LvmSegment(String separator) {
        this.separator = separator;
    }

    private List<String> cells(Lines lines) {
        return List.of(Lines.plain(lines.line()).split(Pattern.quote(separator)));
    }

    /**
     * Reads from the present line on.
     *
     * @return whether the lines then stand at the start of another segment
     */
    boolean read(Lines lines) throws RecordException {
        while (!lines.header().strip().startsWith(TIMES)) {
            List<String> cells = cells(lines);
            if (!cells.isEmpty()) {
                header.put(cells.getFirst().strip(), cells);
            }
            lines.advanceInHeader();
        }
        List<String> row = Lists.map(cells(lines), String::strip);
        titles = "Comment".equals(row.getLast()) ? row.subList(0, row.size() - 1) : row;
        firstLine = lines.number() + 1;
        return readRows(lines);
    }

    private boolean readRows(Lines lines) throws RecordException {
        double longest = IntStream.of(channels())
                .mapToDouble(c -> number("Samples", c))
                .max()
                .orElse(0);
        boolean[] isTime = new boolean[titles.size()];
        LvmColumn[] read = new LvmColumn[titles.size()];
        for (int c = 0; c < read.length; c++) {
            isTime[c] = TIMES.equals(titles.get(c));
            read[c] = new LvmColumn(number("Samples", isTime[c] ? c + 1 : c) < longest);
        }
        boolean more = lines.advanceToContent();
        for (; more && !startsHeader(lines); more = lines.advanceToContent()) {
            double time = Double.NaN;
            for (int c = 0, at = lines.begin(); c < read.length; c++) {
                int found = lines.text().indexOf(separator.charAt(0), at, lines.end());
                int end = found < 0 ? lines.end() : found;
                double number = read[c].take(lines, at, end, time);
                time = isTime[c] ? number : time;
                at = Math.min(end + 1, lines.end());
            }
        }
        for (int c = 0; c < read.length; c++) {
            columns.add(read[c].values());
            if (read[c].isSlow()) {
                ownTimes.put(c, read[c].times());
            }
        }
        return more;
    }

    private static boolean startsHeader(Lines lines) {
        char first = lines.text().charAt(lines.begin());
        return first == '*'
                || Character.isLetter(first) && lines.header().matches("(?s)(Channels|Notes|Test_\\w+|UUT_\\S+)\\b.*");
    }

    boolean isEmpty() {
        return columns.stream().allMatch(column -> column.length == 0);
    }

    /** The columns that hold values. */
    int[] channels() {
        return Vectors.indices(titles.size(), c -> !TIMES.equals(titles.get(c)));
    }

    String title(int column) {
        return titles.get(column);
    }

    double[] values(int column) {
        return columns.get(column);
    }

    /** The times on the left of a column, of which there may be none. */
    double[] times(int column) {
        return ownTimes.getOrDefault(
                column, columns.get(Math.max(0, titles.subList(0, column).lastIndexOf(TIMES))));
    }

    /** Whether the times of its rows are another channel's. One value to a block has no step, and so takes them. */
    boolean hasOwnRate(int column) {
        int first = channels()[0];
        return titles.lastIndexOf(TIMES) == 0
                && !text("Delta_X", column).equals(text("Delta_X", first))
                && number("Samples", column) != 1;
    }

    /** The line of the first row of numbers. */
    int firstLine() {
        return firstLine;
    }

    /** What the header says under a key about a column, or an empty text. */
    String text(String key, int column) {
        List<String> cells = header.getOrDefault(key, List.of());
        return column < cells.size() ? cells.get(column).strip() : "";
    }

    double number(String key, int column) {
        return Numerals.parse(text(key, column).replace(',', '.'));
    }

    private Optional<LocalDateTime> start(int column) {
        try {
            return Optional.of(LocalDateTime.parse(text("Date", column).replace('/', '-') + "T"
                    + text("Time", column).replace(',', '.').replaceFirst("(\\.\\d{9})\\d*", "$1")));
        } catch (DateTimeParseException _) {
            return Optional.empty();
        }
    }

    /** Whether its times go on from those of another, or its first sample was taken one step after that one's last. */
    boolean continues(LvmSegment before) {
        if (!titles.equals(before.titles) || channels().length == 0) {
            return false;
        }
        int c = channels()[0];
        double step = number("Delta_X", c);
        if (!text("Y_Unit_Label", c).equals(before.text("Y_Unit_Label", c)) || step != before.number("Delta_X", c)) {
            return false;
        }
        double[] earlier = before.times(c);
        if (earlier.length > 0 && times(c).length > 0 && times(c)[0] > earlier[earlier.length - 1]) {
            return values(c).length == 1 || times(c)[0] - earlier[earlier.length - 1] < 2.5 * step;
        }
        double span = step * before.values(c).length;
        double byClock = start(c).flatMap(later -> before.start(c).map(first -> Duration.between(first, later)))
                .map(gap -> gap.toSeconds() + 1e-9 * gap.getNano())
                .orElse(0.0);
        double byOffset = number("X0", c) - before.number("X0", c);
        // The step has six decimals.
        double slack = step / 2 + 5e-7 * before.values(c).length;
        return DoubleStream.of(byClock, byOffset).anyMatch(gap -> Math.abs(gap - span) < slack);
    }
}
