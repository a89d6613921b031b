package org.duhamel.ui.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.numerics.Vectors;
import org.duhamel.ui.Palette;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;

/** Lines on an SWTChart, thinned afresh for each view of them. */
final class Graph {
    private static final int MOST_MARKED = 40;

    private final org.eclipse.swtchart.Chart chart;
    private List<Drawn> drawn = List.of();
    private Span across = new Span(0, 1, false);
    private Span up = across;

    /** The points of a line that the chart holds. All are points of the series itself. */
    record Drawn(Plot.Line line, double[] x, double[] y) {}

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
                    if (!control.getBackground().equals(Palette.PAPER.colour())) {
                        control.setBackground(Palette.PAPER.colour());
                    }
                }));
        Palette.follow(area(), () -> chart.getPlotArea().setBackground(Palette.PAPER.colour()));
        Palette.follow(chart, () -> {
            chart.setBackground(Palette.PAPER.colour());
            for (IAxis axis : chart.getAxisSet().getAxes()) {
                axis.getTitle().setForeground(Palette.INK.colour());
                axis.getTick().setForeground(Palette.QUIET.colour());
                axis.getGrid().setForeground(Palette.GRID.colour());
            }
        });
    }

    org.eclipse.swtchart.Chart chart() {
        return chart;
    }

    Control area() {
        return chart.getPlotArea().getControl();
    }

    List<Drawn> drawn() {
        return drawn;
    }

    Span across() {
        return across;
    }

    Span up() {
        return up;
    }

    double pixelX(double x) {
        return across.fraction(x) * area().getSize().x;
    }

    double pixelY(double y) {
        return (1 - up.fraction(y)) * area().getSize().y;
    }

    double fractionX(int pixel) {
        return (double) pixel / Math.max(1, area().getSize().x);
    }

    double fractionY(int pixel) {
        return 1 - (double) pixel / Math.max(1, area().getSize().y);
    }

    /** @param height what the upright axis shows; empty to fit it to what is in sight */
    void draw(Plot plot, List<Plot.Line> lines, Span wanted, Optional<Span> height, boolean logY) {
        Span width = wanted.legible(wanted.logarithmic());
        chart.suspendUpdate(true);
        Stream.of(chart.getSeriesSet().getSeries())
                .forEach(series -> chart.getSeriesSet().deleteSeries(series.getId()));
        List<Drawn> pieces = new ArrayList<>();
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (Plot.Line line : lines.stream()
                .sorted(Comparator.comparing(other -> !other.pinned()))
                .toList()) {
            for (int[] kept : Thinning.of(
                    line.series(), width, Math.max(200, chart.getParent().getSize().x), logY)) {
                Drawn piece = new Drawn(
                        line,
                        Vectors.select(line.series().x(), kept),
                        Vectors.select(line.series().y(), kept));
                for (int k = 0; k < kept.length; k++) {
                    boolean crosses = line.series().joined()
                            && (k > 0 && width.fraction(piece.x[k - 1]) < 1 && piece.x[k] > width.upper()
                                    || k + 1 < kept.length
                                            && width.fraction(piece.x[k + 1]) > 0
                                            && piece.x[k] < width.lower());
                    if (width.holds(piece.x[k]) || crosses) {
                        values.accept(piece.y[k]);
                    }
                }
                add(piece, pieces.size(), !plot.stations().isEmpty(), lines.size());
                pieces.add(piece);
            }
        }
        drawn = pieces;
        across = width;
        up = height.orElseGet(() -> plot.stations().isEmpty()
                        ? Span.around(values, logY, 0.08)
                        : new Span(-0.3, plot.stations().size() - 0.7, false))
                .legible(logY);
        scale(
                chart.getAxisSet().getXAxis(0),
                plot.x(),
                across,
                plot.pitch() == 0
                        ? TickFormat.of(across, (chart.getParent().getSize().x - 90) / 44.0)
                        : TickFormat.ofLabels(plot.columnNames()),
                plot.pitch() == 0
                        ? 80
                        : (int) (0.85 * chart.getParent().getSize().x / Math.max(1, across.upper() - across.lower())));
        scale(
                chart.getAxisSet().getYAxis(0),
                plot.y(),
                up,
                plot.stations().isEmpty()
                        ? TickFormat.of(up, (chart.getParent().getSize().y - 120) / 21.0)
                        : TickFormat.ofLabels(plot.stations()),
                plot.stations().isEmpty() ? 44 : 28);
        chart.suspendUpdate(false);
        chart.redraw();
    }

    private void add(Drawn piece, int number, boolean profile, int among) {
        Plot.Line line = piece.line;
        ILineSeries<?> series =
                (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, String.valueOf(number));
        series.setDescription(line.name());
        series.setXSeries(piece.x);
        series.setYSeries(piece.y);
        series.setAntialias(SWT.ON);
        series.setLineColor(line.colour());
        series.setSymbolColor(line.colour());
        series.setLineWidth(
                line.series().x().length <= 600
                                && (profile || among <= 2)
                                && line.series().joined()
                        ? 2
                        : 1);
        series.setLineStyle(
                line.series().joined()
                        ? Stream.of(LineStyle.values())
                                .filter(style -> style.value() == line.style())
                                .findAny()
                                .orElseThrow()
                        : LineStyle.NONE);
        boolean marked = !line.series().joined() || piece.x.length == 1 || profile && piece.x.length <= MOST_MARKED;
        series.setSymbolType(marked ? ILineSeries.PlotSymbolType.CIRCLE : ILineSeries.PlotSymbolType.NONE);
        series.setSymbolSize(line.series().joined() || piece.x.length > 5 * MOST_MARKED ? 3 : 4);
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
