package org.duhamel.numerics.history;

import org.duhamel.numerics.Matrix;
import org.hipparchus.complex.Complex;

/** A complex matrix, as its real and imaginary parts. */
public record ComplexMatrix(Matrix real, Matrix imaginary) {
    public ComplexMatrix(int rows, int columns) {
        this(new Matrix(rows, columns), new Matrix(rows, columns));
    }

    public Complex get(int row, int column) {
        return new Complex(real.get(row, column), imaginary.get(row, column));
    }

    public void set(int row, int column, Complex value) {
        real.set(row, column, value.getReal());
        imaginary.set(row, column, value.getImaginary());
    }
}
