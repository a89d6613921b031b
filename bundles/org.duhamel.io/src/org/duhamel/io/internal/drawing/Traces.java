package org.duhamel.io.internal.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Turns long series into the few points that a sheet can show, without losing a peak. */
final class Traces {
    /** Points to a pixel that are kept apart, so that a print stays sharp. */
    private static final double DETAIL = 3;

    private Traces() {}

    /**
     * The lines through some points, broken where one is NaN. Of neighbours in one narrow column, only the first, the
     * lowest, the highest and the last are kept.
     */
    static List<double[]> lines(int count, IntToDoubleFunction x, IntToDoubleFunction y) {
        List<double[]> lines = new ArrayList<>();
        IntPredicate shown = i -> i < count && !Double.isNaN(x.applyAsDouble(i) + y.applyAsDouble(i));
        for (int next = 0; next < count; next++) {
            DoubleStream.Builder line = DoubleStream.builder();
            while (shown.test(next)) {
                int first = next;
                int low = first;
                int high = first;
                double column = Math.floor(DETAIL * x.applyAsDouble(first));
                for (; shown.test(next) && Math.floor(DETAIL * x.applyAsDouble(next)) == column; next++) {
                    low = y.applyAsDouble(next) < y.applyAsDouble(low) ? next : low;
                    high = y.applyAsDouble(next) > y.applyAsDouble(high) ? next : high;
                }
                IntStream.of(first, low, high, next - 1)
                        .sorted()
                        .distinct()
                        .forEach(i -> line.add(x.applyAsDouble(i)).add(y.applyAsDouble(i)));
            }
            Optional.of(line.build().toArray())
                    .filter(points -> points.length > 0)
                    .ifPresent(lines::add);
        }
        return lines;
    }

    /** Separate points, of which those on the same pixel are one. */
    static double[] dots(int count, IntToDoubleFunction x, IntToDoubleFunction y) {
        Set<Long> taken = new HashSet<>();
        return IntStream.range(0, count)
                .filter(i -> !Double.isNaN(x.applyAsDouble(i) + y.applyAsDouble(i))
                        && taken.add(Math.round(x.applyAsDouble(i)) << 32 | Math.round(y.applyAsDouble(i))))
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(x.applyAsDouble(i), y.applyAsDouble(i)))
                .toArray();
    }
}
