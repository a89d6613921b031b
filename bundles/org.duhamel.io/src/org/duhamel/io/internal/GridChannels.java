package org.duhamel.io.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.numerics.Vectors;

/** Finds the time and the channels among the columns of a {@link Grid}. */
final class GridChannels {
    private static final Pattern STATED_UNIT =
            Pattern.compile("(?i)\\bunits?\\s*(?::|=|of|are|is)\\s*([^\\s,;]+)[\\s,;]*$");
    /** Programs wrap a single series into rows at least this wide. */
    private static final int WRAPPED = 4;

    private final Grid grid;
    private final List<Heading> headings;
    private final boolean titled;

    /** @param titles splits a row of the header into its cells */
    GridChannels(Grid grid, Function<String, List<String>> titles) {
        this.grid = grid;
        List<List<String>> rows = new ArrayList<>();
        for (String line : grid.header().reversed()) {
            List<String> cells = titles.apply(line);
            boolean unitsOnly = cells.size() < grid.columns()
                    && rows.isEmpty()
                    && grid.header().size() > 1
                    && cells.stream()
                            .allMatch(cell -> cell.isEmpty()
                                    || UnitSpelling.of(cell.replaceAll("[()\\[\\]]", ""))
                                            .isPresent());
            if (cells.size() == grid.columns() || unitsOnly) {
                rows.addFirst(cells);
            }
            if (!rows.isEmpty() && (rows.size() == 2 || !isUnitRow(rows.getFirst()))) {
                break;
            }
        }
        titled = !rows.isEmpty();
        headings = IntStream.range(0, grid.columns())
                .mapToObj(c -> Heading.of(rows.stream()
                        .map(row -> c < row.size() ? row.get(c) : "")
                        .toList()))
                .toList();
    }

    private static boolean isUnitRow(List<String> cells) {
        return cells.stream()
                .allMatch(cell -> cell.isEmpty()
                        || cell.matches("[(\\[].*[)\\]]")
                        || UnitSpelling.of(cell).isPresent());
    }

    List<Channel> channels() throws RecordException {
        if (grid.all().length < 2) {
            throw new RecordException(0, "it holds fewer than two samples. Give a column of times and one of values.");
        }
        int time = timeColumn();
        if (time < 0
                && !titled
                && grid.columns() > 1
                && (grid.shortRow() > 0 || grid.columns() >= WRAPPED || grid.rows() == 1)) {
            return List.of(new Channel(
                    "1",
                    grid.all(),
                    unitInTitle(),
                    new Channel.Untimed(),
                    grid.shortRow() > 0 || grid.rows() == 1
                            ? List.of()
                            : List.of("Its " + grid.columns()
                                    + " values in each row are read as one series, row after row. "
                                    + "If they are separate channels, add a row that names them.")));
        }
        if (grid.shortRow() > 0 || grid.rows() < 2) {
            throw new RecordException(
                    grid.line(grid.rows() - 1),
                    "the data ends in an incomplete or single row, so the file may be "
                            + "cut short. Complete the row, or remove it.");
        }
        List<String> remarks = new ArrayList<>();
        Channel.Timing timing = time < 0 ? new Channel.Untimed() : timing(time, remarks);
        List<Channel> channels = new ArrayList<>();
        for (int c = 0; c < grid.columns(); c++) {
            Heading heading = headings.get(c);
            if (c != time && !isCounter(c)) {
                channels.add(new Channel(
                        heading.name().isEmpty() ? String.valueOf(channels.size() + 1) : heading.name(),
                        grid.column(c),
                        heading.unit().isEmpty() && heading.unknownUnit().isEmpty() ? unitInTitle() : heading.unit(),
                        timing,
                        remarks));
            }
        }
        if (channels.isEmpty()) {
            throw new RecordException(grid.line(0), "it has times but no values. Add a column of values.");
        }
        return channels;
    }

    private String unitInTitle() {
        return grid.header().stream()
                .map(STATED_UNIT::matcher)
                .filter(Matcher::find)
                .flatMap(found -> UnitSpelling.of(found.group(1)).stream())
                .filter(unit -> !UnitSpelling.dimension(unit).equals(Optional.of(Dimension.TIME)))
                .findFirst()
                .orElse("");
    }

    private boolean isCounter(int column) {
        if (column > 0 || !titled || grid.columns() < 2 || !headings.getFirst().mayCount()) {
            return false;
        }
        double[] values = grid.column(0);
        return Vectors.indices(values.length, i -> values[i] != values[0] + i).length == 0;
    }

    /** The column whose heading says so, else a first column without a unit that mostly rises; or −1. */
    private int timeColumn() {
        for (int c = 0; c < grid.columns(); c++) {
            if (headings.get(c).isTime()) {
                return c;
            }
        }
        double[] first = grid.column(0);
        int rises = Vectors.indices(first.length - 1, i -> first[i + 1] > first[i]).length;
        boolean wrapped = !titled && grid.columns() >= WRAPPED && first.length < 4;
        return grid.columns() > 1
                        && headings.getFirst().unit().isEmpty()
                        && !isCounter(0)
                        && !wrapped
                        && rises > 0
                        && 4 * rises >= 3 * (first.length - 1)
                ? 0
                : -1;
    }

    private Channel.Timing timing(int column, List<String> remarks) throws RecordException {
        Heading heading = headings.get(column);
        if (!heading.unknownUnit().isEmpty()) {
            throw new RecordException(
                    grid.line(0) - 1,
                    "'" + heading.unknownUnit() + "' is no unit of time. Write [s] or [ms] in the header.");
        }
        double size = UnitSpelling.quantity(heading.unit()).map(Quantity::value).orElse(1.0);
        double[] given = grid.column(column);
        for (int i = 1; i < given.length; i++) {
            if (given[i] <= given[i - 1]) {
                throw new RecordException(
                        grid.line(i),
                        "time must increase, but it goes " + (given[i] < given[i - 1] ? "back " : "") + "from "
                                + Wording.number(given[i - 1], 12) + " to " + Wording.number(given[i], 12)
                                + ". Remove repeated rows, or save the times with more digits.");
            }
        }
        double[] times = Vectors.of(given.length, i -> (given[i] - given[0]) * size);
        double step = new BigDecimal(times[times.length - 1] / (times.length - 1))
                .round(new MathContext(12))
                .doubleValue();
        if (Math.abs(given[0]) * size > 1.5 * step) {
            remarks.add("Its time starts at " + Wording.number(given[0] * size, 12) + " s, which is taken as zero.");
        }
        double slack = 1e-6 * step + 4 * Math.ulp(given[0]) * size;
        return Vectors.indices(times.length, i -> Math.abs(times[i] - i * step) > slack).length == 0
                ? new Channel.Even(step)
                : new Channel.Uneven(times);
    }
}
