package org.duhamel.ui.charts;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.numerics.Vectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;

/**
 * Draws one deflected shape over the structure at rest, with a list to choose the shape. Dragging orbits a space model.
 */
final class DeflectionPane extends Composite {
    /** The largest displacement is drawn as this share of the structure's size. */
    private static final double EXAGGERATION = 0.1;

    private static final int MARGIN = 24;

    private final transient Chart.Deflections deflections;
    private final Canvas canvas;
    private List<double[]> lines;
    private double magnification;
    private double azimuth = Math.toRadians(30);
    private double elevation = Math.toRadians(20);
    private Point grabbed;

    DeflectionPane(Composite parent, String title, Chart.Deflections deflections) {
        super(parent, SWT.NONE);
        this.deflections = deflections;
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(0, 0, 4, 0)
                .applyTo(this);
        Label heading = new Label(this, SWT.NONE);
        heading.setText(title);
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        GridDataFactory.swtDefaults().indent(8, 0).grab(true, false).applyTo(heading);
        Combo choice = new Combo(this, SWT.READ_ONLY);
        choice.setItems(deflections.captions().toArray(String[]::new));
        choice.select(0);
        choice.setVisible(deflections.captions().size() > 1);
        canvas = new Canvas(this, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(canvas);
        choice.addListener(SWT.Selection, _ -> choose(choice.getSelectionIndex()));
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> grabbed = new Point(event.x, event.y));
        canvas.addListener(SWT.MouseMove, this::orbit);
        choose(0);
    }

    private void choose(int shape) {
        lines = deflections.shape().apply(shape);
        double size = 0;
        double largest = 0;
        for (int axis : Vectors.range(3)) {
            DoubleSummaryStatistics extent = points(line -> point -> line[point + axis]);
            DoubleSummaryStatistics moved = points(line -> point -> Math.abs(line[point + 3 + axis]));
            size = Math.max(size, extent.getMax() - extent.getMin());
            largest = Math.max(largest, moved.getMax());
        }
        magnification = largest > 0 ? EXAGGERATION * (size > 0 ? size : 1) / largest : 0;
        canvas.redraw();
    }

    private DoubleSummaryStatistics points(Function<double[], IntToDoubleFunction> value) {
        return lines.stream()
                .flatMapToDouble(line ->
                        IntStream.range(0, line.length / 6).map(p -> 6 * p).mapToDouble(value.apply(line)))
                .summaryStatistics();
    }

    private void orbit(Event event) {
        if ((event.stateMask & SWT.BUTTON1) != 0 && grabbed != null) {
            azimuth += (event.x - grabbed.x) / 150.0;
            elevation = Math.clamp(elevation + (event.y - grabbed.y) / 150.0, -Math.PI / 2, Math.PI / 2);
            grabbed = new Point(event.x, event.y);
            canvas.redraw();
        }
    }

    /** The screen's right and up, as directions in the model. */
    private double[][] screen() {
        return deflections.axes() == 2
                ? new double[][] {{1, 0, 0}, {0, 1, 0}}
                : new double[][] {
                    {Math.cos(azimuth), -Math.sin(azimuth), 0},
                    {
                        Math.sin(azimuth) * Math.sin(elevation),
                        Math.cos(azimuth) * Math.sin(elevation),
                        Math.cos(elevation)
                    }
                };
    }

    private static double along(double[] direction, double[] line, int point, double factor) {
        return Vectors.dot(direction, 0, line, point, 3)
                + (factor == 0 ? 0 : factor * Vectors.dot(direction, 0, line, point + 3, 3));
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        gc.setBackground(Palette.paper());
        gc.fillRectangle(area);
        gc.setAntialias(SWT.ON);
        double[][] screen = screen();
        DoubleSummaryStatistics[] box = new DoubleSummaryStatistics[2];
        for (int k : Vectors.range(2)) {
            box[k] = points(line -> point -> along(screen[k], line, point, 0));
            box[k].combine(points(line -> point -> along(screen[k], line, point, magnification)));
        }
        double scale = Math.min(
                (area.width - 2.0 * MARGIN) / Math.max(box[0].getMax() - box[0].getMin(), 1e-30),
                (area.height - 2.0 * MARGIN) / Math.max(box[1].getMax() - box[1].getMin(), 1e-30));
        BiFunction<double[], Double, int[]> pixels = (line, factor) -> IntStream.range(
                        0, 2 * Math.ceilDiv(line.length, 6))
                .map(i -> {
                    double offset = scale
                            * (along(screen[i % 2], line, 6 * (i / 2), factor)
                                    - (box[i % 2].getMin() + box[i % 2].getMax()) / 2);
                    return (int) Math.round(i % 2 == 0 ? area.width / 2.0 + offset : area.height / 2.0 - offset);
                })
                .toArray();
        gc.setForeground(Palette.faint());
        lines.forEach(line -> gc.drawPolyline(pixels.apply(line, 0.0)));
        gc.setBackground(Palette.ink());
        for (double[] support : deflections.supports()) {
            int[] at = pixels.apply(support, 0.0);
            gc.fillPolygon(new int[] {at[0], at[1], at[0] - 6, at[1] + 10, at[0] + 6, at[1] + 10});
        }
        boolean crowded = lines.size() > 500;
        gc.setLineWidth(crowded ? 1 : 2);
        gc.setForeground(Palette.series(0));
        gc.setBackground(Palette.series(0));
        for (double[] line : lines) {
            int[] at = pixels.apply(line, magnification);
            if (at.length > 2) {
                gc.drawPolyline(at);
            } else if (!crowded) {
                gc.fillOval(at[0] - 3, at[1] - 3, 6, 6);
            }
        }
        paintAxes(gc, screen, area);
    }

    private void paintAxes(GC gc, double[][] screen, Rectangle area) {
        gc.setLineWidth(1);
        gc.setForeground(Palette.ink());
        for (int axis = 0; axis < deflections.axes(); axis++) {
            int x = 36;
            int y = area.height - 36;
            gc.drawLine(x, y, x + (int) (20 * screen[0][axis]), y - (int) (20 * screen[1][axis]));
            gc.drawString(
                    "XYZ".substring(axis, axis + 1),
                    x - 4 + (int) (29 * screen[0][axis]),
                    y - 8 - (int) (29 * screen[1][axis]),
                    true);
        }
    }
}
