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
import org.duhamel.scene.Colour;
import org.duhamel.scene.Pen;
import org.duhamel.scene.Xy;
import org.duhamel.scene.chart.Plot;
import org.duhamel.scene.chart.Viewport;
import org.duhamel.ui.Palette;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swtchart.ICustomPaintListener;

/** What is drawn on a chart beside its lines: guides, peaks, the time cursor, the read-out, and the box of a zoom. */
final class Marks {
    private static final int MOST_PEAKS_LABELLED = 4;
    private static final int REACH = 60;

    private final Graph graph;

    private boolean peaks;
    private OptionalDouble cursor = OptionalDouble.empty();
    private Optional<Spot> readOut = Optional.empty();
    private Optional<Rectangle> box = Optional.empty();

    /** One point of a line. */
    record Spot(Plot.Line line, double x, double y) {}

    Marks(Graph graph) {
        this.graph = graph;
        graph.chart()
                .getPlotArea()
                .addCustomPaintListener(new Layer(true, gc -> graph.view().paintGuides(brush(gc))));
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

    private SwtPen brush(GC gc) {
        return new SwtPen(gc, graph.area().getSize(), _ -> false);
    }

    void show(boolean withPeaks) {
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

    /** The points of a piece that lie between the ends of the horizontal axis. */
    private Stream<Spot> spots(Viewport.Piece piece) {
        return IntStream.range(0, piece.x().length)
                .filter(k -> graph.view().across().holds(piece.x()[k]))
                .mapToObj(k -> new Spot(piece.line(), piece.x()[k], piece.y()[k]));
    }

    /** Reads out the point nearest to a pixel. In a history, time counts most, so the read-out follows the curve. */
    void pointAt(Optional<Xy> pixel) {
        double weight = graph.view().plot().isHistory() ? 0.1 : 1;
        Optional<Spot> nearest = pixel.flatMap(at -> {
            ToDoubleFunction<Spot> distance = spot -> {
                Xy off = graph.pixel(spot.x, spot.y).minus(at);
                return Math.hypot(off.x(), weight * off.y());
            };
            return graph.view().pieces().stream()
                    .flatMap(this::spots)
                    .filter(spot -> graph.view().up().holds(spot.y))
                    .min(Comparator.comparingDouble(distance))
                    .filter(spot -> distance.applyAsDouble(spot) < REACH);
        });
        if (!nearest.equals(readOut)) {
            readOut = nearest;
            graph.area().redraw();
        }
    }

    /** For each line, the point of largest magnitude between the ends of the horizontal axis; the largest first. */
    private List<Spot> peaks(Plot plot) {
        Comparator<Spot> bySize =
                Comparator.comparingDouble(spot -> Math.abs(plot.isProfile() ? plot.value(spot.x) : spot.y));
        Map<Integer, Spot> largest = new HashMap<>();
        graph.view().pieces().stream()
                .filter(piece -> piece.line().series().x().length > 1)
                .flatMap(this::spots)
                .forEach(spot -> largest.merge(spot.line.key(), spot, BinaryOperator.maxBy(bySize)));
        return largest.values().stream()
                .sorted(Comparator.comparing((Spot spot) -> spot.line.pinned()).thenComparing(bySize.reversed()))
                .toList();
    }

    private void paint(GC gc) {
        Plot plot = graph.view().plot();
        Pen pen = brush(gc);
        cursor.ifPresent(time -> {
            double x = graph.pixel(time, 0).x();
            pen.use(Colour.INK, 1.2);
            pen.line(new Xy(x, 0), new Xy(x, pen.size().y()));
        });
        List<Spot> marked = peaks ? peaks(plot) : List.of();
        for (int k = 0; k < marked.size(); k++) {
            Spot spot = marked.get(k);
            pen.use(spot.line.colour(), 1.5);
            pen.circle(Colour.PAPER, graph.pixel(spot.x, spot.y), 3.5);
            if (k < MOST_PEAKS_LABELLED) {
                pen.use(spot.line.pinned() ? Colour.MUTED : Colour.INK, 1);
                pen.tag(plot.describe(spot.x, spot.y, 4), graph.pixel(spot.x, spot.y), false);
            }
        }
        readOut.ifPresent(spot -> {
            pen.use(Colour.INK, 1);
            pen.circle(spot.line.colour(), graph.pixel(spot.x, spot.y), 4);
            pen.tag(spot.line.name() + ": " + plot.describe(spot.x, spot.y, 6), graph.pixel(spot.x, spot.y), true);
        });
        box.ifPresent(dragged -> {
            gc.setAlpha(50);
            gc.setBackground(Palette.of(Colour.BLUE));
            gc.fillRectangle(dragged);
            gc.setAlpha(255);
        });
    }
}
