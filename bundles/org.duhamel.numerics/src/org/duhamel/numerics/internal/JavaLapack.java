package org.duhamel.numerics.internal;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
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
        return switch (routine) {
            case "dsyevd" -> withWorkspace(Dsyevd.class, true, arguments);
            case "dsygvd" -> withWorkspace(Dsygvd.class, true, arguments);
            case "dgeev" -> withWorkspace(Dgeev.class, false, arguments);
            case "dgesv" -> invoke(Dgesv.class, arguments);
            case "dpotrf" -> invoke(Dpotrf.class, arguments);
            case "dpstrf" ->
                pivotedCholesky(
                        arguments[0].toString(),
                        (int) arguments[1],
                        (double[]) arguments[2],
                        (int) arguments[3],
                        (int[]) arguments[4],
                        (int[]) arguments[5],
                        (double) arguments[6]);
            default -> throw new IllegalArgumentException(routine + " has no counterpart in Java");
        };
    }

    /**
     * Given sizes of -1, a routine only says how much workspace it wants.
     *
     * @param integers whether it takes a workspace of integers after that of doubles
     */
    private static int withWorkspace(Class<?> routine, boolean integers, Object[] arguments) {
        double[] size = new double[1];
        int[] count = new int[1];
        int used = integers ? 4 : 2;
        invoke(routine, arguments, Arrays.copyOf(new Object[] {size, -1, count, -1}, used));
        Object[] workspace = {new double[(int) size[0]], (int) size[0], new int[count[0]], count[0]};
        return invoke(routine, arguments, Arrays.copyOf(workspace, used));
    }

    /** The translation takes a letter as a string, an offset after each array, and {@code info} last. */
    private static int invoke(Class<?> routine, Object[] arguments, Object... workspace) {
        List<Object> passed = new ArrayList<>();
        Stream.concat(Stream.of(arguments), Stream.of(workspace)).forEach(argument -> {
            passed.add(argument instanceof Character ? argument.toString() : argument);
            if (argument.getClass().isArray()) {
                passed.add(0);
            }
        });
        intW info = new intW(0);
        passed.add(info);
        Method method = Stream.of(routine.getMethods())
                .filter(found -> found.getName().equalsIgnoreCase(routine.getSimpleName()))
                .findAny()
                .orElseThrow();
        try {
            MethodHandles.publicLookup().unreflect(method).invokeWithArguments(passed);
        } catch (Throwable thrown) {
            throw OpenBlas.rethrow(thrown);
        }
        return info.val;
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
