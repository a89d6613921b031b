package org.duhamel.io.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.Times;
import org.duhamel.io.internal.text.UnitSpelling;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Vectors;

/** Finds the times and the channels among the columns of a {@link Grid}. */
final class GridChannels {
    /** Programs wrap a single series into rows at least this wide. */
    private static final int WRAPPED = 4;

    private static final int MOST_COLUMNS = 16_384;

    private final Grid grid;
    private final Header header;
    private final List<String> remarks = new ArrayList<>();

    GridChannels(Grid grid) {
        this.grid = grid;
        header = new Header(grid);
    }

    List<Channel> channels() throws RecordException {
        if (grid.rows() * grid.columns() < 2 || grid.rows() < 2 && (header.hasTitles() || grid.columns() < WRAPPED)) {
            throw new RecordException(
                    grid.line(0),
                    "it holds fewer than two samples, so it may be cut short. Give a column of times and one of values.");
        }
        if (!header.hasTitles() && grid.columns() > 1 && !grid.isClock(0)) {
            if (grid.columns() >= WRAPPED
                    && grid.columns() % 2 == 0
                    && grid.rows() > 1
                    && runsLikeTime(grid.column(0))
                    && arePairs(grid.all())) {
                return pairs(grid.all());
            }
            if (runsAlongRows()) {
                throw new RecordException(
                        grid.line(0),
                        "its times seem to run along this row. Transpose the table, so that each channel is a column.");
            }
            if (isWrapped()) {
                return wrapped(grid.all());
            }
        }
        if (grid.columns() > MOST_COLUMNS) {
            throw new RecordException(
                    grid.line(0),
                    "there are more than the limit of " + Wording.count(MOST_COLUMNS, "column")
                            + ". Put each channel in a column, not in a row.");
        }
        return columns();
    }

    private boolean runsAlongRows() throws RecordException {
        if (grid.rows() == 1 || grid.columns() <= 4 * Math.max(WRAPPED, grid.rows())) {
            return false;
        }
        double[] all = grid.all();
        return IntStream.range(1, grid.columns()).allMatch(i -> all[i] > all[i - 1]);
    }

    /** In a few wide rows the first column may rise by chance, so there it must also start at zero to be time. */
    private boolean isWrapped() throws RecordException {
        double[] first = grid.column(0);
        boolean timed = runsLikeTime(first)
                && (grid.rows() >= WRAPPED || grid.columns() < WRAPPED || first[0] == 0 && grid.isFull());
        return !timed && (grid.columns() >= WRAPPED || !grid.isFull() && grid.columns() > 2);
    }

    private static boolean arePairs(double[] all) {
        return all.length % 2 == 0
                && all.length >= 12
                && all[0] >= 0
                && IntStream.range(1, all.length / 2).allMatch(i -> all[2 * i] > all[2 * i - 2])
                && IntStream.range(1, all.length).anyMatch(i -> all[i] < all[i - 1]);
    }

    private List<Channel> pairs(double[] all) throws RecordException {
        remarks.add("Each of its rows is read as " + grid.columns() / 2 + " pairs of a time in seconds and a value.");
        Channel.Timing timing = Times.of(
                Vectors.of(all.length / 2, i -> all[2 * i]), 1, i -> grid.line(2 * i / grid.columns()), remarks::add);
        return List.of(new Channel(
                "1", Vectors.of(all.length / 2, i -> all[2 * i + 1]), header.unit(), timing, remarks));
    }

    private List<Channel> wrapped(double[] all) throws RecordException {

        if (grid.isFull() && grid.rows() > 1) {
            remarks.add(
                    "Its " + grid.columns()
                            + " values in each row are read as one series, row after row. If they are separate channels, add a row that names them.");
        }
        remarks.addAll(header.remarks(all.length));
        return List.of(new Channel("1", all, header.unit(), header.timing(), remarks));
    }

    /** Times mostly rise. Those that only fall, or only stand and rise, are times with a fault, and no channel. */
    private static boolean runsLikeTime(double[] values) {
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

    private List<Channel> columns() throws RecordException {
        List<Heading> headings =
                IntStream.range(0, grid.columns()).mapToObj(header::heading).toList();
        if (grid.columns() > 1
                && headings.getFirst().name().matches("(?i)periode?|freq(uency|uenz)?\\.?")
                && runsLikeTime(grid.column(0))
                && headings.stream().skip(1).noneMatch(Heading::isTime)) {
            throw new RecordException(
                    grid.layout().header().getLast().line(),
                    "it holds a spectrum, and no record in time. Give a spectrum as a 'curve'.");
        }
        List<double[]> columns = new ArrayList<>();
        for (int c = 0; c < grid.columns(); c++) {
            columns.add(grid.column(c));
            int length = columns.getLast().length;
            // Only between separators can a column end early, and then a single missing row looks like a cut.
            if (length < grid.rows() && (length < 2 || length == grid.rows() - 1 || !grid.isPositional())) {
                throw grid.missing(length);
            }
        }
        double[] first = columns.getFirst();
        boolean counted = grid.columns() > 1
                && !grid.isClock(0)
                && headings.getFirst().mayCount()
                && (first[0] == 0 || first[0] == 1)
                && IntStream.range(0, first.length).allMatch(i -> first[i] == first[0] + i);
        int[] times = timeColumns(headings, columns, counted ? 1 : 0);
        remarks.addAll(header.remarks(grid.rows()));
        if (times.length == 0) {
            doubtValuesOnly(first);
        }
        Map<List<Integer>, Channel.Timing> timings = new HashMap<>();
        List<Channel> channels = new ArrayList<>();
        for (int c = counted ? 1 : 0; c < grid.columns(); c++) {
            int found = Arrays.binarySearch(times, c);
            if (found >= 0) {
                continue;
            }
            Heading heading = headings.get(c);
            double[] values = columns.get(c);
            int time = times.length == 0 ? -1 : times[Math.max(0, -found - 2)];
            if (time >= 0 && columns.get(time).length < values.length) {
                throw grid.missing(columns.get(time).length);
            }
            List<Integer> key = List.of(time, values.length);
            if (!timings.containsKey(key)) {
                timings.put(
                        key,
                        time < 0
                                ? header.timing()
                                : timing(
                                        time,
                                        headings.get(time),
                                        columns.get(time).length > values.length
                                                ? Arrays.copyOf(columns.get(time), values.length)
                                                : columns.get(time)));
            }
            List<String> own = new ArrayList<>(remarks);
            if (values.length < (time < 0 ? grid.rows() : columns.get(time).length)) {
                own.add("A column ends early, on line " + grid.line(values.length - 1) + ", and so does its channel.");
            }
            channels.add(new Channel(
                    heading.name().isEmpty() ? String.valueOf(channels.size() + 1) : heading.name(),
                    values,
                    heading.unit().isEmpty() && heading.unknownUnit().isEmpty() ? header.unit() : heading.unit(),
                    Objects.requireNonNull(timings.get(key)),
                    own));
        }
        if (channels.isEmpty()) {
            throw new RecordException(grid.line(0), "it has times but no values. Add a column of values.");
        }
        return channels;
    }

    /** The columns whose headings say so, else a first one without a unit that runs like time. */
    private int[] timeColumns(List<Heading> headings, List<double[]> columns, int first) {
        int[] named = Vectors.indices(
                grid.columns(),
                c -> grid.isClock(c)
                        || headings.get(c).isTime() && (grid.columns() > 1 || runsLikeTime(columns.get(c))));
        return named.length == 0
                        && grid.columns() > first + 1
                        && headings.get(first).unit().isEmpty()
                        && runsLikeTime(columns.get(first))
                ? new int[] {first}
                : named;
    }

    /** Without times, nothing else would show that a row is missing or is no sample. */
    private void doubtValuesOnly(double[] first) throws RecordException {
        int rows = grid.rows();
        if (rows > 10
                && (first[0] == rows - 1 || first[0] == rows - 2)
                && Arrays.stream(first).skip(1).anyMatch(value -> value != Math.rint(value))) {
            throw new RecordException(
                    grid.line(0),
                    "the first number seems to count the samples, and not to be one. Remove its line, or start it with #.");
        }
        IntStream.range(2, rows)
                .filter(row -> grid.line(row) - grid.line(row - 1) != grid.line(1) - grid.line(0))
                .findFirst()
                .ifPresent(row -> remarks.add("Rows without a value, as near line " + (grid.line(row) - 1)
                        + ", are passed over. If they stand for missing samples, fill them in."));
    }

    private Channel.Timing timing(int column, Heading heading, double[] given) throws RecordException {
        if (grid.isClock(column)) {
            return Times.of(
                    Vectors.of(given.length, i -> Math.rint(1e9 * (given[i] - given[0])) / 1e9),
                    1,
                    grid::line,
                    remarks::add);
        }
        if (!heading.unknownUnit().isEmpty()) {
            throw new RecordException(
                    grid.layout().header().getLast().line(),
                    Numerals.quote(heading.unknownUnit())
                            + " does not give one known unit of time. Write [s] or [ms] in the header.");
        }
        Channel.Timing timing =
                Times.of(given, UnitSpelling.seconds(heading.unit()).orElse(1), grid::line, remarks::add);
        double step = (given[given.length - 1] - given[0]) / (given.length - 1);
        if (heading.unit().isEmpty() && step >= 1) {
            remarks.add("Its times state no unit, and are taken as seconds, which puts its samples "
                    + Wording.number(step) + " s apart. If that is wrong, write [ms] or the like above them.");
        }
        return timing;
    }
}
