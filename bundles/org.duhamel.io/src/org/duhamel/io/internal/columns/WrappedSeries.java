package org.duhamel.io.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Times;
import org.duhamel.numerics.Vectors;

/** Finds whether a {@link Grid} is one series that runs on from row to row, as values or as pairs with their times. */
final class WrappedSeries {
    /** Programs wrap a single series into rows at least this wide. */
    static final int WIDE = 4;

    /** Below this {@link #seam}, the numbers run on from row to row. Above its inverse, they run down the columns. */
    private static final double SMOOTH = 0.8;

    private static final int FEW = 20;

    private final Grid grid;
    private final Header header;
    private final List<String> remarks;

    /** @param remarks receives the doubts, whichever way the grid is read */
    WrappedSeries(Header header, List<String> remarks) {
        this.grid = header.grid();
        this.header = header;
        this.remarks = remarks;
    }

    /** The series, or none where each column is a channel. */
    Optional<Channel> read() throws RecordException {
        Titles titles = header.titles();
        if (grid.columns() == 1
                || grid.isClock(0)
                || titles.likeness() == Titles.Likeness.NAMES
                        && (header.counts().isEmpty() || namesTime())) {
            return Optional.empty();
        }
        double[] first = grid.column(0);
        if (!titles.sure()
                && grid.columns() >= WIDE
                && grid.columns() % 2 == 0
                && grid.rows() > 1
                && Times.runLikeTime(first)
                && arePairs(grid.all())) {
            return Optional.of(pairs(grid.all()));
        }
        if (titles.isEmpty() && runsAlongRows()) {
            throw new RecordException(
                    grid.line(0),
                    "its times seem to run along this row. Transpose the table, so that each channel is a column.");
        }
        boolean counted = header.counts().stream().anyMatch(count -> count.samples() > 1.5 * grid.rows());
        if (isTimed(first) && !(counted && grid.rows() < WIDE)
                || grid.isFull() && header.counts().stream().anyMatch(count -> count.samples() == grid.rows())) {
            return Optional.empty();
        }
        double seam = seam(first, grid.column(grid.columns() - 1));

        boolean wide = grid.columns() >= WIDE || !grid.isFull() && grid.columns() > 2;
        boolean wrapped = titles.sure()
                ? (counted || wide && grid.rows() >= 2 * WIDE) && seam < SMOOTH
                : counted || wide && (titles.isEmpty() || !grid.isFull() || seam < SMOOTH);
        if (!wrapped) {
            if (!titles.sure() && (wide ? seam < 1 / SMOOTH : seam < SMOOTH && grid.rows() > FEW)) {
                remarks.add("Each of its " + grid.columns()
                        + " columns is read as a channel. If they hold one series, row after row, add a line such as 'NPTS = "
                        + grid.rows() * grid.columns() + "'.");
            }
            return Optional.empty();
        }
        double[] all = grid.all();
        double[] values = withoutCardNumbers(all);
        boolean plain =
                values != all || (counted ? seam < 1 / SMOOTH || grid.rows() < WIDE : seam < SMOOTH && !titles.sure());
        if (grid.isFull() && grid.rows() > 1 && !plain) {
            remarks.add(
                    "Its " + grid.columns()
                            + " values in each row are read as one series, row after row. If they are separate channels, add a column of times, or a row of titles with their units.");
        }
        return Optional.of(series(values));
    }

    private boolean namesTime() {
        return IntStream.range(0, grid.columns())
                .anyMatch(c -> header.titles().heading(c).isTime());
    }

    /**
     * In a few wide rows the first column may rise by chance. There it must also rise steadily if a step is stated, and
     * in very few it must start at zero.
     */
    private boolean isTimed(double[] first) {
        if (grid.columns() >= WIDE
                && grid.rows() < FEW
                && !header.steps().isEmpty()
                && IntStream.range(2, first.length)
                        .anyMatch(i -> !(Math.abs((first[i] - first[i - 1]) / (first[1] - first[0]) - 1) < 0.5))) {
            return false;
        }
        return Times.runLikeTime(first)
                && (grid.rows() >= WIDE || grid.columns() < WIDE || first[0] == 0 && grid.isFull());
    }

    /**
     * The jumps from the end of each row to the start of the next, over those between the starts of rows. In one smooth
     * series the first are between neighbours and small. Between channels they are at least as large.
     */
    private static double seam(double[] first, double[] last) {
        double across = 0;
        double down = 0;
        for (int row = 1; row < Math.min(first.length, last.length + 1); row++) {
            across += Math.abs(first[row] - last[row - 1]);
            down += Math.abs(first[row] - first[row - 1]);
        }
        return down == 0 ? 1 : across / down;
    }

    private boolean runsAlongRows() throws RecordException {
        if (grid.rows() == 1 || grid.columns() <= 4 * Math.max(WIDE, grid.rows())) {
            return false;
        }
        double[] all = grid.all();
        return IntStream.range(1, grid.columns()).allMatch(i -> all[i] > all[i - 1]);
    }

    private static boolean arePairs(double[] all) {
        return all.length % 2 == 0
                && all.length >= 12
                && all[0] >= 0
                && IntStream.range(1, all.length / 2).allMatch(i -> all[2 * i] > all[2 * i - 2])
                && IntStream.range(1, all.length).anyMatch(i -> all[i] < all[i - 1]);
    }

    private Channel pairs(double[] all) throws RecordException {
        double[] values = Vectors.of(all.length / 2, i -> all[2 * i + 1]);
        Optional<StatedCount> count =
                StatedCount.of(header.counts(), values).filter(stated -> stated.samples() != all.length);
        if (count.filter(stated -> stated.fits(values)).isEmpty()) {
            remarks.add(
                    "Each of its rows is read as " + grid.columns() / 2 + " pairs of a time in seconds and a value.");
        }
        count.ifPresent(stated -> stated.compareRows(values, remarks::add));
        Channel.Timing timing = Times.of(
                Vectors.of(values.length, i -> all[2 * i]), 1, i -> grid.line(2 * i / grid.columns()), remarks::add);
        header.steps().compare(timing, remarks::add);
        return channel(values, timing);
    }

    /** SHAKE's format (8F9.6, I7) ends each row with its number, as on a punched card. */
    private double[] withoutCardNumbers(double[] all) {
        int width = grid.columns();
        int rows = grid.rows();
        boolean numbered = rows > 2
                && all[width - 1] == Math.rint(all[width - 1])
                && IntStream.range(1, rows)
                        .allMatch(row -> all[Math.min(all.length, (row + 1) * width) - 1] == all[width - 1] + row);
        return numbered ? Vectors.of(all.length - rows, i -> all[i + i / (width - 1)]) : all;
    }

    private Channel series(double[] all) throws RecordException {
        Optional<StatedCount> count = StatedCount.of(header.counts(), all);
        return channel(
                count.isPresent() ? count.get().apply(all, remarks::add) : all,
                header.steps().timing(remarks::add));
    }

    private Channel channel(double[] values, Channel.Timing timing) {
        header.withoutTitles().doubt(remarks::add);
        String unit = new StatedUnits(grid.layout().header()).of("", List.of(""), remarks::add);
        return new Channel("1", values, unit, timing, new ArrayList<>(remarks));
    }
}
