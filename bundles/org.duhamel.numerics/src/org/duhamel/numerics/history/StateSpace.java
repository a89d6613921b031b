package org.duhamel.numerics.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.duhamel.numerics.Dense;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SingularException;
import org.duhamel.numerics.Vectors;
import org.hipparchus.complex.Complex;

/**
 * Coupled modal equations as ẋ = A·x + B·p. The state is the coordinates, each scaled to about the root of its energy,
 * and then the velocities of those with mass.
 */
final class StateSpace {
    private final int size;
    private final double[] scale;
    private final Matrix dynamics;
    private final Matrix input;

    StateSpace(Matrix damping, double[] stiffness, int inertial, double horizon) {
        size = stiffness.length;
        scale = Vectors.of(
                size,
                i -> Math.sqrt(
                        Math.max(stiffness[i], i < inertial ? 1 / (horizon * horizon) : damping.get(i, i) / horizon)));
        int order = size + inertial;
        // Each row gives a velocity from the state and, in the further columns, from the load.
        Matrix velocity = new Matrix(size, order + size);
        for (int i = 0; i < size; i++) {
            if (i < inertial) {
                velocity.set(i, size + i, 1);
            } else {
                double c = damping.get(i, i);
                velocity.set(i, i, -stiffness[i] / scale[i] / c);
                velocity.set(i, order + i, 1 / c);
                for (int j = 0; j < inertial; j++) {
                    velocity.set(i, size + j, -damping.get(i, j) / c);
                }
            }
        }
        Matrix dampingForce = damping.times(velocity);
        Matrix.Entries rate = (row, column) -> {
            int i = row - size;
            return i < 0
                    ? scale[row] * velocity.get(row, column)
                    : (column == order + i ? 1 : 0)
                            - dampingForce.get(i, column)
                            - (column == i ? stiffness[i] / scale[i] : 0);
        };
        dynamics = Matrix.of(order, order, rate);
        input = Matrix.of(order, size, (row, column) -> rate.at(row, order + column));
    }

    /** The poles, unless a root is more sensitive to rounding than a limit. */
    Optional<List<Pole>> poles(int[] coordinates, double limit) {
        Dense.Roots roots = Dense.roots(dynamics);
        Matrix vectors = roots.vectors();
        Matrix inverse;
        try {
            inverse = Dense.solve(vectors, Matrix.identity(vectors.rows()));
        } catch (SingularException _) {
            return Optional.empty();
        }
        if (!(Vectors.maxAbs(inverse.data()) < limit)) {
            return Optional.empty();
        }
        Matrix weights = inverse.times(input);
        List<Pole> poles = new ArrayList<>();
        for (int k : Vectors.indices(vectors.rows(), j -> roots.imaginary()[j] >= 0)) {
            boolean pair = roots.imaginary()[k] > 0;
            Complex[] shape = new Complex[size];
            Complex[] weight = new Complex[size];
            for (int i = 0; i < size; i++) {
                shape[i] = new Complex(vectors.get(i, k) / scale[i], pair ? vectors.get(i, k + 1) / scale[i] : 0);
                weight[i] = new Complex(weights.get(k, i), pair ? -weights.get(k + 1, i) : 0);
            }
            // The system is passive, so growth can only be rounding.
            poles.add(new Pole(
                    new Complex(Math.min(roots.real()[k], 0), roots.imaginary()[k]), coordinates, shape, weight));
        }
        return Optional.of(poles);
    }
}
