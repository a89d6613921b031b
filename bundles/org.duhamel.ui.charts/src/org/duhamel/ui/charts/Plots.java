package org.duhamel.ui.charts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.duhamel.analysis.result.Chart;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Vectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ITitle;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;

/** Draws the hints for curves and profiles with SWTChart. */
final class Plots {
    private static final int MOST_IN_LEGEND = 16;
    private static final int MOST_MARKED = 40;

    private Plots() {}

    static void curves(Composite parent, String title, Chart.Curves curves) {
        org.eclipse.swtchart.Chart plot = plot(parent, title, curves.x(), curves.y(), curves.series());
        plot.getLegend().setPosition(SWT.BOTTOM);
    }

    /** Stations run upwards, as the floors of a building do. */
    static void profile(Composite parent, String title, Chart.Profile profile) {
        org.eclipse.swtchart.Chart plot = plot(
                parent,
                title,
                new Chart.Axis(profile.valueTitle(), false),
                new Chart.Axis("degree of freedom", false),
                profile.series());
        List<String> stations = profile.stations();
        IAxis upright = plot.getAxisSet().getYAxis(0);
        upright.setRange(new Range(-0.3, stations.size() - 0.7));
        upright.getTick().setTickMarkStepHint(28);
        upright.getTick()
                .setFormat(new TickFormat(
                        at -> at == Math.rint(at) && at >= 0 && at < stations.size() ? stations.get((int) at) : ""));
        for (ISeries<?> series : plot.getSeriesSet().getSeries()) {
            ((ILineSeries<?>) series)
                    .setSymbolType(
                            stations.size() > MOST_MARKED
                                    ? ILineSeries.PlotSymbolType.NONE
                                    : ILineSeries.PlotSymbolType.CIRCLE);
            ((ILineSeries<?>) series).setLineWidth(2);
        }
    }

    private static org.eclipse.swtchart.Chart plot(
            Composite parent, String title, Chart.Axis x, Chart.Axis y, List<Chart.Series> all) {
        org.eclipse.swtchart.Chart plot = new org.eclipse.swtchart.Chart(parent, SWT.NONE);
        plot.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
        plot.setBackground(Palette.paper());
        plot.getPlotArea().setBackground(Palette.paper());
        label(plot.getTitle(), title, JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        plot.getLegend().setBackground(Palette.paper());
        plot.getLegend().setForeground(Palette.ink());
        plot.getLegend().setFont(JFaceResources.getDialogFont());
        plot.getLegend().setVisible(all.size() > 1 && all.size() <= MOST_IN_LEGEND);
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics up = new DoubleSummaryStatistics();
        for (int i = 0; i < all.size(); i++) {
            Chart.Series series = all.get(i);
            int[] kept = Thinning.of(series, x.logarithmic(), y.logarithmic());
            double[] xs = Vectors.select(series.x(), kept);
            double[] ys = Vectors.select(series.y(), kept);
            Arrays.stream(xs).forEach(across);
            Arrays.stream(ys).forEach(up);
            if (kept.length > 0) {
                add(plot, series, xs, ys, i);
            }
        }
        axis(
                plot.getAxisSet().getXAxis(0),
                x,
                across,
                all.stream().allMatch(series -> series.x().length > MOST_MARKED || !series.joined())
                                && all.stream().anyMatch(Chart.Series::joined)
                        ? 0
                        : 0.05);
        axis(plot.getAxisSet().getYAxis(0), y, up, 0.06);
        return plot;
    }

    private static void add(org.eclipse.swtchart.Chart plot, Chart.Series series, double[] x, double[] y, int index) {
        ILineSeries<?> line = (ILineSeries<?>) plot.getSeriesSet().createSeries(ISeries.SeriesType.LINE, series.name());
        line.setXSeries(x);
        line.setYSeries(y);
        line.setAntialias(SWT.ON);
        line.setLineColor(Palette.series(index));
        line.setSymbolColor(Palette.series(index));
        line.setLineStyle(series.joined() ? LineStyle.SOLID : LineStyle.NONE);
        line.setSymbolType(
                series.joined() && x.length > 1 ? ILineSeries.PlotSymbolType.NONE : ILineSeries.PlotSymbolType.CIRCLE);
        line.setSymbolSize(series.joined() ? 3 : 4);
    }

    private static void label(ITitle title, String text, Font font) {
        title.setText(text);
        title.setFont(font);
        title.setForeground(Palette.ink());
    }

    /** The scale is set after the data, since SWTChart's array setters switch a logarithmic one off. */
    private static void axis(IAxis axis, Chart.Axis hint, DoubleSummaryStatistics values, double margin) {
        label(axis.getTitle(), hint.title(), JFaceResources.getDialogFont());
        axis.getTick().setForeground(Palette.ink());
        axis.getTick().setFont(JFaceResources.getDialogFont());
        axis.getTick().setFormat(new TickFormat(Wording::number));
        axis.getGrid().setForeground(Palette.faint());
        if (values.getCount() == 0) {
            return;
        }
        double low = values.getMin();
        double high = values.getMax();
        if (hint.logarithmic()) {
            double spare = high > low ? Math.pow(high / low, margin) : 2;
            axis.setRange(new Range(low / spare, high * spare));
            axis.enableLogScale(true);
        } else {
            double spare =
                    high - low > 1e-9 * Math.abs(high) ? margin * (high - low) : high == 0 ? 1 : Math.abs(high) / 10;
            axis.setRange(new Range(low - spare, high + spare));
        }
    }
}
