package org.duhamel.ui.charts;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.numerics.Vectors;
import org.duhamel.ui.Palette;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swtchart.ICustomPaintListener;

/** What is drawn on a chart beside its lines: guides, peaks, the time cursor, the read-out, and the box of a zoom. */
final class Marks {
    private static final int MOST_PEAKS_LABELLED = 4;
    private static final int REACH = 60;

    private final Graph graph;
    private Plot plot = Plot.EMPTY;
    private boolean peaks;
    private OptionalDouble cursor = OptionalDouble.empty();
    private Optional<Spot> readOut = Optional.empty();
    private Optional<Rectangle> box = Optional.empty();

    /** One point of a line. */
    record Spot(Plot.Line line, double x, double y) {}

    Marks(Graph graph) {
        this.graph = graph;
        graph.chart().getPlotArea().addCustomPaintListener(new Layer(true, this::paintGuides));
        graph.chart().getPlotArea().addCustomPaintListener(new Layer(false, this::paint));
    }

    private record Layer(boolean drawBehindSeries, Consumer<GC> painter) implements ICustomPaintListener {
        @Override
        public void paintControl(PaintEvent event) {
            event.gc.setLineStyle(SWT.LINE_SOLID);
            event.gc.setAntialias(SWT.ON);
            event.gc.setFont(JFaceResources.getDialogFont());
            painter.accept(event.gc);
        }
    }

    void show(Plot shown, boolean withPeaks) {
        plot = shown;
        peaks = withPeaks;
        readOut = Optional.empty();
    }

    void cursor(OptionalDouble time) {
        if (!cursor.equals(time)) {
            cursor = time;
            graph.area().redraw();
        }
    }

    void box(Optional<Rectangle> dragged) {
        box = dragged;
        graph.area().redraw();
    }

    private Stream<Spot> inSight(Graph.Drawn piece) {
        return IntStream.range(0, piece.x().length)
                .filter(k -> graph.across().holds(piece.x()[k]) && graph.up().holds(piece.y()[k]))
                .mapToObj(k -> new Spot(piece.line(), piece.x()[k], piece.y()[k]));
    }

    /**
     * Reads out the point nearest to a pixel. In a history, time counts for most, so the read-out follows the curve.
     */
    void pointAt(Optional<Point> pixel) {
        double weight = plot.isHistory() ? 0.1 : 1;
        Optional<Spot> nearest = pixel.flatMap(at -> {
            ToDoubleFunction<Spot> distance =
                    spot -> Math.hypot(graph.pixelX(spot.x) - at.x, weight * (graph.pixelY(spot.y) - at.y));
            return graph.drawn().stream()
                    .flatMap(this::inSight)
                    .min(Comparator.comparingDouble(distance))
                    .filter(spot -> distance.applyAsDouble(spot) < REACH);
        });
        if (!nearest.equals(readOut)) {
            readOut = nearest;
            graph.area().redraw();
        }
    }

    Optional<String> readOut() {
        return readOut.map(spot -> spot.line.name() + ": " + plot.describe(spot.x, spot.y, 6));
    }

    /** For each line, the point of largest magnitude between the ends of the horizontal axis; the largest first. */
    List<Spot> peaks() {
        Map<Integer, Spot> largest = new HashMap<>();
        ToDoubleFunction<Spot> size = spot -> Math.abs(plot.stations().isEmpty() ? spot.y : plot.value(spot.x));
        for (Graph.Drawn piece : graph.drawn().stream()
                .filter(drawn -> drawn.line().series().x().length > 1)
                .toList()) {
            IntStream.range(0, piece.x().length)
                    .filter(k -> graph.across().holds(piece.x()[k]))
                    .mapToObj(k -> new Spot(piece.line(), piece.x()[k], piece.y()[k]))
                    .forEach(spot -> largest.merge(
                            spot.line.key(), spot, BinaryOperator.maxBy(Comparator.comparingDouble(size))));
        }
        return largest.values().stream()
                .sorted(Comparator.comparing((Spot spot) -> spot.line.pinned())
                        .thenComparing(Comparator.comparingDouble(size).reversed()))
                .toList();
    }

    private void paintGuides(GC gc) {
        Point size = graph.area().getSize();
        Brush brush = new Brush(gc, size, _ -> false);
        for (Chart.Series guide : plot.guides()) {
            int[] kept = Vectors.indices(
                    guide.x().length,
                    k -> Thinning.isDrawable(guide.x()[k], graph.across().logarithmic())
                            && Thinning.isDrawable(guide.y()[k], graph.up().logarithmic()));
            double[] xy = Vectors.of(
                    2 * kept.length,
                    i -> i % 2 == 0 ? graph.pixelX(guide.x()[kept[i / 2]]) : graph.pixelY(guide.y()[kept[i / 2]]));
            if (kept.length > 1) {
                brush.use(Palette.FAINT.colour(), 1);
                brush.line(xy);
                brush.use(Palette.QUIET.colour(), 1);
                brush.label(guide.name(), xy[xy.length - 2], xy[xy.length - 1], 0, 0);
            }
        }
    }

    private void paint(GC gc) {
        Point size = graph.area().getSize();
        Brush brush = new Brush(gc, size, _ -> false);
        cursor.ifPresent(time -> {
            brush.use(Palette.INK.colour(), 1.2);
            brush.line(graph.pixelX(time), 0, graph.pixelX(time), size.y);
        });
        List<Spot> marked = peaks ? peaks() : List.of();
        for (int k = 0; k < marked.size(); k++) {
            Spot spot = marked.get(k);
            brush.use(spot.line.colour(), 1.5);
            brush.shape(Palette.PAPER.colour(), Symbols.circle(graph.pixelX(spot.x), graph.pixelY(spot.y), 3.5));
            if (k < MOST_PEAKS_LABELLED) {
                brush.use((spot.line.pinned() ? Palette.QUIET : Palette.INK).colour(), 1);
                brush.tag(plot.describe(spot.x, spot.y, 4), graph.pixelX(spot.x), graph.pixelY(spot.y), false);
            }
        }
        readOut.ifPresent(spot -> {
            brush.use(Palette.INK.colour(), 1);
            brush.shape(spot.line.colour(), Symbols.circle(graph.pixelX(spot.x), graph.pixelY(spot.y), 4));
            brush.tag(readOut().orElseThrow(), graph.pixelX(spot.x), graph.pixelY(spot.y), true);
        });
        box.ifPresent(dragged -> {
            gc.setAlpha(50);
            gc.setBackground(Palette.BLUE.colour());
            gc.fillRectangle(dragged);
            gc.setAlpha(255);
        });
    }
}
