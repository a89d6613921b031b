package org.duhamel.numerics.internal;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.netlib.blas.Dgemv;
import org.netlib.blas.Dswap;
import org.netlib.lapack.Dgeev;
import org.netlib.lapack.Dgesv;
import org.netlib.lapack.Dpotrf;
import org.netlib.lapack.Dsyevd;
import org.netlib.lapack.Dsygvd;
import org.netlib.util.intW;

/** The routines that {@link Lapacke} is asked for, from Netlib's translation of the reference LAPACK to Java. */
final class JavaLapack {
    private JavaLapack() {}

    /** The arguments of one call, to be taken in order. */
    private static final class Passed {
        private final Iterator<Object> rest;

        Passed(Object... arguments) {
            rest = List.of(arguments).iterator();
        }

        String letter() {
            return String.valueOf(rest.next());
        }

        int size() {
            return (Integer) rest.next();
        }

        double number() {
            return (Double) rest.next();
        }

        double[] doubles() {
            return (double[]) rest.next();
        }

        int[] ints() {
            return (int[]) rest.next();
        }
    }

    /**
     * One call runs at a time, since the translation keeps state in static fields. It ends the process on an argument
     * that it takes for illegal, so empty matrices and numbers that are not finite never reach it.
     *
     * @return LAPACK's {@code info}
     */
    static synchronized int call(String routine, Object... arguments) {
        for (Object argument : arguments) {
            if (argument instanceof double[] array && !Arrays.stream(array).allMatch(Double::isFinite)) {
                return -1;
            }
            if (argument instanceof Integer size && size == 0) {
                return 0;
            }
        }
        Passed p = new Passed(arguments);
        intW info = new intW(0);
        switch (routine) {
            case "dsyevd" ->
                withWorkspace((work, size, indices, count) -> {
                    Passed q = new Passed(arguments);
                    Dsyevd.dsyevd(
                            q.letter(),
                            q.letter(),
                            q.size(),
                            q.doubles(),
                            0,
                            q.size(),
                            q.doubles(),
                            0,
                            work,
                            0,
                            size,
                            indices,
                            0,
                            count,
                            info);
                });
            case "dsygvd" ->
                withWorkspace((work, size, indices, count) -> {
                    Passed q = new Passed(arguments);
                    Dsygvd.dsygvd(
                            q.size(),
                            q.letter(),
                            q.letter(),
                            q.size(),
                            q.doubles(),
                            0,
                            q.size(),
                            q.doubles(),
                            0,
                            q.size(),
                            q.doubles(),
                            0,
                            work,
                            0,
                            size,
                            indices,
                            0,
                            count,
                            info);
                });
            case "dgeev" ->
                withWorkspace((work, size, _, _) -> {
                    Passed q = new Passed(arguments);
                    Dgeev.dgeev(
                            q.letter(),
                            q.letter(),
                            q.size(),
                            q.doubles(),
                            0,
                            q.size(),
                            q.doubles(),
                            0,
                            q.doubles(),
                            0,
                            q.doubles(),
                            0,
                            q.size(),
                            q.doubles(),
                            0,
                            q.size(),
                            work,
                            0,
                            size,
                            info);
                });
            case "dgesv" ->
                Dgesv.dgesv(p.size(), p.size(), p.doubles(), 0, p.size(), p.ints(), 0, p.doubles(), 0, p.size(), info);
            case "dpotrf" -> Dpotrf.dpotrf(p.letter(), p.size(), p.doubles(), 0, p.size(), info);
            case "dpstrf" ->
                info.val = pivotedCholesky(p.letter(), p.size(), p.doubles(), p.size(), p.ints(), p.ints(), p.number());
            default -> throw new IllegalArgumentException(routine + " has no counterpart in Java");
        }
        return info.val;
    }

    @FunctionalInterface
    private interface Routine {
        void run(double[] work, int size, int[] indices, int count);
    }

    /** Given sizes of -1, a routine only says how much workspace it wants. */
    private static void withWorkspace(Routine routine) {
        double[] size = new double[1];
        int[] count = new int[1];
        routine.run(size, -1, count, -1);
        routine.run(new double[(int) size[0]], (int) size[0], new int[count[0]], count[0]);
    }

    /**
     * {@code dpstrf}, which is younger than the translation: each step takes the largest diagonal entry that is left.
     */
    private static int pivotedCholesky(
            String triangle, int n, double[] a, int stride, int[] pivots, int[] rank, double tolerance) {
        if (!"L".equals(triangle) || stride != n) {
            throw new IllegalArgumentException("Only a whole lower triangle is factored");
        }
        double[] whole = a.clone();
        double[] left = new double[n];
        Arrays.setAll(left, i -> whole[i + i * n]);
        Arrays.setAll(pivots, i -> i + 1);
        for (int j = 0; j < n; j++) {
            int best = j;
            for (int i = j + 1; i < n; i++) {
                best = left[pivots[i] - 1] > left[pivots[best] - 1] ? i : best;
            }
            int chosen = pivots[best] - 1;
            if (left[chosen] <= tolerance) {
                rank[0] = j;
                return 1;
            }
            pivots[best] = pivots[j];
            pivots[j] = chosen + 1;
            Dswap.dswap(j, a, j, n, a, best, n);
            for (int i = j + 1; i < n; i++) {
                int row = pivots[i] - 1;
                a[i + j * n] = whole[Math.max(row, chosen) + Math.min(row, chosen) * n];
            }
            Dgemv.dgemv("N", n - j - 1, j, -1, a, j + 1, n, a, j, n, 1, a, j + 1 + j * n, 1);
            a[j + j * n] = Math.sqrt(left[chosen]);
            for (int i = j + 1; i < n; i++) {
                a[i + j * n] /= a[j + j * n];
                left[pivots[i] - 1] -= a[i + j * n] * a[i + j * n];
            }
        }
        rank[0] = n;
        return 0;
    }
}
