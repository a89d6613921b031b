package org.duhamel.numerics;

/** What floating-point arithmetic loses. */
final class Rounding {
    private Rounding() {}

    /** Exactly a + b − sum, where sum is their rounded sum (Knuth). */
    static double ofSum(double a, double b, double sum) {
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }
}
