package org.duhamel.mechanics.internal;

import org.duhamel.numerics.SparseVector;

/**
 * The condition row · u = g, where g is a channel of the load, and so is mostly zero.
 *
 * @param flexibility that of the member that was made rigid, or zero for a link. It shares out the force where
 *     constraints are redundant.
 */
public record Constraint(SparseVector row, int channel, double flexibility) {}
