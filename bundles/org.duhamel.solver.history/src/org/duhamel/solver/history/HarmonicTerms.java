package org.duhamel.solver.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.duhamel.mechanics.Excitation;
import org.duhamel.mechanics.Response;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Dense;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Memory;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.ModalEquations;
import org.duhamel.numerics.history.Pole;
import org.hipparchus.complex.Complex;

/**
 * The terms of the Fourier series of a steady response. Each solves (K·(1 + iη) + iω·C − ω²·M)·q = p in the coordinates
 * of a basis, for one harmonic of the load.
 */
final class HarmonicTerms {
    /** The operations that finding terms may take, unless the user asks for more. */
    private static final double BUDGET = 2e10;

    private final ExactSolution solution;
    private final PeriodicLoad load;
    private final List<Excitation> parts;
    private final ModalEquations equations;

    private final double lossFactor;
    private final double[] coefficients;
    private final boolean classical;
    private final Matrix loads;

    /** By order of derivative, what each output (the column) takes from the coordinates, and from the remainders. */
    private final Matrix[] seen = new Matrix[3];

    private final Matrix[] seenAtOnce = new Matrix[3];

    /** What each output takes straight from each excitation. */
    private final Matrix direct;

    /** @param lossFactor the η that the solution's damping stands for with a ratio of η/2 in every mode */
    HarmonicTerms(ExactSolution solution, PeriodicLoad load, double lossFactor) {
        this.solution = solution;
        this.load = load;
        this.lossFactor = lossFactor;
        parts = solution.task.excitations();
        equations = solution.basis.equations();
        coefficients = equations.damping().diagonal();
        classical = equations.isClassical();
        loads = Matrix.ofColumns(equations.size(), solution.builder.loads());
        List<Response> outputs = solution.reactions.watched();
        Matrix remainders = solution.basis.remainders();
        for (int order : Vectors.range(3)) {
            seen[order] = Matrix.ofColumns(
                    equations.size(), Lists.map(solution.observations, output -> output.motion()[order]));
            seenAtOnce[order] = Matrix.ofColumns(
                    parts.size(),
                    Lists.map(outputs, output -> output.motion(order).times(remainders)));
        }
        direct =
                Matrix.of(parts.size(), outputs.size(), (e, o) -> outputs.get(o).direct(parts.get(e)));
    }

    /** How many terms can be found in a few seconds. */
    int affordable() {
        double size = equations.size();
        double solving = classical ? 100 * size : lossFactor > 0 ? 6 * size * size * (size + 100) : 100 * size * size;
        return (int) Math.min(Integer.MAX_VALUE, BUDGET / (solving + 20.0 * (size + 50) * direct.columns()));
    }

    /**
     * For each harmonic in a range, the complex amplitude of each output.
     *
     * @param hysteretic whether the loss factor acts as such, and not as the viscous damping that stands for it
     */
    List<Complex[]> between(int first, int last, boolean hysteretic, Progress progress) {
        Memory.require(
                6.0 * last * (direct.columns() + parts.size()),
                "A series of " + Wording.count(last, "harmonic") + " for " + Wording.count(direct.columns(), "output"),
                "Ask for fewer 'outputs' or 'harmonics'.");
        List<List<Complex>> series = Lists.map(parts, part -> load.harmonics(part.signal(), last, progress.part(0, 0)));
        List<Complex[]> terms = new ArrayList<>();
        for (int n = first; n <= last; n++) {
            Complex rate = new Complex(0, load.omega(n));
            Matrix factors = new Matrix(parts.size(), 2);
            for (int e = 0; e < parts.size(); e++) {
                Complex amplitude = series.get(e).get(n - 1);
                set(factors, e, amplitude.multiply(power(rate, parts.get(e).derivative())));
            }
            terms.add(outputs(rate, factors, hysteretic ? lossFactor : 0));
            progress.at((double) (n - first) / (last - first + 1));
        }
        return terms;
    }

    private static Complex power(Complex rate, int exponent) {
        return exponent == 0
                ? Complex.ONE
                : exponent > 0
                        ? power(rate, exponent - 1).multiply(rate)
                        : power(rate, exponent + 1).divide(rate);
    }

    /** Complex vectors are held as two columns. */
    private static Complex get(Matrix vector, int row) {
        return new Complex(vector.get(row, 0), vector.get(row, 1));
    }

    private static void set(Matrix vector, int row, Complex value) {
        vector.set(row, 0, value.getReal());
        vector.set(row, 1, value.getImaginary());
    }

    private Complex[] outputs(Complex rate, Matrix factors, double eta) {
        Complex[] outputs = new Complex[direct.columns()];
        if (Vectors.maxAbs(factors.data()) == 0) {
            Arrays.fill(outputs, Complex.ZERO);
            return outputs;
        }
        Matrix straight = direct.transposeTimes(factors);
        Arrays.setAll(outputs, o -> get(straight, o));
        Matrix force = loads.times(factors);
        double omega = rate.getImaginary();
        Matrix q = classical ? apart(omega, force, eta) : eta > 0 ? together(omega, force) : byPoles(rate, force);
        Complex flexibility = new Complex(1, eta).reciprocal();
        for (int order = 0; order < 3; order++) {
            Matrix moved = seen[order].transposeTimes(q);
            Matrix following = seenAtOnce[order].transposeTimes(factors);
            Complex factor = power(rate, order);
            for (int o = 0; o < outputs.length; o++) {
                Complex motion = get(moved, o).add(get(following, o).multiply(flexibility));
                outputs[o] = outputs[o].add(motion.multiply(factor));
            }
        }
        return outputs;
    }

    /** An entry on the diagonal of the dynamic stiffness. */
    private Complex diagonal(int j, double omega, double eta) {
        double stiffness = equations.stiffness()[j];
        return j < equations.inertial()
                ? new Complex(
                        stiffness - omega * omega,
                        omega * (coefficients[j] - eta * Math.sqrt(stiffness)) + eta * stiffness)
                : new Complex(stiffness, omega * coefficients[j] + eta * stiffness);
    }

    /** Solves uncoupled modes one by one. An undamped mode in resonance gets zero: a driven one was refused before. */
    private Matrix apart(double omega, Matrix force, double eta) {
        Matrix q = new Matrix(force.rows(), 2);
        for (int j = 0; j < q.rows(); j++) {
            Complex stiffness = diagonal(j, omega, eta);
            if (Math.abs(stiffness.getReal()) + Math.abs(stiffness.getImaginary())
                    > 1e-11 * equations.stiffness()[j]) {
                set(q, j, get(force, j).divide(stiffness));
            }
        }
        return q;
    }

    private Matrix together(double omega, Matrix force) {
        int size = equations.size();
        Matrix real = new Matrix(2 * size, 2 * size);
        equations.damping().forEach((i, j, c) -> {
            real.set(i, size + j, -omega * c);
            real.set(size + i, j, omega * c);
        });
        for (int j = 0; j < size; j++) {
            Complex stiffness = diagonal(j, omega, lossFactor);
            real.set(j, j, stiffness.getReal());
            real.set(size + j, size + j, stiffness.getReal());
            real.set(j, size + j, -stiffness.getImaginary());
            real.set(size + j, j, stiffness.getImaginary());
        }
        double[] both = Dense.solve(real, Matrix.ofColumn(force.data())).data();
        return Matrix.of(size, 2, (j, part) -> both[part * size + j]);
    }

    /** A pole stands for a conjugate pair, each half of which responds on its own. */
    private Matrix byPoles(Complex rate, Matrix force) {
        Matrix q = new Matrix(force.rows(), 2);
        double[] real = force.column(0);
        double[] imaginary = force.column(1);
        for (Pole pole : solution.poles) {
            Complex gap = rate.subtract(pole.root());
            Complex byReal = pole.drivenBy(real);
            Complex byImaginary = pole.drivenBy(imaginary);
            Complex forward = gap.norm() > 1e-11 * rate.getImaginary()
                    ? byReal.add(byImaginary.multiplyPlusI()).divide(gap)
                    : Complex.ZERO;
            Complex backward = byReal.conjugate()
                    .add(byImaginary.conjugate().multiplyPlusI())
                    .divide(rate.subtract(pole.root().conjugate()));
            for (int i = 0; i < pole.coordinates().length; i++) {
                Complex shape = pole.shape()[i];
                int j = pole.coordinates()[i];
                Complex pair = shape.multiply(forward).add(shape.conjugate().multiply(backward));
                set(q, j, get(q, j).add(pair.multiply(0.5)));
            }
        }
        return q;
    }
}
