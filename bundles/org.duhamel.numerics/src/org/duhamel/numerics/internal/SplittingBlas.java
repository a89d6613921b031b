package org.duhamel.numerics.internal;

import java.util.function.IntSupplier;
import org.duhamel.numerics.internal.Panel.Operand;

/**
 * Halves a large call again and again until each piece is short, so that none holds up the JVM's other threads.
 *
 * @param pieces what is called for each piece
 * @param mostProducts the multiplications that one piece may give each thread
 * @param mostEntries the entries that one piece may touch, since thin matrices are limited by the speed of memory
 * @param threads how many threads share a piece at present
 */
record SplittingBlas(BlasRoutines pieces, long mostProducts, long mostEntries, IntSupplier threads)
        implements BlasRoutines {
    /**
     * The inner size is halved until it is so many times smaller than the outer ones. OpenBLAS cuts it up anyway,
     * whereas each cut of an outer size makes it copy a factor once more.
     */
    private static final long FLATNESS = 4;

    private boolean isShort(double products, double entries) {
        return entries <= mostEntries && (products <= mostProducts || products <= mostProducts * threads.getAsInt());
    }

    /** About half, and a multiple of 16 where it can be, so that the kernels' tiles stay whole. */
    private static int half(int size) {
        return size < 64 ? size / 2 : (size / 2 + 8) / 16 * 16;
    }

    @Override
    public void multiply(int m, int n, int k, double alpha, Operand a, Operand b, double beta, Panel c) {
        if (isShort((double) m * n * k, (double) m * k + (double) k * n + (double) m * n)) {
            pieces.multiply(m, n, k, alpha, a, b, beta, c);
        } else if (k > 1 && FLATNESS * k > Math.max(m, n)) {
            int h = half(k);
            multiply(m, n, h, alpha, a, b, beta, c);
            multiply(m, n, k - h, alpha, a.at(0, h), b.at(h, 0), 1, c);
        } else if (m > n) {
            int h = half(m);
            multiply(h, n, k, alpha, a, b, beta, c);
            multiply(m - h, n, k, alpha, a.at(h, 0), b, beta, c.at(h, 0));
        } else {
            int h = half(n);
            multiply(m, h, k, alpha, a, b, beta, c);
            multiply(m, n - h, k, alpha, a, b.at(0, h), beta, c.at(0, h));
        }
    }

    @Override
    public void multiplyVector(boolean transpose, int m, int n, double alpha, Panel a, Panel x, double beta, Panel y) {
        if (isShort((double) m * n, (double) m * n + m + n)) {
            pieces.multiplyVector(transpose, m, n, alpha, a, x, beta, y);
            return;
        }
        // Whole columns are kept while there are several, since they lie together in memory.
        boolean byColumns = n > 1;
        int h = half(byColumns ? n : m);
        int restOfM = byColumns ? m : m - h;
        int restOfN = byColumns ? n - h : n;
        Panel rest = byColumns ? a.at(0, h) : a.at(h, 0);
        multiplyVector(transpose, byColumns ? m : h, byColumns ? h : n, alpha, a, x, beta, y);
        if (byColumns == transpose) {
            multiplyVector(transpose, restOfM, restOfN, alpha, rest, x, beta, y.at(h, 0));
        } else {
            multiplyVector(transpose, restOfM, restOfN, alpha, rest, x.at(h, 0), 1, y);
        }
    }

    /** By rows, C₁₁ gains α·A₁·A₁ᵀ, C₂₁ gains α·A₂·A₁ᵀ, and C₂₂ gains α·A₂·A₂ᵀ. */
    @Override
    public void addSquare(int n, int k, double alpha, Panel a, Panel c) {
        double triangle = n * (n + 1.0) / 2;
        if (isShort(triangle * k, triangle + (double) n * k)) {
            pieces.addSquare(n, k, alpha, a, c);
        } else if (k > 1 && FLATNESS * k > n) {
            int h = half(k);
            addSquare(n, h, alpha, a, c);
            addSquare(n, k - h, alpha, a.at(0, h), c);
        } else {
            int h = half(n);
            addSquare(h, k, alpha, a, c);
            multiply(n - h, h, k, alpha, a.at(h, 0).operand(false), a.operand(true), 1, c.at(h, 0));
            addSquare(n - h, k, alpha, a.at(h, 0), c.at(h, h));
        }
    }

    /** The rows of B are independent. By columns, one half is solved, and its share is taken from the other. */
    @Override
    public void divide(boolean transpose, int m, int n, Panel lower, Panel b) {
        double triangle = n * (n + 1.0) / 2;
        if (isShort(triangle * m, triangle + (double) m * n)) {
            pieces.divide(transpose, m, n, lower, b);
        } else if (m > n) {
            int h = half(m);
            divide(transpose, h, n, lower, b);
            divide(transpose, m - h, n, lower, b.at(h, 0));
        } else if (transpose) {
            int h = half(n);
            divide(true, m, h, lower, b);
            multiply(m, n - h, h, -1, b.operand(false), lower.at(h, 0).operand(true), 1, b.at(0, h));
            divide(true, m, n - h, lower.at(h, h), b.at(0, h));
        } else {
            int h = half(n);
            divide(false, m, n - h, lower.at(h, h), b.at(0, h));
            multiply(m, h, n - h, -1, b.at(0, h).operand(false), lower.at(h, 0).operand(false), 1, b);
            divide(false, m, h, lower, b);
        }
    }
}
