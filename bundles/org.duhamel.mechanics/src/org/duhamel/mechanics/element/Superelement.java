package org.duhamel.mechanics.element;

import org.duhamel.numerics.SparseMatrix;

/**
 * Sparse matrices over some degrees of freedom.
 *
 * @param stability the stiffness that is lost for each unit of the load in the channel. It is measured from the base.
 */
public record Superelement(
        int[] dofs,
        SparseMatrix stiffness,
        SparseMatrix damping,
        SparseMatrix mass,
        SparseMatrix stability,
        int channel) {}
