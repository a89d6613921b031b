package org.duhamel.signals.tools;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.duhamel.numerics.Dense;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Vectors;

/**
 * Continues samples beyond one end, for a filter to settle in. They go on as they were going: their straight trend, and
 * about it the vibration that linear prediction finds. That is exact for a line plus a few sinusoids. Where the signal
 * is calmer at its end than the prediction can tell, as before an earthquake, it stays calm.
 */
final class Continuation {
    /** The prediction takes so many strides in a period of the filter's corner. */
    private static final int STRIDES = 16;

    /** The strides from which each is predicted, and those to which the prediction is fitted. */
    private static final int ORDER = 32;

    private static final int FITTED = 256;

    /** The most equations of the fit. */
    private static final int EQUATIONS = 2000;

    private static final int SHORTEST_CALM = 4;

    private static final double LEAST_RIDGE = 1e-12;

    /** A prediction is poor if it misses by more than this share. */
    private static final double POOR = 0.1;

    /** The prediction is cut off at this multiple of the known vibration. */
    private static final double WILDEST = 8;

    private final double period;
    private final int stride;

    /** The last samples, in the order that leads to the end. */
    private final double[] known;

    /**
     * @param values by the distance beyond the end
     * @param misses its errors on the known samples
     */
    private record Forecast(double[] values, double[] misses, boolean poor) {}

    /** @param slope per sample, in the direction of the end */
    private record Line(double atEnd, double slope) {
        double at(int beyond) {
            return atEnd + slope * beyond;
        }
    }

    /**
     * @param inward gives the samples by their distance from the end
     * @param period that of the filter's corner, in samples
     */
    private Continuation(IntToDoubleFunction inward, int count, double period) {
        this.period = period;
        stride = (int) Math.max(1, Math.min(period / STRIDES, count / (4.0 * ORDER)));
        int used = (int) Math.min(count, (long) FITTED * stride);
        known = Vectors.of(used, i -> inward.applyAsDouble(used - 1 - i));
    }

    /** Samples with so many more before them and after them. */
    static double[] of(double[] values, int before, int after, double period) {
        int count = values.length;
        double[] longer = new double[before + count + after];
        System.arraycopy(values, 0, longer, before, count);
        if (before > 0) {
            IntToDoubleFunction earlier = new Continuation(k -> values[k], count, period).beyond();
            IntStream.rangeClosed(1, before).forEach(k -> longer[before - k] = earlier.applyAsDouble(k));
        }
        if (after > 0) {
            IntToDoubleFunction later = new Continuation(k -> values[count - 1 - k], count, period).beyond();
            IntStream.rangeClosed(1, after).forEach(k -> longer[before + count - 1 + k] = later.applyAsDouble(k));
        }
        return longer;
    }

    /** The value at each distance beyond the end. */
    private IntToDoubleFunction beyond() {
        int count = known.length;
        Line trend = line(count, true);
        double[] vibration = Vectors.of(count, i -> known[i] - trend.at(i - count + 1));
        // The means over a stride hold what lies near the corner, without the noise far above it.
        double[] means = means(vibration);
        Forecast forecast = forecast(vibration, means, LEAST_RIDGE);
        for (double ridge = 100 * LEAST_RIDGE; ridge < 2 && isWild(forecast, vibration); ridge *= 100) {
            forecast = forecast(vibration, means, ridge);
        }
        if (forecast.poor && isAtRest(trend)) {
            return _ -> 0;
        }
        double[] predicted = forecast.values;
        Optional<Line> calm = endsOnCrest(vibration) ? Optional.empty() : calm(forecast.misses, predicted);
        return calm.isPresent() ? calm.get()::at : k -> trend.at(k) + (k < predicted.length ? predicted[k] : 0);
    }

    private Forecast forecast(double[] vibration, double[] means, double ridge) {
        double[] weights = weights(means, ridge);
        double[] misses = misses(means, weights);
        return new Forecast(
                predicted(vibration, weights), misses, rms(Arrays.stream(misses)) > POOR * rms(Arrays.stream(means)));
    }

    /** Whether a forecast drifts far beyond the known vibration. A poor one may not even swing beyond it. */
    private boolean isWild(Forecast forecast, double[] vibration) {
        double[] predicted = forecast.values;
        double size = Vectors.maxAbs(vibration);
        double sum = 0;
        for (int k = 1; k < Math.min(predicted.length, 2 * period); k++) {
            sum += predicted[k];
            if (!(Math.abs(sum) <= 2 * size * Math.max(k, Math.min(period, known.length) / 2))
                    || forecast.poor && Math.abs(predicted[k]) > 1.2 * size) {
                return true;
            }
        }
        return false;
    }

    /** Whether the signal ends on the crest of a vibration that is faster than the corner, and so not at rest. */
    private boolean endsOnCrest(double[] vibration) {
        int last = vibration.length - 1;
        double height = vibration[last];
        int turns = 0;
        for (int i = last; i >= Math.max(0, last - 2 * period); i--) {
            turns += (turns % 2 == 0 ? -1 : 1) * vibration[i] * height > 0.25 * height * height ? 1 : 0;
        }
        return turns >= 3 && Math.abs(height) > 0.3 * rms(Arrays.stream(vibration));
    }

    /** Whether the signal ends at zero and has no offset, as a whole record of an event does. */
    private boolean isAtRest(Line trend) {
        double size = Vectors.maxAbs(known);
        return Math.abs(known[known.length - 1]) <= 0.01 * size && Math.abs(trend.atEnd) <= 0.05 * size;
    }

    /** The best line through so many of the last samples. The weights fade out, so that a vibration cancels. */
    private Line line(int count, boolean sloping) {
        double middle = (count - 1) / 2.0;
        double[] weights = Vectors.of(count, k -> Math.pow(Math.sin(Math.PI * (k + 1) / (count + 1)), 2));
        double[] levers = Vectors.of(count, k -> weights[k] * (k - middle));
        double[] values = Arrays.copyOfRange(known, known.length - count, known.length);
        double slope =
                sloping ? Vectors.dot(levers, values) / Vectors.dot(levers, Vectors.of(count, k -> k - middle)) : 0;
        return new Line(Vectors.dot(weights, values) / Arrays.stream(weights).sum() + slope * middle, slope);
    }

    private double[] means(double[] values) {
        double[] sums = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i];
        }
        return Vectors.of(sums.length - stride, i -> (sums[i + stride] - sums[i]) / stride);
    }

    /**
     * The w that make Σ wⱼ·x(t − j·stride) closest to x(t), by least squares forwards and backwards in time.
     *
     * @param caution the ridge, as a share of the sum of squares. A larger one keeps the weights smaller.
     */
    private double[] weights(double[] values, double caution) {
        int order = Math.min(ORDER, values.length / stride / 3);
        int starts = values.length - order * stride;
        int rows = Math.min(starts, EQUATIONS);
        double scale = Vectors.maxAbs(values);
        if (order == 0 || !(scale > 0 && Double.isFinite(scale))) {
            return new double[0];
        }
        Matrix lags = Matrix.of(
                2 * rows,
                order + 1,
                (row, j) -> values[(int) ((long) (row / 2) * starts / rows) + stride * (row % 2 == 0 ? j : order - j)]
                        / scale);
        Matrix products = lags.transposeTimes(lags);
        double ridge = caution * Vectors.maxAbs(products.data()) + 1e-30;
        return Dense.solve(
                        Matrix.of(order, order, (i, j) -> products.get(i + 1, j + 1) + (i == j ? ridge : 0)),
                        Matrix.of(order, 1, (i, _) -> products.get(i + 1, 0)))
                .data();
    }

    private double prediction(double[] values, int at, double[] weights) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * values[at - (j + 1) * stride];
        }
        return sum;
    }

    /** The errors that the prediction makes on known values. */
    private double[] misses(double[] values, double[] weights) {
        return IntStream.range(weights.length * stride, values.length)
                .mapToDouble(i -> values[i] - prediction(values, i, weights))
                .toArray();
    }

    /**
     * The line along which the last samples run, if it promises less error than the prediction makes on them, or if the
     * prediction would stir them out of nothing. How far they stray from it grows with the square of the distance, and
     * a short stretch is trusted only if it is level.
     */
    private Optional<Line> calm(double[] misses, double[] predicted) {
        int longest = (int) Math.min(known.length, Math.max(period / 2, 2 * SHORTEST_CALM));
        for (int count = longest; count >= Math.min(longest, SHORTEST_CALM); count /= 2) {
            Line line = line(count, count == longest);
            double stray = rms(IntStream.range(0, count).mapToDouble(k -> known[known.length - 1 - k] - line.at(-k)));
            double miss = rms(Arrays.stream(misses, Math.max(0, misses.length - count), misses.length));
            double stir = rms(Arrays.stream(predicted, 0, count + 1).map(value -> value - predicted[0]));
            if (stray * Math.pow(Math.max(1, period / 2 / count), 2) < 0.3 * miss
                    || count < longest && stray < 0.01 * stir) {
                return Optional.of(line);
            }
        }
        return Optional.empty();
    }

    private static double rms(DoubleStream values) {
        return Math.sqrt(values.map(value -> value * value).average().orElse(0));
    }

    /** By the distance beyond the end. It fades out once it has gone on for half as long as it is known. */
    private double[] predicted(double[] vibration, double[] weights) {
        int count = vibration.length;
        int reach = 3 * count / 2;
        double limit = WILDEST * Vectors.maxAbs(vibration);
        double[] values = Arrays.copyOf(vibration, count + reach);
        for (int i = count; i < values.length; i++) {
            values[i] = Math.max(-limit, Math.min(limit, prediction(values, i, weights)));
        }
        return Vectors.of(
                reach + 1,
                k -> values[count - 1 + k]
                        * Math.pow(Math.cos(Math.PI / 2 * Math.max(0, (double) k / count - 0.5)), 2));
    }
}
