package org.duhamel.ui.charts;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.scene.Colour;
import org.duhamel.scene.Xy;
import org.duhamel.scene.chart.Plot;
import org.duhamel.scene.chart.Span;
import org.duhamel.scene.chart.Viewport;
import org.duhamel.ui.Palette;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;

/** Lines on an SWTChart, thinned afresh for each view of them. */
final class Graph {

    private final org.eclipse.swtchart.Chart chart;
    private Viewport view = Viewport.of(Plot.EMPTY, 1);

    Graph(Composite parent) {
        chart = new org.eclipse.swtchart.Chart(parent, org.eclipse.swtchart.Chart.NO_AXIS_POSITION_UPDATE);
        GridDataFactory.fillDefaults().grab(true, true).hint(10, 10).applyTo(chart);
        // Its own thinning may drop a peak.
        chart.enableCompress(false);
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setFont(JFaceResources.getDialogFont());
            axis.getTick().setFont(JFaceResources.getDialogFont());
            axis.getGrid().setStyle(LineStyle.SOLID);
        }
        // The style sheet gets hold of these two while they are being made, before they can be exempted from it.
        Stream.of(chart, area())
                .forEach(control -> control.addListener(SWT.Paint, _ -> {
                    if (!control.getBackground().equals(Palette.of(Colour.PAPER))) {
                        control.setBackground(Palette.of(Colour.PAPER));
                    }
                }));
        Palette.follow(area(), () -> chart.getPlotArea().setBackground(Palette.of(Colour.PAPER)));
        Palette.follow(chart, () -> {
            chart.setBackground(Palette.of(Colour.PAPER));
            for (IAxis axis : chart.getAxisSet().getAxes()) {
                axis.getTitle().setForeground(Palette.of(Colour.INK));
                axis.getTick().setForeground(Palette.of(Colour.MUTED));
                axis.getGrid().setForeground(Palette.of(Colour.GRID));
            }
        });
    }

    org.eclipse.swtchart.Chart chart() {
        return chart;
    }

    Control area() {
        return chart.getPlotArea().getControl();
    }

    Viewport view() {
        return view;
    }

    Xy pixel(double x, double y) {
        return view.pixel(new Xy(area().getSize().x, area().getSize().y), x, y);
    }

    double fractionX(int pixel) {
        return (double) pixel / Math.max(1, area().getSize().x);
    }

    double fractionY(int pixel) {
        return 1 - (double) pixel / Math.max(1, area().getSize().y);
    }

    /** @param height what the upright axis shows; empty to fit it to what is in sight */
    void draw(Plot plot, List<Plot.Line> lines, Span width, Optional<Span> height, boolean logY) {
        Point size = chart.getParent().getSize();
        view = Viewport.of(plot, lines, width, height, logY, Math.max(200, size.x));
        chart.suspendUpdate(true);
        Stream.of(chart.getSeriesSet().getSeries())
                .forEach(series -> chart.getSeriesSet().deleteSeries(series.getId()));
        IntStream.range(0, view.pieces().size()).forEach(k -> add(view.pieces().get(k), String.valueOf(k)));
        IAxis x = chart.getAxisSet().getXAxis(0);
        IAxis y = chart.getAxisSet().getYAxis(0);
        Span across = view.across();
        if (plot.pitch() == 0) {
            scale(x, plot.x(), across, TickFormat.of(across, (size.x - 90) / 44.0), 80);
        } else {
            int spacing = (int) (0.85 * size.x / Math.max(1, across.upper() - across.lower()));
            scale(x, plot.x(), across, TickFormat.ofLabels(plot.columnNames()), spacing);
        }
        if (plot.isProfile()) {
            scale(y, plot.y(), view.up(), TickFormat.ofLabels(plot.stations()), 28);
        } else {
            scale(y, plot.y(), view.up(), TickFormat.of(view.up(), (size.y - 120) / 21.0), 44);
        }
        chart.suspendUpdate(false);
        chart.redraw();
    }

    private void add(Viewport.Piece piece, String id) {
        Plot.Line line = piece.line();
        ILineSeries<?> series = (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);
        series.setDescription(line.name());
        series.setXSeries(piece.x());
        series.setYSeries(piece.y());
        series.setAntialias(SWT.ON);
        series.setLineColor(Palette.of(line.colour()));
        series.setSymbolColor(Palette.of(line.colour()));
        series.setLineWidth(piece.width());
        series.setLineStyle(
                line.series().joined() ? LineStyle.valueOf(line.dashes().name()) : LineStyle.NONE);
        series.setSymbolType(piece.marker() > 0 ? ILineSeries.PlotSymbolType.CIRCLE : ILineSeries.PlotSymbolType.NONE);
        series.setSymbolSize(piece.marker());
    }

    /** The scale is set after the data, since SWTChart's array setters switch a logarithmic one off. */
    private static void scale(IAxis axis, Chart.Axis hint, Span span, TickFormat format, int spacing) {
        axis.getTitle().setText(hint.title().isEmpty() ? " " : hint.title());
        axis.getTick().setFormat(format);
        axis.getTick().setTickMarkStepHint(spacing);
        axis.enableLogScale(false);
        axis.setRange(new Range(span.lower(), span.upper()));
        axis.enableLogScale(span.logarithmic());
    }
}
