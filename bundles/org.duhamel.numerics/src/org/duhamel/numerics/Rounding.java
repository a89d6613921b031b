package org.duhamel.numerics;

/** The exact rounding errors of floating-point operations. */
final class Rounding {
    private Rounding() {}

    /** Exactly a + b − sum, where sum is their rounded sum (Knuth). */
    static double ofSum(double a, double b, double sum) {
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }
}
