package org.duhamel.numerics.internal;

import org.duhamel.numerics.internal.Panel.Operand;

/** The four routines that {@link Blas} offers and describes. They take their sizes on trust. */
interface BlasRoutines {
    void multiply(int m, int n, int k, double alpha, Operand a, Operand b, double beta, Panel c);

    void multiplyVector(boolean transpose, int m, int n, double alpha, Panel a, Panel x, double beta, Panel y);

    void addSquare(int n, int k, double alpha, Panel a, Panel c);

    void divide(boolean transpose, int m, int n, Panel lower, Panel b);
}
