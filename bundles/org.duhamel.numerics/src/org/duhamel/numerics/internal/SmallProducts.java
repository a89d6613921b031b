package org.duhamel.numerics.internal;

import org.duhamel.numerics.Vectors;

/**
 * Products of a vector and a matrix that is too small to be worth a call of BLAS. The matrix lies by columns from a
 * place in an array. Three columns go at a time, since starting a short loop costs as much as running it.
 */
public final class SmallProducts {
    private SmallProducts() {}

    /** Adds factor · A·x to a stretch of y. */
    public static void add(double[] a, int at, int rows, int columns, double factor, double[] x, double[] y, int to) {
        int j = 0;
        for (; j + 2 < columns; j += 3) {
            addThree(a, at + j * rows, rows, factor * x[j], factor * x[j + 1], factor * x[j + 2], y, to);
        }
        for (; j < columns; j++) {
            addOne(a, at + j * rows, rows, factor * x[j], y, to);
        }
    }

    private static void addThree(double[] a, int at, int rows, double p, double q, double r, double[] y, int to) {
        for (int i = 0; i < rows; i++) {
            y[to + i] += p * a[at + i] + q * a[at + rows + i] + r * a[at + 2 * rows + i];
        }
    }

    private static void addOne(double[] a, int at, int rows, double p, double[] y, int to) {
        for (int i = 0; i < rows; i++) {
            y[to + i] += p * a[at + i];
        }
    }

    /** Adds factor · Aᵀ times a stretch of x to y. */
    public static void addTransposed(
            double[] a, int at, int rows, int columns, double factor, double[] x, int from, double[] y) {
        int j = 0;
        for (; j + 2 < columns; j += 3) {
            dotThree(a, at + j * rows, rows, factor, x, from, y, j);
        }
        for (; j < columns; j++) {
            y[j] += factor * Vectors.dot(a, at + j * rows, x, from, rows);
        }
    }

    private static void dotThree(
            double[] a, int at, int rows, double factor, double[] x, int from, double[] y, int to) {
        double p = 0;
        double q = 0;
        double r = 0;
        for (int i = 0; i < rows; i++) {
            p += a[at + i] * x[from + i];
            q += a[at + rows + i] * x[from + i];
            r += a[at + 2 * rows + i] * x[from + i];
        }
        y[to] += factor * p;
        y[to + 1] += factor * q;
        y[to + 2] += factor * r;
    }
}
