package org.duhamel.numerics.stepping;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.duhamel.numerics.Dense;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SingularException;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Solves M·a = p for the acceleration, also where some motions have no mass.
 *
 * <p>Where M is singular, Q = (M + τ·C + τ²·K)⁻¹ for a tiny time τ stands in for its inverse. In each direction Q is
 * ruled by the first of M, C and K that acts there, so Q·M keeps the motion of the masses and lets the rest follow.
 */
public final class MassSolver {
    private static final double INSTANT = 1e-4;

    /** Where M couples coordinates, a direction without mass keeps M's rounding, which τ²·K must outweigh. */
    private static final double ABOVE_ROUNDING = 1e-7;

    private final Equations equations;
    private final boolean coupled;
    private final double instant;
    private final Optional<Consumer<double[]>> regular;
    private @Nullable Consumer<double[]> limit;

    /** @param step that of the integration */
    public MassSolver(Equations equations, double step) {
        this.equations = equations;
        SparseMatrix mass = equations.mass();
        double[] squares = Arrays.stream(Vectors.indices(
                        mass.rows(),
                        i -> mass.row(i).count() > 1 && equations.stiffness().get(i, i) > 0))
                .mapToDouble(i -> mass.get(i, i) / equations.stiffness().get(i, i))
                .sorted()
                .toArray();
        coupled = squares.length > 0;
        instant = Math.max(INSTANT * step, coupled ? Math.sqrt(ABOVE_ROUNDING * squares[squares.length / 2]) : 0);
        regular = inverse(equations);
    }

    private static Optional<Consumer<double[]>> inverse(Equations equations) {
        try {
            return Arrays.stream(equations.mass().diagonal()).allMatch(mass -> mass > 0)
                    ? Optional.of(equations.solver(0, 0))
                    : Optional.empty();
        } catch (SingularException _) {
            return Optional.empty();
        }
    }

    boolean isRegular() {
        return regular.isPresent();
    }

    double instant() {
        return instant;
    }

    private double[] limit(double[] force) {
        Consumer<double[]> solver = limit;
        if (solver == null) {
            solver = equations.solver(instant, instant * instant);
            limit = solver;
        }
        solver.accept(force);
        return force;
    }

    /** Overwrites a force with the acceleration that it gives. What acts on no mass is passed on statically. */
    public void accelerate(double[] force) {
        if (regular.isPresent()) {
            regular.get().accept(force);
        } else if (Vectors.maxAbs(force) > 0) {
            double[] first = limit(equations.mass().times(limit(force.clone())));
            equations.mass().addProduct(-1, first, force);
            double[] second = limit(equations.mass().times(limit(force)));
            Arrays.setAll(force, i -> first[i] + second[i]);
            if (coupled) {
                match(force, new double[force.length]);
            }
        }
    }

    /** Overwrites a motion so that the masses move as before, and the massless parts follow them statically. */
    void follow(double[] motion) {
        // A large motion without mass leaves its rounding behind, which a second round removes.
        for (int round = coupled ? 2 : 1; round > 0; round--) {
            match(motion, new double[motion.length]);
        }
    }

    /** Overwrites a motion with a start, corrected until its masses move as that motion's did. */
    private void match(double[] motion, double[] start) {
        for (int pass = 0; pass < 3; pass++) {
            Vectors.addTo(
                    start, 1, limit(equations.mass().times(Vectors.of(motion.length, i -> motion[i] - start[i]))));
        }
        System.arraycopy(start, 0, motion, 0, motion.length);
    }

    /** Whether a force acts on masses alone. */
    public boolean carries(double[] force) {
        if (isRegular() || Vectors.maxAbs(force) == 0) {
            return true;
        }
        SparseMatrix mass = equations.mass();
        double[] left = force.clone();
        if (mass.isDiagonal()) {
            Arrays.setAll(left, i -> mass.isEmptyRow(i) ? left[i] : 0);
        } else {
            double[] acceleration = force.clone();
            accelerate(acceleration);
            mass.addProduct(-1, acceleration, left);
        }
        return Vectors.maxAbs(left) <= 1e-6 * Vectors.maxAbs(force);
    }

    /** The deflection that a force gives at once, where nothing but stiffness resists it. */
    public double[] suddenDeflection(double[] force) {
        double square = instant * instant;
        return limit(Vectors.scaled(square, equations.stiffness().times(limit(Vectors.scaled(square, force)))));
    }

    /**
     * Gives the massless motions the displacement and velocity that equilibrium demands. Dashpots keep their lengths.
     *
     * @param creeping whether unbalanced forces are to set dashpots moving
     */
    void settle(double[] displacement, double[] velocity, double[] load, boolean creeping) {
        if (isRegular() || Vectors.maxAbs(displacement) + Vectors.maxAbs(velocity) == 0 && carries(load)) {
            return;
        }
        if (equations.beta() > 0 && !equations.dashpots().isZero()) {
            // β·K holds nothing where it is, and must not dilute the dashpots, which do. Under it no load deflects at
            // once.
            new MassSolver(equations.withoutBeta(), instant / INSTANT).hold(displacement, new double[load.length]);
        } else {
            hold(displacement, load);
        }
        double[] momentum = equations.mass().times(velocity);
        if (creeping) {
            Vectors.addTo(momentum, instant, load);
            equations.stiffness().addProduct(-instant, displacement, momentum);
        }
        match(velocity, limit(momentum));
    }

    private void hold(double[] displacement, double[] load) {
        double[] held = equations.mass().times(displacement);
        equations.dashpots().addProduct(instant, displacement, held);
        Vectors.addTo(held, instant * instant, load);
        match(displacement, limit(held));
    }

    /** The largest λ of A·x = λ·M·x for a positive semidefinite A, by Lanczos's method. It errs on the high side. */
    public double largestRoot(UnaryOperator<double[]> matrix) {
        int size = equations.size();
        Random random = new Random(1);
        double[] current = Vectors.of(
                size, i -> random.nextGaussian() * Math.sqrt(equations.mass().get(i, i)));
        accelerate(current);
        double[] previous = new double[size];
        int most = Math.min(2 * size, 150);
        Matrix tridiagonal = new Matrix(most + 1, most + 1);
        double length = Math.sqrt(Vectors.dot(current, equations.mass().times(current)));
        int count = 0;
        for (; count < most && length > (count == 0 ? 0 : 1e-7 * tridiagonal.get(0, 0)); count++) {
            current = Vectors.scaled(1 / length, current);
            double[] next = matrix.apply(current);
            tridiagonal.set(count, count, Vectors.dot(current, next));
            accelerate(next);
            Vectors.addTo(next, -tridiagonal.get(count, count), current);
            Vectors.addTo(next, -length, previous);
            if (!isRegular()) {
                follow(next);
            }
            previous = current;
            current = next;
            length = Math.sqrt(Math.abs(Vectors.dot(next, equations.mass().times(next))));
            tridiagonal.set(count + 1, count, length);
        }
        int[] used = Vectors.range(count);
        return Vectors.maxAbs(Dense.eigen(tridiagonal.select(used, used)).values()) * (size > most ? 1.001 : 1);
    }
}
