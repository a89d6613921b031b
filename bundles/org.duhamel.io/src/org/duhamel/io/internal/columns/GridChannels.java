package org.duhamel.io.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Times;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Lists;

/** Finds the channels among the columns of a {@link Grid}. */
final class GridChannels {
    private final Grid grid;
    private final Header header;
    private final List<String> remarks = new ArrayList<>();

    /** The first so many rows of a column of times, which channels share. */
    private record Span(int column, int rows) {}

    GridChannels(Grid grid) {
        this.grid = grid;
        header = Header.of(grid);
    }

    /** Whether the table runs over periods, frequencies or depths, with no column of times. */
    boolean isNoRecord() throws RecordException {
        Titles titles = header.titles();
        return grid.columns() > 1
                && (titles.heading(0).isSpectralAxis() || titles.heading(0).isDepth())
                && Times.runLikeTime(grid.column(0))
                && IntStream.range(1, grid.columns()).mapToObj(titles::heading).noneMatch(Heading::isTime);
    }

    List<Channel> channels() throws RecordException {
        if (grid.rows() * grid.columns() < 2
                || grid.rows() < 2 && (!header.titles().isEmpty() || grid.columns() < WrappedSeries.WIDE)) {
            throw new RecordException(
                    grid.line(0),
                    "it holds fewer than two samples, so it may be cut short. Give a column of times and one of values.");
        }
        if (isNoRecord()) {
            throw new RecordException(
                    header.titles().line(),
                    header.titles().heading(0).isDepth()
                            ? "it holds a profile over depth, and no record in time. Export the time histories."
                            : "it holds a spectrum, and no record in time. Give a spectrum as a 'curve'.");
        }
        Optional<Channel> series = new WrappedSeries(header, remarks).read();
        if (series.isEmpty() && grid.columns() > Limits.CHANNELS) {
            throw new RecordException(
                    grid.line(0),
                    "there are more than the limit of " + Wording.count(Limits.CHANNELS, "column")
                            + ". Put each channel in a column, not in a row.");
        }
        return header.comparePeaks(series.isPresent() ? List.of(series.get()) : columns());
    }

    private List<double[]> numbers() throws RecordException {
        List<double[]> columns = new ArrayList<>();
        for (int c = 0; c < grid.columns(); c++) {
            columns.add(grid.column(c));
            int length = columns.getLast().length;
            // Only between separators can a column end early, and then a single missing row looks like a cut.
            if (length < grid.rows() && (length < 2 || length == grid.rows() - 1 || !grid.isPositional())) {
                throw grid.missing(length);
            }
        }
        return columns;
    }

    private List<Channel> columns() throws RecordException {
        List<double[]> columns = numbers();
        double[] first = columns.getFirst();
        boolean misplaced =
                grid.columns() > 2 && header.titles().startsWithDirection() && first.length > 10 && Times.rise(first);
        Titles titles = misplaced ? Titles.NONE : header.titles();
        List<Heading> headings = Lists.of(grid.columns(), titles::heading);
        boolean counted = grid.columns() > 1
                && !grid.isClock(0)
                && headings.getFirst().mayCount()
                && (first[0] == 0 || first[0] == 1)
                && IntStream.range(0, first.length).allMatch(i -> first[i] == first[0] + i);
        TimeColumns times = new TimeColumns(header, headings, columns, counted ? 1 : 0);
        int[] measured = IntStream.range(counted ? 1 : 0, grid.columns())
                .filter(c -> !times.contains(c))
                .toArray();
        if (measured.length == 0) {
            throw new RecordException(grid.line(0), "it has times but no values. Add a column of values.");
        }
        header.doubt(remarks::add);
        if (times.isEmpty()) {
            doubtValuesOnly(first);
        }
        List<String> names =
                Arrays.stream(measured).mapToObj(c -> headings.get(c).name()).toList();
        Map<Span, Channel.Timing> timings = new HashMap<>();
        List<Channel> channels = new ArrayList<>();
        for (int c : measured) {
            Heading heading = headings.get(c);
            double[] values = columns.get(c);
            Span span = new Span(times.of(c), values.length);
            Channel.Timing timing = timings.get(span);
            if (timing == null) {
                timing = times.isEmpty()
                        ? header.steps().timing(remarks::add)
                        : times.timing(span.column, span.rows, remarks::add);
                timings.put(span, timing);
            }
            List<String> own = new ArrayList<>(remarks);
            if (values.length < (times.isEmpty() ? grid.rows() : columns.get(span.column).length)) {
                own.add("A column ends early, on line " + grid.line(values.length - 1) + ", and so does its channel.");
            }
            String unit = heading.unit().isEmpty() && heading.unknownUnit().isEmpty()
                    ? header.units().of(heading.name(), names, own::add)
                    : heading.unit();
            String name = heading.name().isEmpty() ? String.valueOf(channels.size() + 1) : heading.name();
            double[] samples = compareCount(values, measured.length, times.isEmpty(), own);
            channels.add(new Channel(name, samples, unit, timing, own));
        }
        return channels;
    }

    /** A header may count the samples of all channels together. */
    private double[] compareCount(double[] values, int channels, boolean untimed, List<String> own)
            throws RecordException {
        Optional<StatedCount> count = StatedCount.of(header.counts(), values)
                .filter(stated -> stated.samples() != (long) channels * values.length);
        if (count.isPresent() && untimed && channels == 1) {
            return count.get().apply(values, own::add);
        }
        count.ifPresent(stated -> stated.compareRows(values, own::add));
        return values;
    }

    /** Without times, nothing else would show that a row is missing or is no sample. */
    private void doubtValuesOnly(double[] first) throws RecordException {
        int rows = grid.rows();
        if (rows > 10
                && first[0] == Math.rint(first[0])
                && Arrays.stream(first).skip(1).anyMatch(value -> value != Math.rint(value))) {
            if (first[0] == rows - 1 || first[0] == rows - 2) {
                throw new RecordException(
                        grid.line(0),
                        "the first number seems to count the samples, and not to be one. Remove its line, or start it with #.");
            }
            if (first[0] > 10 && Arrays.stream(first).skip(1).allMatch(value -> 10 * Math.abs(value) < first[0])) {
                remarks.add(
                        "Its first number, on line " + grid.line(0)
                                + ", is far larger than the rest and is taken as a sample. If it counts them, start its line with #.");
            }
        }
        int spacing = grid.line(1) - grid.line(0);
        if (header.counts().stream().noneMatch(count -> count.fits(first))) {
            for (int row = 2; row < rows; row++) {
                if (grid.line(row) - grid.line(row - 1) != spacing) {
                    remarks.add("Rows without a value, as near line " + (grid.line(row) - 1)
                            + ", are passed over. If they stand for missing samples, fill them in.");
                    return;
                }
            }
        }
    }
}
