package org.duhamel.io.internal.columns;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.TimeStamps;
import org.duhamel.io.internal.text.Times;
import org.duhamel.io.internal.text.UnitSpelling;
import org.duhamel.numerics.Vectors;

/** The columns of a table that hold times, and the timing that each gives to the channels beside it. */
final class TimeColumns {
    private final Grid grid;
    private final Header header;
    private final List<Heading> headings;
    private final List<double[]> columns;
    private final int[] times;

    /** Those that run like time, if any does. Others may hold intervals, or the seconds of a minute. */
    private final int[] running;

    /**
     * They are those whose headings say so, else a first one without a unit that runs like time.
     *
     * @param first the first column that does not count the rows
     */
    TimeColumns(Header header, List<Heading> headings, List<double[]> columns, int first) {
        this.grid = header.grid();
        this.header = header;
        this.headings = headings;
        this.columns = columns;
        int[] named = Vectors.indices(
                columns.size(),
                c -> grid.isClock(c)
                        || headings.get(c).isTime() && (columns.size() > 1 || Times.runLikeTime(columns.get(c))));
        boolean untitled = named.length == 0
                && columns.size() > first + 1
                && headings.get(first).unit().isEmpty()
                && Times.runLikeTime(columns.get(first));
        times = untitled ? new int[] {first} : named;
        int[] sound = times.length < 2
                ? times
                : Arrays.stream(times)
                        .filter(c -> Times.runLikeTime(columns.get(c)))
                        .toArray();
        running = sound.length > 0 ? sound : times;
    }

    boolean isEmpty() {
        return times.length == 0;
    }

    boolean contains(int column) {
        return Arrays.binarySearch(times, column) >= 0;
    }

    /**
     * The nearest on a channel's left, else on its right; -1 if there is none. Loggers write a coarse clock beside the
     * time elapsed, so of neighbouring columns one that always rises is preferred.
     */
    int of(int channel) {
        if (isEmpty()) {
            return -1;
        }
        int nearest = running[Math.max(0, -Arrays.binarySearch(running, channel) - 2)];
        int away = nearest < channel ? -1 : 1;
        return !contains(nearest + away)
                ? nearest
                : IntStream.iterate(nearest, this::contains, c -> c + away)
                        .filter(c -> Times.rise(columns.get(c)))
                        .findFirst()
                        .orElse(nearest);
    }

    /** The timing of the first so many rows. */
    Channel.Timing timing(int column, int rows, Consumer<String> remarks) throws RecordException {
        double[] all = columns.get(column);
        if (all.length < rows) {
            throw grid.missing(all.length);
        }
        double[] given = all.length > rows ? Arrays.copyOf(all, rows) : all;
        Heading heading = headings.get(column);
        if (!grid.isClock(column) && !heading.unknownUnit().isEmpty()) {
            throw new RecordException(
                    header.titles().line(),
                    Numerals.quote(heading.unknownUnit())
                            + " does not give one known unit of time. Write [s] or [ms] in the header.");
        }
        String unit = heading.unit().isEmpty() ? header.units().ofTime() : heading.unit();
        boolean logged = grid.isClock(column)
                || TimeStamps.countFromEpoch(given)
                || headings.stream().anyMatch(Heading::isGForce);
        double[] spread = logged ? TimeStamps.spread(given, grid::line, remarks) : given;
        Channel.Timing timing;
        if (grid.isClock(column)) {
            timing = Times.of(
                    Vectors.of(rows, i -> Math.rint(1e9 * (spread[i] - spread[0])) / 1e9), 1, grid::line, remarks);
        } else if (unit.isEmpty()) {
            timing = TimeStamps.withoutUnit(spread, 0, header.steps().seconds(), grid::line, remarks);
        } else {
            timing = Times.of(spread, UnitSpelling.seconds(unit).orElse(1), grid::line, remarks);
        }
        header.steps().compare(timing, remarks);
        return timing;
    }
}
