package org.duhamel.numerics.internal;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import org.duhamel.numerics.internal.Panel.Operand;

/**
 * The routines of OpenBLAS, on Java arrays in place. That takes critical calls, during which the JVM cannot reach a
 * safepoint: a thread that needs the garbage collector waits for the call to end, and all others wait with it.
 */
final class NativeBlas implements BlasRoutines {
    private static final int BY_COLUMNS = 102;
    private static final int PLAIN = 111;
    private static final int TRANSPOSED = 112;
    private static final int LOWER = 122;
    private static final int NON_UNIT = 131;
    private static final int RIGHT = 142;

    private static final MethodHandle GEMM = bind("cblas_dgemm", "iiiiiidpipidpi");
    private static final MethodHandle GEMV = bind("cblas_dgemv", "iiiidpipidpi");
    private static final MethodHandle SYRK = bind("cblas_dsyrk", "iiiiidpidpi");
    private static final MethodHandle TRSM = bind("cblas_dtrsm", "iiiiiiidpipi");

    /** The signature has a letter per argument: int, double or pointer. */
    private static MethodHandle bind(String name, String signature) {
        MemoryLayout[] arguments = new MemoryLayout[signature.length()];
        Arrays.setAll(arguments, i -> switch (signature.charAt(i)) {
            case 'i' -> JAVA_INT;
            case 'd' -> JAVA_DOUBLE;
            default -> ADDRESS;
        });
        return OpenBlas.function(name, FunctionDescriptor.ofVoid(arguments), Linker.Option.critical(true));
    }

    private static int form(boolean transposed) {
        return transposed ? TRANSPOSED : PLAIN;
    }

    @Override
    public void multiply(int m, int n, int k, double alpha, Operand a, Operand b, double beta, Panel c) {
        try {
            GEMM.invokeExact(
                    BY_COLUMNS,
                    form(a.transposed()),
                    form(b.transposed()),
                    m,
                    n,
                    k,
                    alpha,
                    a.panel().address(),
                    a.panel().stride(),
                    b.panel().address(),
                    b.panel().stride(),
                    beta,
                    c.address(),
                    c.stride());
        } catch (Throwable thrown) {
            throw OpenBlas.rethrow(thrown);
        }
    }

    @Override
    public void multiplyVector(boolean transpose, int m, int n, double alpha, Panel a, Panel x, double beta, Panel y) {
        try {
            GEMV.invokeExact(
                    BY_COLUMNS,
                    form(transpose),
                    m,
                    n,
                    alpha,
                    a.address(),
                    a.stride(),
                    x.address(),
                    1,
                    beta,
                    y.address(),
                    1);
        } catch (Throwable thrown) {
            throw OpenBlas.rethrow(thrown);
        }
    }

    @Override
    public void addSquare(int n, int k, double alpha, Panel a, Panel c) {
        try {
            SYRK.invokeExact(
                    BY_COLUMNS, LOWER, PLAIN, n, k, alpha, a.address(), a.stride(), 1.0, c.address(), c.stride());
        } catch (Throwable thrown) {
            throw OpenBlas.rethrow(thrown);
        }
    }

    @Override
    public void divide(boolean transpose, int m, int n, Panel lower, Panel b) {
        try {
            TRSM.invokeExact(
                    BY_COLUMNS,
                    RIGHT,
                    LOWER,
                    form(transpose),
                    NON_UNIT,
                    m,
                    n,
                    1.0,
                    lower.address(),
                    lower.stride(),
                    b.address(),
                    b.stride());
        } catch (Throwable thrown) {
            throw OpenBlas.rethrow(thrown);
        }
    }
}
