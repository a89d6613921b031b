package org.duhamel.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Vectors;

/** An independent solution of M·ü + C·u̇ + K·u = p(t) for a diagonal M, by very small Runge-Kutta steps. */
public record Reference(double[] mass, Matrix damping, Matrix stiffness, DoubleFunction<double[]> load) {
    /** A random system. Its damping couples its modes. */
    public static Reference random(Random random, int size, DoubleFunction<double[]> load) {
        Matrix root = Matrix.of(size, size, (_, _) -> 4 * random.nextGaussian());
        Matrix loss = Matrix.of(2, size, (_, _) -> random.nextGaussian());
        return new Reference(
                Vectors.of(size, _ -> 0.5 + random.nextDouble()),
                loss.transposeTimes(loss),
                root.transposeTimes(root).plus(10, Matrix.identity(size)),
                load);
    }

    public static String text(Matrix matrix) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(i -> Arrays.toString(matrix.row(i)))
                .toList()
                .toString();
    }

    /** The header of a model, and this system as the matrices q. */
    public String model() {
        return "model M: line\nmatrices q { mass = diag(" + Arrays.toString(mass) + "), damping = " + text(damping)
                + ", stiffness = " + text(stiffness) + " }\n";
    }

    /** The velocities, and then the accelerations. */
    public double[] rate(double time, double[] state) {
        int size = mass.length;
        double[] force = load.apply(time).clone();
        Vectors.addTo(force, -1, stiffness.times(Arrays.copyOf(state, size)));
        Vectors.addTo(force, -1, damping.times(Arrays.copyOfRange(state, size, 2 * size)));
        return Vectors.of(2 * size, i -> i < size ? state[size + i] : force[i - size] / mass[i - size]);
    }

    /** The displacements, velocities and accelerations after each of so many steps, from the given state. */
    public List<double[]> solve(double[] start, double step, int steps) {
        List<double[]> rows = new ArrayList<>();
        double[] state = start.clone();
        for (int n = 0; n <= steps; n++) {
            double[] slope = rate(n * step, state);
            rows.add(DoubleStream.concat(
                            Arrays.stream(state), Arrays.stream(slope).skip(mass.length))
                    .toArray());
            double[] next = state.clone();
            Vectors.addTo(next, step / 6, slope);
            for (double fraction : new double[] {0.5, 0.5, 1}) {
                double[] trial = state.clone();
                Vectors.addTo(trial, fraction * step, slope);
                slope = rate((n + fraction) * step, trial);
                Vectors.addTo(next, step / (6 * fraction), slope);
            }
            state = next;
        }
        return rows;
    }
}
