package org.duhamel.io.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.Remarks;
import org.duhamel.io.internal.text.Measurand;
import org.duhamel.numerics.Lists;

/** What the rows above a table say: the titles of its columns, and facts about the whole. */
record Header(Grid grid, Titles titles, StatedSteps steps, List<StatedCount> counts, StatedUnits units) {
    static Header of(Grid grid) {
        List<Row> rows = grid.layout().header();
        Titles titles = Titles.of(grid);
        // A unit in the title of one column is not that of the others.
        List<Row> others = rows.stream()
                .filter(row -> row.line() != titles.line() || grid.columns() == 1 || !titles.sure())
                .toList();
        return new Header(grid, titles, new StatedSteps(rows), StatedCount.in(rows), new StatedUnits(others));
    }

    Header withoutTitles() {
        return new Header(grid, Titles.NONE, steps, counts, units);
    }

    /** Remarks on header rows that may have been meant as data, or that state a factor. */
    void doubt(Consumer<String> remarks) {
        List<Row> rows = grid.layout().header();
        rows.stream()
                .filter(Layout::statesFactor)
                .forEach(row -> remarks.accept("Line " + row.line()
                        + " states a factor, which is not applied. If the values need it, put it into the unit."));
        if (rows.isEmpty() || rows.getLast().isComment()) {
            return;
        }
        Row last = rows.getLast();
        if (resemblesData(last)) {
            remarks.accept("Line " + last.line() + " has both numbers and text, and is taken as a title.");
        }
        if (grid.columns() == 1
                && rows.size() > 1
                && titles.line() == last.line()
                && titles.heading(0).unit().isEmpty()
                && !StatedUnits.isStatement(rows.get(rows.size() - 2).text())
                && !Layout.statesNumber(rows.get(rows.size() - 2))
                && !Heading.of(List.of(rows.get(rows.size() - 2).text())).unit().isEmpty()) {
            remarks.accept(
                    "Line " + last.line() + " stands between a title and the values, and is taken as a title too.");
        }
    }

    private boolean resemblesData(Row row) {
        return row.cells().size() == grid.cellsInRow()
                && 3
                                * Arrays.stream(grid.layout().positions())
                                        .filter(row.shape()::get)
                                        .count()
                        >= grid.columns()
                && !titles.heading(0).isTime()
                && !Layout.statesNumber(row);
    }

    /** The channels with the unit that a stated peak reveals, and with a remark on each peak that they miss. */
    List<Channel> comparePeaks(List<Channel> channels) {
        List<StatedPeak> peaks = StatedPeak.in(grid.layout().header());
        if (peaks.isEmpty()) {
            return channels;
        }
        List<String> remarks = new ArrayList<>();
        List<Channel> known = channels.size() == 1 && channels.getFirst().unit().isEmpty()
                ? List.of(withUnit(channels.getFirst(), peaks, remarks))
                : channels;
        for (Measurand measurand : Measurand.values()) {
            // A header may also quote the peak before a correction, so one that is reached will do.
            List<StatedPeak> alike =
                    peaks.stream().filter(peak -> peak.measurand() == measurand).toList();
            List<String> missed =
                    alike.stream().flatMap(peak -> peak.doubt(known).stream()).toList();
            if (!missed.isEmpty() && missed.size() == alike.size()) {
                remarks.add(missed.getLast());
            }
        }
        return Lists.map(known, channel -> Remarks.added(channel, remarks));
    }

    private static Channel withUnit(Channel channel, List<StatedPeak> peaks, List<String> remarks) {
        String unit = peaks.stream()
                .filter(peak -> peak.measurand() == Measurand.in(channel.name()).orElse(peak.measurand()))
                .flatMap(peak -> peak.unitOf(channel.values(), remarks::add).stream())
                .findFirst()
                .orElse("");
        return new Channel(channel.name(), channel.values(), unit, channel.timing(), channel.remarks());
    }
}
