package org.duhamel.numerics;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Level-1 algebra on arrays. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] x, double[] y) {
        return dot(x, 0, y, 0, x.length);
    }

    /** The dot product of two stretches. Four running sums keep the processor's pipeline full. */
    public static double dot(double[] x, int xStart, double[] y, int yStart, int length) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            a += x[xStart + i] * y[yStart + i];
            b += x[xStart + i + 1] * y[yStart + i + 1];
            c += x[xStart + i + 2] * y[yStart + i + 2];
            d += x[xStart + i + 3] * y[yStart + i + 3];
        }
        for (; i < length; i++) {
            a += x[xStart + i] * y[yStart + i];
        }
        return (a + b) + (c + d);
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** Adds factor · x to y. */
    public static void addTo(double[] y, double factor, double[] x) {
        addTo(y, factor, x, 0);
    }

    /** Adds factor times a stretch of x to y. */
    public static void addTo(double[] y, double factor, double[] x, int start) {
        for (int i = 0; i < y.length; i++) {
            y[i] += factor * x[start + i];
        }
    }

    public static double[] scaled(double factor, double[] x) {
        double[] y = new double[x.length];
        addTo(y, factor, x);
        return y;
    }

    public static double maxAbs(double[] x) {
        double largest = 0;
        for (double value : x) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** The first entry whose magnitude is the largest within rounding, so that rounding does not break a tie. */
    public static int indexOfLargest(double[] x) {
        double limit = maxAbs(x) * (1 - 1e-9);
        for (int i = 0; i < x.length; i++) {
            if (Math.abs(x[i]) >= limit) {
                return i;
            }
        }
        return 0;
    }

    public static double[] select(double[] x, int[] indices) {
        return of(indices.length, i -> x[indices[i]]);
    }

    public static double[] of(int length, IntToDoubleFunction entry) {
        double[] x = new double[length];
        Arrays.setAll(x, entry);
        return x;
    }

    /** A number for each item. */
    public static <T> double[] of(Collection<T> items, ToDoubleFunction<? super T> entry) {
        return items.stream().mapToDouble(entry).toArray();
    }

    public static double[] map(double[] x, DoubleUnaryOperator function) {
        return of(x.length, i -> function.applyAsDouble(x[i]));
    }

    public static int[] select(int[] x, int[] indices) {
        int[] selected = new int[indices.length];
        Arrays.setAll(selected, i -> x[indices[i]]);
        return selected;
    }

    /** @throws NumericalException if no array can be so long */
    public static double[] allocate(long length) {
        if (length > Integer.MAX_VALUE - 8) {
            throw new NumericalException("A dense block of " + length
                    + " numbers does not fit in memory. Use a smaller model, or fewer modes.");
        }
        return new double[(int) length];
    }

    /** 0, 1, …, length − 1. */
    public static int[] range(int length) {
        int[] range = new int[length];
        for (int i = 0; i < length; i++) {
            range[i] = i;
        }
        return range;
    }

    /** The indices below a length that pass a test. */
    public static int[] indices(int length, IntPredicate test) {
        int[] found = new int[length];
        int count = 0;
        for (int i = 0; i < length; i++) {
            if (test.test(i)) {
                found[count++] = i;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** For each index below a length, its position among the given indices, or −1. */
    public static int[] positions(int length, int[] indices) {
        int[] position = new int[length];
        Arrays.fill(position, -1);
        for (int i = 0; i < indices.length; i++) {
            position[indices[i]] = i;
        }
        return position;
    }

    /** The indices that put the values in rising order. Equal values keep their order. */
    public static int[] order(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
