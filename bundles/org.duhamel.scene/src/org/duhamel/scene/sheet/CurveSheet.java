package org.duhamel.scene.sheet;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.scene.Colour;
import org.duhamel.scene.Pen;
import org.duhamel.scene.Xy;
import org.duhamel.scene.chart.Legend;
import org.duhamel.scene.chart.Plot;
import org.duhamel.scene.chart.Span;
import org.duhamel.scene.chart.Viewport;
import org.duhamel.scene.sheet.SheetPen.Lettering;

/** Lays out a chart of curves or profiles: its two axes, with a legend below them. */
final class CurveSheet {
    private static final int HEIGHT = 340;
    private static final int RIGHT = Sheet.WIDTH - 28;
    private static final int MOST_LEGEND_ROWS = 7;
    private static final int MOST_STATIONS = 20;
    /** Curves are thinned to this many columns for each pixel, so that a print stays sharp. */
    private static final int DETAIL = 3;

    private final Viewport view;
    private final List<Tick> across;
    private final List<Tick> up;

    /** @param label empty where the tick only carries a line of the grid */
    private record Tick(double fraction, String label) {}

    private CurveSheet(Plot plot) {
        view = Viewport.of(plot, DETAIL * Sheet.WIDTH);
        List<String> stations = plot.stations();
        across = ticks(view.across(), RIGHT / 50.0);
        up = plot.isProfile()
                ? IntStream.iterate(0, k -> k < stations.size(), k -> k + Math.ceilDiv(stations.size(), MOST_STATIONS))
                        .mapToObj(k -> new Tick(view.up().fraction(k), Lettering.PLAIN.fit(stations.get(k), 140)))
                        .toList()
                : ticks(view.up(), HEIGHT / 21.0);
    }

    private static List<Tick> ticks(Span span, double room) {
        return Arrays.stream(span.ticks())
                .mapToObj(at -> new Tick(span.fraction(at), span.label(at, room).orElse("")))
                .toList();
    }

    static Sheet of(Chart chart) {
        Plot plot = Plot.of(chart);
        CurveSheet curves = new CurveSheet(plot);
        Stream<Xy> labels = curves.up.stream().map(tick -> Lettering.PLAIN.extent(tick.label));
        int left = 38 + (int) labels.mapToDouble(Xy::x).max().orElse(0);
        Sheet sheet = new Sheet(chart.title());
        sheet.add(left, Sheet.TOP, RIGHT - left, HEIGHT, curves::plotArea);
        sheet.add(0, 0, Sheet.WIDTH, Sheet.TOP + HEIGHT + 50, pen -> curves.axes(pen, left));
        List<Plot.Line> lines = plot.lines();
        String titles = plot.y().title() + chart.title();
        if (lines.size() > 1
                || lines.size() == 1 && !titles.contains(lines.getFirst().name())) {
            Legend legend = Legend.of(lines, RIGHT - left, MOST_LEGEND_ROWS, Lettering.PLAIN::extent);
            sheet.add(left, sheet.height(), Sheet.WIDTH - left, legend.height(), pen -> legend.paint(pen, _ -> false));
        }
        return sheet;
    }

    private void plotArea(Pen pen) {
        Xy size = pen.size();
        across.forEach(tick -> gridLine(pen, tick, new Xy(tick.fraction * size.x(), 0), new Xy(0, HEIGHT)));
        up.forEach(tick -> gridLine(pen, tick, new Xy(0, (1 - tick.fraction) * HEIGHT), new Xy(size.x(), 0)));
        view.paintGuides(pen);
        for (Viewport.Piece piece : view.pieces()) {
            Plot.Line line = piece.line();
            Xy[] points = Pen.points(piece.x().length, k -> view.pixel(size, piece.x()[k], piece.y()[k]));
            if (line.series().joined()) {
                pen.use(new Pen.Stroke(line.colour(), 0.4 + 0.7 * piece.width(), line.dashes()));
                pen.line(points);
            }
            if (piece.marker() > 0) {
                pen.use(line.colour(), 1);
                Set<Xy> taken = new HashSet<>();
                Arrays.stream(points)
                        .filter(at -> taken.add(new Xy(Math.rint(at.x()), Math.rint(at.y()))))
                        .forEach(at -> pen.circle(line.colour(), at, piece.marker() - 1));
            }
        }
    }

    private static void gridLine(Pen pen, Tick tick, Xy start, Xy length) {
        pen.use("0".equals(tick.label) ? Colour.FAINT : Colour.GRID, tick.label.isEmpty() ? 0.5 : 1);
        pen.line(start, start.plus(1, length));
    }

    private void axes(SheetPen pen, int left) {
        int width = RIGHT - left;
        Xy origin = new Xy(left, Sheet.TOP + HEIGHT);
        pen.use(Colour.MUTED, 1);
        pen.line(origin, origin.plus(width, 0), origin.plus(width, -HEIGHT), origin.plus(0, -HEIGHT), origin);
        across.forEach(tick -> pen.label(tick.label, origin.plus(tick.fraction * width, 12), 0, 0));
        up.forEach(tick -> pen.text(tick.label, origin.plus(-6, -tick.fraction * HEIGHT), -1));
        pen.use(Colour.INK, 1);
        pen.text(Lettering.PLAIN.fit(view.plot().x().title(), width), origin.plus(width / 2.0, 33), 0);
        String title = Lettering.UPWARD.fit(view.plot().y().title(), HEIGHT + 100);
        pen.text(title, new Xy(14, origin.y() - HEIGHT / 2.0), 0, Lettering.UPWARD);
    }
}
