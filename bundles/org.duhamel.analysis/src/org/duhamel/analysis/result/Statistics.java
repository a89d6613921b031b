package org.duhamel.analysis.result;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The statistics of a sample. Percentiles are interpolated between the sorted values, as spreadsheets and NumPy do. */
public record Statistics(double mean, double median, double p16, double p84, double min, double max) {
    /** The name of each statistic as a column, and how to read it. */
    public static final List<Map.Entry<String, ToDoubleFunction<Statistics>>> COLUMNS = List.of(
            Map.entry("mean", Statistics::mean),
            Map.entry("median", Statistics::median),
            Map.entry("p16", Statistics::p16),
            Map.entry("p84", Statistics::p84),
            Map.entry("min", Statistics::min),
            Map.entry("max", Statistics::max));

    /** The statistics of one value or more. */
    public static Statistics of(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return new Statistics(
                Arrays.stream(sorted).sum() / sorted.length,
                percentile(sorted, 0.5),
                percentile(sorted, 0.16),
                percentile(sorted, 0.84),
                sorted[0],
                sorted[sorted.length - 1]);
    }

    private static double percentile(double[] sorted, double share) {
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return place == below ? sorted[below] : sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
    }
}
