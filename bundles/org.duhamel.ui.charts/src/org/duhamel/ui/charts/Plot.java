package org.duhamel.ui.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Column;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Vectors;
import org.duhamel.ui.Palette;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;

/**
 * What a chart shows: the curves or the profile of a result, over those of a pinned run.
 *
 * @param stations the labels of the upright axis of a profile; none for curves
 * @param pitch where the shapes of a profile stand side by side, one unit apart, the value that this unit stands for;
 *     else zero
 */
record Plot(
        Chart.Axis x, Chart.Axis y, List<Line> lines, List<Chart.Series> guides, List<String> stations, double pitch) {
    static final Plot EMPTY =
            new Plot(new Chart.Axis("", false), new Chart.Axis("", false), List.of(), List.of(), List.of(), 0);

    /** @param number picks its colour and its dashes */
    record Line(Chart.Series series, int number, boolean pinned) {
        String name() {
            return pinned ? series.name() + " (pinned)" : series.name();
        }

        /** What stays the same from run to run, although a name such as "Mode 1: 2 Hz" changes. */
        int key() {
            return pinned ? -1 - number : number;
        }

        Color colour() {
            return Palette.series(number).tint(pinned ? 0.4 : 1);
        }

        /** Dashes tell apart the lines that share a colour. */
        int style() {
            return List.of(SWT.LINE_SOLID, SWT.LINE_DASH, SWT.LINE_DOT, SWT.LINE_DASHDOT)
                    .get(number / Palette.SERIES_COUNT % 4);
        }
    }

    static Plot of(Chart chart) {
        return switch (chart) {
            case Chart.Curves curves ->
                new Plot(curves.x(), curves.y(), lines(curves.series()), curves.guides(), List.of(), 0);
            case Chart.Profile profile ->
                new Plot(
                        new Chart.Axis(profile.valueTitle(), false),
                        new Chart.Axis("degree of freedom", false),
                        lines(profile.series()),
                        List.of(),
                        profile.stations(),
                        0);
            default -> EMPTY;
        };
    }

    private static List<Line> lines(List<Chart.Series> series) {
        return IntStream.range(0, series.size())
                .mapToObj(k -> new Line(series.get(k), k, false))
                .toList();
    }

    /** Whether the axes of another mean the same, with the same units. */
    boolean matches(Plot other) {
        return x.title().equals(other.x.title())
                && y.title().equals(other.y.title())
                && stations.equals(other.stations);
    }

    Plot over(Plot pinned) {
        return new Plot(
                x,
                y,
                Stream.concat(
                                lines.stream(),
                                pinned.lines.stream().map(line -> new Line(line.series, line.number, true)))
                        .toList(),
                guides,
                stations,
                pitch);
    }

    /** A profile with each shape about an upright of its own, all to one scale. */
    Plot sideBySide() {
        double unit = 2.3
                * lines.stream()
                        .mapToDouble(line -> Vectors.maxAbs(line.series.x()))
                        .max()
                        .orElse(0);
        if (!(unit > 0) || stations.isEmpty() || columnNames().size() < 2) {
            return this;
        }
        return new Plot(
                x,
                y,
                lines.stream()
                        .map(line -> new Line(
                                new Chart.Series(
                                        line.series.name(),
                                        Vectors.of(
                                                line.series.x().length,
                                                k -> line.number + line.series.x()[k] / unit),
                                        line.series.y(),
                                        line.series.joined()),
                                line.number,
                                line.pinned))
                        .toList(),
                guides,
                stations,
                unit);
    }

    /** The labels of shapes that stand side by side: their names up to a colon. */
    List<String> columnNames() {
        return lines.stream()
                .filter(line -> !line.pinned)
                .map(line -> line.series.name().replaceFirst(":.*", ""))
                .toList();
    }

    /** What a place along the horizontal axis stands for. */
    double value(double atX) {
        return pitch == 0 ? atX : (atX - Math.rint(atX)) * pitch;
    }

    boolean isHistory() {
        return "time [s]".equals(x.title());
    }

    /** A point in words, with the units of the axes. */
    String describe(double atX, double atY, int digits) {
        return stations.isEmpty()
                ? quantity(atY, y, digits) + " at " + quantity(atX, x, digits)
                : quantity(value(atX), x, digits) + " at "
                        + stations.get((int) Math.clamp(Math.round(atY), 0, stations.size() - 1L));
    }

    private static String quantity(double value, Chart.Axis axis, int digits) {
        int open = axis.title().lastIndexOf(" [");
        return Wording.number(value, digits)
                + (open > 0 && axis.title().endsWith("]")
                        ? " " + axis.title().substring(open + 2, axis.title().length() - 1)
                        : "");
    }

    /** Some lines as columns. Neighbours with the same abscissae share them. */
    List<Column> columns(List<Line> shown) {
        List<Column> columns =
                new ArrayList<>(stations.isEmpty() ? List.of() : List.of(new Column.Texts(y.title(), stations)));
        double[] previous = {};
        for (Line line : shown) {
            if (stations.isEmpty() && !Arrays.equals(previous, line.series.x())) {
                columns.add(new Column.Numbers(x.title(), "", line.series.x()));
            }
            previous = line.series.x();
            String title = stations.isEmpty() ? y.title() : x.title();
            columns.add(new Column.Numbers(
                    title.startsWith(line.name() + " [") ? title : line.name() + ": " + title,
                    "",
                    stations.isEmpty() ? line.series.y() : line.series.x()));
        }
        return columns;
    }
}
