package org.duhamel.mechanics.element;

import org.duhamel.numerics.SparseVector;

/**
 * The condition row · u = g, where g is the load in a channel, and so is mostly zero.
 *
 * @param row a combination of degrees of freedom
 * @param channel one that was set aside for this alone
 * @param flexibility that of the member that was made rigid, or zero for a link. It shares out the force where
 *     constraints are redundant.
 * @param follower the degree of freedom that a link ties to others, or −1
 */
public record Constraint(SparseVector row, int channel, double flexibility, int follower) {}
