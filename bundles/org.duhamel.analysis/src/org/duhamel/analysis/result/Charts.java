package org.duhamel.analysis.result;

import java.util.Arrays;
import java.util.List;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;

/** Makes charts of curves from the columns of tables. */
public final class Charts {
    /** With fewer points than this, a curve is not known between them. */
    private static final int FEW_POINTS = 8;

    private Charts() {}

    /** Columns of one unit against another column. The first of them gives the axis its title. */
    public static Chart against(Table table, String x, List<String> ys, String title, boolean logX, boolean logY) {
        return curves(
                title,
                new Chart.Axis(table.column(x).header(), logX),
                new Chart.Axis(table.column(ys.getFirst()).header(), logY),
                Lists.map(ys, y -> series(y, table.numbers(x), table.numbers(y))));
    }

    /** A curve through points in any order of x. */
    public static Chart.Series series(String name, double[] x, double[] y) {
        int[] order = Vectors.order(x);
        return new Chart.Series(name, Vectors.select(x, order), Vectors.select(y, order), x.length >= FEW_POINTS);
    }

    /** Leaves out the points that the axes cannot show. An axis on which nothing is above zero stays linear. */
    public static Chart.Curves curves(String title, Chart.Axis x, Chart.Axis y, List<Chart.Series> series) {
        boolean logX = x.logarithmic()
                && series.stream().anyMatch(curve -> Arrays.stream(curve.x()).anyMatch(value -> value > 0));
        boolean logY = y.logarithmic()
                && series.stream().anyMatch(curve -> Arrays.stream(curve.y()).anyMatch(value -> value > 0));
        List<Chart.Series> shown = Lists.map(series, curve -> shown(curve, logX, logY));
        return new Chart.Curves(title, new Chart.Axis(x.title(), logX), new Chart.Axis(y.title(), logY), shown);
    }

    private static Chart.Series shown(Chart.Series curve, boolean logX, boolean logY) {
        double[] x = curve.x();
        double[] y = curve.y();
        int[] kept = Vectors.indices(
                x.length, i -> Double.isFinite(x[i] + y[i]) && (!logX || x[i] > 0) && (!logY || y[i] > 0));
        return kept.length == x.length
                ? curve
                : new Chart.Series(curve.name(), Vectors.select(x, kept), Vectors.select(y, kept), curve.joined());
    }
}
