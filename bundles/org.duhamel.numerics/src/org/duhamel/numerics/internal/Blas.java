package org.duhamel.numerics.internal;

import org.duhamel.numerics.internal.Panel.Operand;

/**
 * BLAS on Java arrays, without copying. Native code would write past the end of an array unnoticed, so each routine
 * first throws an {@link IllegalArgumentException} if its sizes do not fit its panels.
 */
public final class Blas {
    /** One core does so many multiplications in about 30 ms. */
    static final long MOST_PRODUCTS = 1L << 29;

    /** It reads so many entries from memory in less. */
    static final long MOST_ENTRIES = 1L << 23;

    private static final BlasRoutines ROUTINES = OpenBlas.LOADED
            ? new SplittingBlas(new NativeBlas(), MOST_PRODUCTS, MOST_ENTRIES, BlasThreads::current)
            : new JavaBlas();

    private Blas() {}

    /** C ← α·A·B + β·C, where C is m × n and k is the inner size. */
    public static void multiply(int m, int n, int k, double alpha, Operand a, Operand b, double beta, Panel c) {
        a.require(m, k);
        b.require(k, n);
        c.require(m, n);
        ROUTINES.multiply(m, n, k, alpha, a, b, beta, c);
    }

    /** y ← α·A·x + β·y, where A is stored as m × n. The entries of each vector lie together. */
    public static void multiplyVector(
            boolean transpose, int m, int n, double alpha, Panel a, Panel x, double beta, Panel y) {
        a.require(m, n);
        x.requireVector(transpose ? m : n);
        y.requireVector(transpose ? n : m);
        ROUTINES.multiplyVector(transpose, m, n, alpha, a, x, beta, y);
    }

    /** The lower triangle of C gains α·A·Aᵀ, where A is n × k. */
    public static void addSquare(int n, int k, double alpha, Panel a, Panel c) {
        a.require(n, k);
        c.require(n, n);
        ROUTINES.addSquare(n, k, alpha, a, c);
    }

    /** B ← B·L⁻¹ or B·L⁻ᵀ, where B is m × n and L is lower triangular. */
    public static void divide(boolean transpose, int m, int n, Panel lower, Panel b) {
        lower.require(n, n);
        b.require(m, n);
        ROUTINES.divide(transpose, m, n, lower, b);
    }
}
