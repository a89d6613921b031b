package org.duhamel.mechanics;

import org.duhamel.mechanics.element.ResponseRow;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Waveform;

/** A fixed pattern of load, times a signal or one of its derivatives. */
public final class Excitation {
    private final Signal signal;
    private final int derivative;
    private final double[] force;
    private final double[] drag;
    private final SparseVector known;

    /**
     * @param drag for the rate of an imposed motion, the force whose static deflection is the structure's following it
     */
    Excitation(Signal signal, int derivative, double[] force, double[] drag, SparseVector known) {
        this.drag = drag;
        this.signal = signal;
        this.derivative = derivative;
        this.force = force;
        this.known = known;
    }

    /** The signal whose value, derivative or integral it follows. */
    public Signal signal() {
        return signal;
    }

    /** How often the signal is differentiated. Below zero, it is integrated from rest. */
    public int derivative() {
        return derivative;
    }

    /** The force on each coordinate. It is zero where the excitation only adds to some responses. */
    public double[] force() {
        return force;
    }

    /** The function of time, right at least up to a time. */
    public Waveform waveform(double horizon) {
        return signal.waveform().apply(horizon).differentiated(derivative);
    }

    /** The same excitation with more force on the coordinates. */
    Excitation plus(double[] more) {
        double[] sum = force.clone();
        Vectors.addTo(sum, 1, more);
        return new Excitation(signal, derivative, sum, drag, known);
    }

    /** Where it is the rate of an imposed motion, the elastic force that goes with that motion; else empty. */
    public double[] drag() {
        return drag;
    }

    /** Adds the displacement of supports that goes with a value of its function, to that of every degree of freedom. */
    public void impose(double value, double[] displacements) {
        known.slice(0, displacements.length).addTo(displacements, value);
    }

    double effectOn(ResponseRow row) {
        return row.valueIn(known::get);
    }
}
