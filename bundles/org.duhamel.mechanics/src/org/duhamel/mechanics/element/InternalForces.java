package org.duhamel.mechanics.element;

import org.duhamel.numerics.Matrix;

/**
 * The resisting forces of a block's elements in one run. A step tries displacements, each from the committed state,
 * and then commits the last.
 */
public interface InternalForces {
    /**
     * Writes an element's forces and their slopes, at displacements that are reached straight from the committed state.
     * All three are over its local degrees of freedom, and the two to be written hold zeros.
     */
    void trial(int element, double[] displacements, double[] forces, Matrix tangent);

    /** Makes the last trial of every element its committed state. */
    void commit();
}
