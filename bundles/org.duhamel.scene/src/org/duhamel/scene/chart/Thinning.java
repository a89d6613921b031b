package org.duhamel.scene.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.duhamel.analysis.result.Chart;

/** Chooses the points of a series that are worth drawing. */
final class Thinning {
    /** More pieces than this are joined across their gaps, since each costs a series in the chart. */
    private static final int MOST_PIECES = 200;

    private Thinning() {}

    static boolean isDrawable(double value, boolean logarithmic) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }

    /**
     * The points to draw, in pieces that are parted where a point cannot be shown. Of each run of points in one column
     * of pixels, a line keeps the first, the lowest, the highest and the last. That draws the same picture as all of
     * them would, peaks included, and holds for a loop as well as for a history.
     */
    static List<int[]> of(Chart.Series series, Span across, int columns, boolean logY) {
        double[] x = series.x();
        double[] y = series.y();
        int count = Math.min(x.length, y.length);
        boolean thinned = series.joined() && count > columns;
        List<int[]> pieces = new ArrayList<>();
        IntStream.Builder kept = IntStream.builder();
        boolean any = false;
        for (int first = 0; first < count; first++) {
            if (!isDrawable(x[first], across.logarithmic()) || !isDrawable(y[first], logY)) {
                if (any && series.joined() && pieces.size() < MOST_PIECES) {
                    pieces.add(kept.build().toArray());
                    kept = IntStream.builder();
                    any = false;
                }
                continue;
            }
            any = true;
            kept.add(first);
            if (thinned) {
                first = column(series, first, across, columns, logY, kept);
            }
        }
        if (any) {
            pieces.add(kept.build().toArray());
        }
        return pieces;
    }

    /**
     * Adds the rest of the run that starts at a point, and returns its last. All that lies beyond an edge is one
     * column.
     */
    private static int column(
            Chart.Series series, int first, Span across, int columns, boolean logY, IntStream.Builder kept) {
        double[] x = series.x();
        double[] y = series.y();
        double column = Math.clamp(Math.floor(across.fraction(x[first]) * columns), -1, columns);
        double left =
                column >= 0 ? across.at(column / columns) : across.logarithmic() ? Double.MIN_VALUE : -Double.MAX_VALUE;
        double right = column < columns ? across.at((column + 1) / columns) : Double.MAX_VALUE;
        int end = Math.min(x.length, y.length);
        int low = first;
        int high = first;
        int last = first;
        while (last + 1 < end && x[last + 1] >= left && x[last + 1] < right && isDrawable(y[last + 1], logY)) {
            last++;
            low = y[last] < y[low] ? last : low;
            high = y[last] > y[high] ? last : high;
        }
        int before = first;
        for (int point : new int[] {Math.min(low, high), Math.max(low, high), last}) {
            if (point > before) {
                kept.add(point);
                before = point;
            }
        }
        return last;
    }
}
