package org.duhamel.ui.charts;

import java.util.stream.IntStream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.numerics.Vectors;

/** Chooses the points of a series that are worth drawing. */
final class Thinning {
    /** More stretches than any screen has pixels across. */
    private static final int STRETCHES = 4000;

    private Thinning() {}

    /**
     * The points that the axes can show. Of a long line, only the lowest and the highest of each stretch, so no peak is
     * lost.
     */
    static int[] of(Chart.Series series, boolean logX, boolean logY) {
        double[] x = series.x();
        double[] y = series.y();
        int[] drawable = Vectors.indices(
                x.length, i -> Double.isFinite(x[i] + y[i]) && (!logX || x[i] > 0) && (!logY || y[i] > 0));
        int size = drawable.length / STRETCHES;
        if (size < 3 || !series.joined()) {
            return drawable;
        }
        IntStream.Builder kept = IntStream.builder().add(drawable[0]);
        for (int start = 0; start < drawable.length; start += size) {
            int low = drawable[start];
            int high = low;
            for (int k = start; k < Math.min(drawable.length, start + size); k++) {
                low = y[drawable[k]] < y[low] ? drawable[k] : low;
                high = y[drawable[k]] > y[high] ? drawable[k] : high;
            }
            kept.add(Math.min(low, high)).add(Math.max(low, high));
        }
        return kept.add(drawable[drawable.length - 1]).build().toArray();
    }
}
