package org.duhamel.numerics.internal;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import org.netlib.blas.Dgemm;
import org.netlib.blas.Dgemv;
import org.netlib.blas.Dsyrk;
import org.netlib.blas.Dtrsm;

/** BLAS on Java arrays, without copying. Callers pass sizes above zero that fit their panels. */
public final class Blas {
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

    private Blas() {}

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

    private static String letter(boolean transposed) {
        return transposed ? "T" : "N";
    }

    private static int form(boolean transposed) {
        return transposed ? TRANSPOSED : PLAIN;
    }

    /** C ← α·A·B + β·C, where C is m × n and k is the inner size. */
    public static void multiply(
            boolean transposeA,
            boolean transposeB,
            int m,
            int n,
            int k,
            double alpha,
            Panel a,
            Panel b,
            double beta,
            Panel c) {
        if (!OpenBlas.LOADED) {
            Dgemm.dgemm(
                    letter(transposeA),
                    letter(transposeB),
                    m,
                    n,
                    k,
                    alpha,
                    a.data(),
                    a.start(),
                    a.stride(),
                    b.data(),
                    b.start(),
                    b.stride(),
                    beta,
                    c.data(),
                    c.start(),
                    c.stride());
            return;
        }
        try {
            GEMM.invokeExact(
                    BY_COLUMNS,
                    form(transposeA),
                    form(transposeB),
                    m,
                    n,
                    k,
                    alpha,
                    a.address(),
                    a.stride(),
                    b.address(),
                    b.stride(),
                    beta,
                    c.address(),
                    c.stride());
        } catch (Throwable thrown) {
            throw OpenBlas.rethrow(thrown);
        }
    }

    /** y ← α·A·x + β·y, where A is stored as m × n. */
    public static void multiplyVector(
            boolean transpose, int m, int n, double alpha, Panel a, Panel x, double beta, Panel y) {
        if (!OpenBlas.LOADED) {
            Dgemv.dgemv(
                    letter(transpose),
                    m,
                    n,
                    alpha,
                    a.data(),
                    a.start(),
                    a.stride(),
                    x.data(),
                    x.start(),
                    1,
                    beta,
                    y.data(),
                    y.start(),
                    1);
            return;
        }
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

    /** The lower triangle of C gains α·A·Aᵀ, where A is n × k. */
    public static void addSquare(int n, int k, double alpha, Panel a, Panel c) {
        if (!OpenBlas.LOADED) {
            Dsyrk.dsyrk("L", "N", n, k, alpha, a.data(), a.start(), a.stride(), 1, c.data(), c.start(), c.stride());
            return;
        }
        try {
            SYRK.invokeExact(
                    BY_COLUMNS, LOWER, PLAIN, n, k, alpha, a.address(), a.stride(), 1.0, c.address(), c.stride());
        } catch (Throwable thrown) {
            throw OpenBlas.rethrow(thrown);
        }
    }

    /** B ← B·L⁻¹ or B·L⁻ᵀ, where B is m × n and L is lower triangular. */
    public static void divide(boolean transpose, int m, int n, Panel lower, Panel b) {
        if (!OpenBlas.LOADED) {
            Dtrsm.dtrsm(
                    "R",
                    "L",
                    letter(transpose),
                    "N",
                    m,
                    n,
                    1,
                    lower.data(),
                    lower.start(),
                    lower.stride(),
                    b.data(),
                    b.start(),
                    b.stride());
            return;
        }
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
