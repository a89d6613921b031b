package org.duhamel.numerics.stepping;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.duhamel.numerics.DeviceSolver;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Waveform;

/**
 * Newmark's family, with the α of Hilber, Hughes and Taylor:
 *
 * <pre>
 * uₙ₊₁ = uₙ + h·vₙ + h²·((½ − β)·aₙ + β·aₙ₊₁)
 * vₙ₊₁ = vₙ + h·((1 − γ)·aₙ + γ·aₙ₊₁)
 * M·aₙ₊₁ = (1 + α)·rₙ₊₁ − α·rₙ,  where r = p − C·v − K·u less the devices' excess forces
 * </pre>
 *
 * With β = 0 and γ = ½ it is the central difference method.
 */
public record Newmark(double beta, double gamma, double alpha) implements Scheme {
    public static Newmark hht(double alpha) {
        return new Newmark((1 - alpha) * (1 - alpha) / 4, 0.5 - alpha, alpha);
    }

    @Override
    public int order() {
        return Math.abs(gamma + alpha - 0.5) < 1e-9 ? 2 : 1;
    }

    @Override
    public boolean isConditional() {
        return gamma / 2 - beta > 1e-12;
    }

    /** That without damping, which never shortens it while γ ≥ ½. */
    @Override
    public double stepLimit(double omega, DoubleSupplier damping) {
        return isConditional() ? 1 / (omega * Math.sqrt(gamma / 2 - beta)) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Step prepare(StepState state, double step) {
        return new Stepper(this, state, step);
    }

    /** Solves for the new acceleration, with a matrix that is factored once. */
    private static final class Stepper implements Step {
        private final Newmark method;
        private final StepState state;
        private final Equations equations;
        private final double step;
        private final Consumer<double[]> solver;
        private final double[] displacement;
        private final double[] velocity;
        private final double[] acceleration;
        private final double[] strained;
        private final double[] moving;
        private final double[] inputs;

        /** A column per device: the acceleration that one unit of its excess force causes, negated. */
        private final Matrix relief;

        /** By device, the factor from the new acceleration to its motion: β·h², or γ·h for a viscous one. */
        private final double[] reach;

        private final SparseVector[] rows;
        private final double[] free;
        private final DeviceSolver deviceSolver;

        Stepper(Newmark method, StepState state, double step) {
            this.method = method;
            this.state = state;
            this.step = step;
            equations = state.system.equations();
            int size = equations.size();
            displacement = new double[size];
            velocity = new double[size];
            acceleration = new double[size];
            strained = new double[size];
            moving = new double[size];
            inputs = new double[state.inputs.length];
            double weight = 1 + method.alpha;
            double elastic = weight * method.beta * step * step;
            // What has no mass has an infinite frequency, so a method that could not bear that only lets it follow.
            MassSolver inertia = state.inertia;
            solver = method.isConditional() && !inertia.isRegular()
                    ? equations
                            .solver(
                                    weight * method.gamma * step,
                                    Math.max(elastic, inertia.instant() * inertia.instant()))
                            .andThen(inertia::follow)
                    : equations.solver(weight * method.gamma * step, elastic);
            List<SteppedSystem.Device> devices = state.system.devices();
            rows = devices.stream().map(SteppedSystem.Device::deformation).toArray(SparseVector[]::new);
            reach = Vectors.of(
                    rows.length, d -> devices.get(d).isViscous() ? method.gamma * step : method.beta * step * step);
            free = new double[rows.length];
            relief = Equations.applied(
                    solver,
                    Matrix.ofColumns(
                            size,
                            Stream.of(rows)
                                    .map(row -> row.scaled(weight).toDense(size))
                                    .toList()));
            Matrix seen = Matrix.ofColumns(
                    rows.length, Stream.of(rows).map(row -> row.times(relief)).toList());
            deviceSolver = new DeviceSolver(
                    state.curves, Matrix.of(rows.length, rows.length, (i, j) -> reach[i] * seen.get(j, i)));
        }

        @Override
        public int to(double time) {
            predict();
            state.readInputs(time, Waveform.Cursor::value, inputs);
            state.addLoads(1 + method.alpha, inputs, acceleration);
            if (method.alpha != 0) {
                state.addLoads(-method.alpha, state.inputs, acceleration);
                state.addExcess(-method.alpha, acceleration);
            }
            equations.stiffness().addProduct(-1, strained, acceleration);
            equations.addOtherDamping(-1, moving, acceleration);
            solver.accept(acceleration);
            if (rows.length > 0 && !balanceDevices()) {
                return deviceSolver.worst();
            }
            correct();
            System.arraycopy(inputs, 0, state.inputs, 0, inputs.length);
            state.time = time;
            return -1;
        }

        /** The motion if the new acceleration were zero. */
        private void predict() {
            double[] u = state.displacement;
            double[] v = state.velocity;
            double[] a = state.acceleration;
            double early = (0.5 - method.beta) * step * step;
            double rate = (1 - method.gamma) * step;
            double alpha = method.alpha;
            double viscosity = equations.beta();
            for (int i = 0; i < u.length; i++) {
                double travel = step * v[i] + early * a[i];
                displacement[i] = u[i] + travel;
                velocity[i] = v[i] + rate * a[i];
                moving[i] = velocity[i] + alpha * rate * a[i];
                strained[i] = displacement[i] + alpha * travel + viscosity * moving[i];
                acceleration[i] = 0;
            }
        }

        private boolean balanceDevices() {
            for (int d = 0; d < rows.length; d++) {
                free[d] = state.motionOf(d, displacement, velocity, inputs) + reach[d] * rows[d].dot(acceleration);
            }
            if (!deviceSolver.solve(free)) {
                return false;
            }
            deviceSolver.commit();
            System.arraycopy(deviceSolver.excess(), 0, state.excess, 0, rows.length);
            relief.addProduct(false, -1, state.excess, acceleration);
            return true;
        }

        private void correct() {
            double late = method.beta * step * step;
            double rate = method.gamma * step;
            for (int i = 0; i < acceleration.length; i++) {
                state.displacement[i] = displacement[i] + late * acceleration[i];
                state.velocity[i] = velocity[i] + rate * acceleration[i];
                state.acceleration[i] = acceleration[i];
            }
        }
    }
}
