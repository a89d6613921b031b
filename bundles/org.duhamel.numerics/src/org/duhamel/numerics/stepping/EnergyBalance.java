package org.duhamel.numerics.stepping;

import java.util.Arrays;
import java.util.stream.Stream;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;

/** The energy balance of a run. Each work is summed by the trapezoidal rule over the steps. */
public final class EnergyBalance implements Integration.Observer {
    private final SteppedSystem system;
    private final double[][] histories;
    private final double[] displacement;
    private final double[] travel;
    private final double[] inputs;
    private final double[] excess;
    private final double[] deviceWork;
    private final double[] resisting;
    private final double[] product;
    private double input;
    private double damped;
    private boolean started;

    /** The terms of the balance. */
    public enum Term {
        /** The energy at time zero, and the work of the loads since. */
        INPUT,
        KINETIC,
        /** What springs and members would give back. */
        STRAIN,
        /** Lost in linear damping. */
        DAMPING,
        /** Lost in nonlinear devices. */
        DEVICES
    }

    public EnergyBalance(SteppedSystem system, int rows) {
        this.system = system;
        int size = system.equations().size();
        histories = new double[Term.values().length][rows];
        displacement = new double[size];
        travel = new double[size];
        resisting = new double[size];
        product = new double[size];
        inputs = new double[system.inputs().size()];
        excess = new double[system.devices().size()];
        deviceWork = new double[excess.length];
    }

    @Override
    public void observe(StepState state, int row) {
        Equations equations = system.equations();
        for (int i = 0; i < travel.length; i++) {
            travel[i] = started ? state.displacement[i] - displacement[i] : 0;
            displacement[i] = state.displacement[i];
        }
        damped += Vectors.dot(resisting, travel) / 2;
        Arrays.fill(resisting, 0);
        equations.addDamping(1, state.velocity, resisting);
        damped += Vectors.dot(resisting, travel) / 2;
        for (int s = 0; s < inputs.length; s++) {
            input += (inputs[s] + state.inputs[s])
                    / 2
                    * Vectors.dot(system.inputs().get(s).force(), travel);
            inputs[s] = state.inputs[s];
        }
        double recoverable = 0;
        double absorbed = 0;
        for (int d = 0; d < excess.length; d++) {
            SteppedSystem.Device device = system.devices().get(d);
            deviceWork[d] +=
                    (excess[d] + state.excess[d]) / 2 * device.deformation().dot(travel);
            excess[d] = state.excess[d];
            absorbed += deviceWork[d];
            // K counts a spring as linear, but it would give back F²/2k.
            double linear = device.restStiffness() * state.curves.get(d).motion();
            recoverable += device.isViscous() ? 0 : excess[d] * (excess[d] + 2 * linear) / (2 * device.stiffness());
        }
        if (row >= 0) {
            double kinetic = energy(equations.mass(), state.velocity);
            double strain = energy(equations.stiffness(), state.displacement) + recoverable;
            if (!started) {
                input = kinetic + strain - recoverable;
            }
            double[] terms = {input, kinetic, strain, damped, absorbed - recoverable};
            for (int term = 0; term < terms.length; term++) {
                histories[term][row] = terms[term];
            }
        }
        started = true;
    }

    private double energy(SparseMatrix matrix, double[] motion) {
        matrix.multiply(motion, 0, product, 0);
        return Vectors.dot(motion, product) / 2;
    }

    public double[] history(Term term) {
        return histories[term.ordinal()];
    }

    /** In each row, the input less all that it went to. */
    public double[] imbalance() {
        return Vectors.of(
                histories[0].length,
                row -> 2 * histories[0][row]
                        - Stream.of(histories).mapToDouble(term -> term[row]).sum());
    }
}
