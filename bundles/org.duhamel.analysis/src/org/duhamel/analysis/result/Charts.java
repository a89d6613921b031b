package org.duhamel.analysis.result;

import java.util.Arrays;
import java.util.List;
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
                ys.stream()
                        .map(y -> series(y, table.numbers(x), table.numbers(y)))
                        .toList());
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
        return new Chart.Curves(
                title,
                new Chart.Axis(x.title(), logX),
                new Chart.Axis(y.title(), logY),
                series.stream()
                        .map(curve -> {
                            int[] kept = Vectors.indices(
                                    curve.x().length,
                                    i -> Double.isFinite(curve.x()[i] + curve.y()[i])
                                            && (!logX || curve.x()[i] > 0)
                                            && (!logY || curve.y()[i] > 0));
                            return kept.length == curve.x().length
                                    ? curve
                                    : new Chart.Series(
                                            curve.name(),
                                            Vectors.select(curve.x(), kept),
                                            Vectors.select(curve.y(), kept),
                                            curve.joined());
                        })
                        .toList());
    }
}
