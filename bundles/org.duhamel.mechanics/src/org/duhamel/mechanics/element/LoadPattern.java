package org.duhamel.mechanics.element;

import org.duhamel.numerics.SparseVector;

/** Takes the load that a part bears. */
public interface LoadPattern {
    /** Adds a multiple of forces on degrees of freedom. */
    void addForces(double factor, SparseVector forces);

    /** Adds to the load in a channel. */
    void addToChannel(int channel, double value);
}
