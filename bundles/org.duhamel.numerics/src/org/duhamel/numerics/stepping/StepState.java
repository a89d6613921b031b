package org.duhamel.numerics.stepping;

import java.util.Arrays;
import java.util.List;
import org.duhamel.numerics.DeviceSolver;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Waveform;

/** A {@link SteppedSystem} at one time. The arrays are overwritten by each step. */
public final class StepState {
    final double[] displacement;
    final double[] velocity;
    final double[] acceleration;
    final double[] inputs;

    /** By device, its force beyond what K holds. */
    final double[] excess;

    final List<DeviceSolver.Curve> curves;
    final SteppedSystem system;
    final MassSolver inertia;
    double time;

    /** How many instants of {@link MassSolver} the damping that holds a viscous device takes to give way. */
    private static final double HELD = 1e6;

    private final Waveform.Cursor[] cursors;
    private final SteppedSystem.Device[] devices;
    private final double[][] forces;

    /** The state at time zero, with the acceleration that equilibrium gives. */
    StepState(SteppedSystem system, MassSolver inertia) {
        this.system = system;
        this.inertia = inertia;
        displacement = system.displacement().clone();
        velocity = system.velocity().clone();
        acceleration = new double[displacement.length];
        cursors = system.inputs().stream()
                .map(input -> input.waveform().new Cursor())
                .toArray(Waveform.Cursor[]::new);
        forces = system.inputs().stream().map(SteppedSystem.Input::force).toArray(double[][]::new);
        devices = system.devices().toArray(SteppedSystem.Device[]::new);
        curves = Lists.map(system.devices(), device -> device.curve().get());
        inputs = new double[cursors.length];
        excess = new double[devices.length];
        readInputs(0, Waveform.Cursor::after, inputs);
        addLoads(1, inputs, acceleration);
        if (!inertia.isRegular()) {
            settle();
        }
        balance(displacement, velocity, inputs, acceleration);
        curves.forEach(DeviceSolver.Curve::commit);
    }

    /** A viscous device keeps its length at first, as any dashpot does, so for this moment it is given some damping. */
    private void settle() {
        Equations equations = system.equations();
        SparseMatrix.Builder added = new SparseMatrix.Builder(equations.size(), equations.size());
        for (SteppedSystem.Device device : devices) {
            SparseVector row = device.deformation();
            added.addOuter(
                    device.isViscous()
                            ? HELD
                                    * inertia.instant()
                                    * row.dot(equations.stiffness().transposeTimes(row))
                            : 0,
                    row);
        }
        SparseMatrix held = added.build();
        MassSolver judge = held.isZero()
                ? inertia
                : new MassSolver(
                        new Equations(
                                equations.mass(),
                                equations.dashpots().plus(1, held),
                                equations.stiffness(),
                                equations.alpha(),
                                equations.beta(),
                                equations.spread(),
                                equations.nodeOf()),
                        inertia.instant());
        judge.settle(displacement, velocity, acceleration, held.isZero());
    }

    public double[] displacement() {
        return displacement;
    }

    public double[] velocity() {
        return velocity;
    }

    public double[] acceleration() {
        return acceleration;
    }

    public double[] inputs() {
        return inputs;
    }

    /** The load, less inertia, damping and the excess of the devices: the force that the stiffness has to carry. */
    public double[] elasticLoad() {
        double[] force = new double[displacement.length];
        addLoads(1, inputs, force);
        addExcess(1, force);
        system.equations().addDamping(-1, velocity, force);
        system.equations().mass().addProduct(-1, acceleration, force);
        return force;
    }

    /** Reads a function at a time, or just before or after it. */
    @FunctionalInterface
    interface Reading {
        double of(Waveform.Cursor cursor, double time);
    }

    void readInputs(double at, Reading reading, double[] values) {
        for (int s = 0; s < cursors.length; s++) {
            values[s] = reading.of(cursors[s], at);
        }
    }

    double read(SteppedSystem.Probe probe) {
        return probe.displacement().dot(displacement)
                + probe.velocity().dot(velocity)
                + probe.acceleration().dot(acceleration)
                + probe.inputs().dot(inputs)
                + probe.devices().dot(excess);
    }

    void addLoads(double factor, double[] values, double[] force) {
        for (int s = 0; s < forces.length; s++) {
            if (forces[s].length > 0) {
                Vectors.addTo(force, factor * values[s], forces[s]);
            }
        }
    }

    void addExcess(double factor, double[] force) {
        for (int d = 0; d < devices.length; d++) {
            devices[d].deformation().addTo(force, -factor * excess[d]);
        }
    }

    /** What a device's force follows: its deformation, or for a viscous one the rate of that. */
    double motionOf(int device, double[] u, double[] v, double[] values) {
        return devices[device].deformation().dot(devices[device].isViscous() ? v : u)
                + devices[device].imposed().dot(values);
    }

    /** Tries the devices at a motion, and writes the acceleration that equilibrium then gives. */
    void balance(double[] u, double[] v, double[] values, double[] result) {
        for (int d = 0; d < devices.length; d++) {
            curves.get(d).trial(motionOf(d, u, v, values), 0);
            excess[d] = curves.get(d).excess();
        }
        Arrays.fill(result, 0);
        addLoads(1, values, result);
        addExcess(1, result);
        system.equations().stiffness().addProduct(-1, u, result);
        system.equations().addDamping(-1, v, result);
        inertia.accelerate(result);
    }
}
