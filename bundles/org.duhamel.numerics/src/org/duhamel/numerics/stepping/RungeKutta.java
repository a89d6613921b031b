package org.duhamel.numerics.stepping;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.duhamel.numerics.DeviceSolver;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Waveform;

/** The classical method of fourth order. Within a step it reads each load from that step's side of any jump. */
public record RungeKutta() implements Scheme {
    private static final double[] STAGES = {0, 0.5, 0.5, 1};
    private static final double[] WEIGHTS = {1 / 6.0, 1 / 3.0, 1 / 3.0, 1 / 6.0};

    @Override
    public int order() {
        return 4;
    }

    @Override
    public boolean isConditional() {
        return true;
    }

    /**
     * A complex root has a modulus of at most ω, and a real one of at most c/m. The region of stability reaches 2√2
     * along and near the imaginary axis, 2.785 along the real one, and at least 2.61 between them.
     */
    @Override
    public double stepLimit(double omega, DoubleSupplier damping) {
        double rate = damping.getAsDouble();
        return Math.min(2.785 / rate, (rate < 0.3 * omega ? 2 * Math.sqrt(2) : 2.61) / omega);
    }

    @Override
    public Step prepare(StepState state, double step) {
        int size = state.displacement.length;
        double[] u = new double[size];
        double[] v = new double[size];
        double[] a = new double[size];
        double[] travel = new double[size];
        double[] gain = new double[size];
        double[] inputs = new double[state.inputs.length];
        return time -> {
            Arrays.fill(travel, 0);
            Arrays.fill(gain, 0);
            for (int stage = 0; stage < STAGES.length; stage++) {
                double lead = STAGES[stage] * step;
                for (int i = 0; i < size; i++) {
                    u[i] = state.displacement[i] + lead * v[i];
                    v[i] = state.velocity[i] + lead * a[i];
                }
                if (stage == 3) {
                    state.readInputs(time, Waveform.Cursor::before, inputs);
                } else {
                    state.readInputs(state.time + lead, Waveform.Cursor::after, inputs);
                }
                if (stage == 0 && Arrays.equals(inputs, state.inputs)) {
                    System.arraycopy(state.acceleration, 0, a, 0, size);
                } else {
                    state.balance(u, v, inputs, a);
                }
                Vectors.addTo(travel, WEIGHTS[stage] * step, v);
                Vectors.addTo(gain, WEIGHTS[stage] * step, a);
            }
            Vectors.addTo(state.displacement, 1, travel);
            Vectors.addTo(state.velocity, 1, gain);
            state.readInputs(time, Waveform.Cursor::value, state.inputs);
            state.balance(state.displacement, state.velocity, state.inputs, state.acceleration);
            state.curves.forEach(DeviceSolver.Curve::commit);
            state.time = time;
            return -1;
        };
    }
}
