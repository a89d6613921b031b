package org.duhamel.mechanics.element;

import org.duhamel.numerics.SparseVector;

/** A state of rest, from which elements read their forces. */
public interface StaticState {
    /** The displacement of every degree of freedom. It is not to be changed. */
    double[] displacements();

    /** The load in a channel. */
    double load(int channel);

    /** The force with which the constraint of a channel acts on the structure. */
    double constraintForce(int channel);

    /** The force in a spring with a law. */
    double force(Device spring);

    /** A combination of displacements. What is no more than the rounding of the solution is zero. */
    default double displacement(SparseVector combination) {
        double gross = 0;
        for (int k = 0; k < combination.count(); k++) {
            gross += Math.abs(combination.value(k) * displacements()[combination.index(k)]);
        }
        double value = combination.dot(displacements());
        return Math.abs(value) < 1e-12 * gross ? 0 : value;
    }
}
