package org.duhamel.numerics.history;

import org.hipparchus.complex.Complex;

/**
 * One term of the solution of M·ü + C·u̇ + K·u = p. Its coordinate obeys ż = root·z + weights·p, and it adds the real
 * part of shape·z to u. One term stands for a conjugate pair.
 *
 * @param coordinates the entries of u and p that the shape and the weights refer to
 */
public record Pole(Complex root, int[] coordinates, Complex[] shape, Complex[] weights) {
    /** The factor on z in a linear combination of the coordinates. */
    public Complex seenBy(double[] row) {
        return dot(shape, row);
    }

    /** The factor with which a load drives z. */
    public Complex drivenBy(double[] load) {
        return dot(weights, load);
    }

    private Complex dot(Complex[] factors, double[] vector) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < coordinates.length; i++) {
            real += factors[i].getReal() * vector[coordinates[i]];
            imaginary += factors[i].getImaginary() * vector[coordinates[i]];
        }
        return new Complex(real, imaginary);
    }
}
