package org.duhamel.mechanics;

import org.duhamel.model.problem.Place;

/**
 * A degree of freedom. The coordinates of a {@code matrices} block count as translations along x.
 *
 * @param label how the user refers to it, such as {@code F[2].ux}
 * @param node a number that the degrees of freedom of one node share
 * @param place its declaration
 */
public record Dof(String label, Direction direction, int node, Place place) {}
