package org.duhamel.mechanics.element;

import org.duhamel.mechanics.Direction;
import org.duhamel.model.problem.Place;
import org.duhamel.numerics.SparseVector;

/**
 * The relative motion that a part with two ends acts on.
 *
 * @param name that of the part
 * @param place where that name is written
 * @param from the number of its first end among the nodes, or {@link #GROUND}
 * @param to that of its second end
 * @param betweenNodes whether both ends are nodes with a position
 * @param axial whether it acts along the line between them
 * @param direction that in which it acts; ux where it is axial
 * @param deformation the motion of its second end less that of its first, as a combination of degrees of freedom
 */
public record Connection(
        String name,
        Place place,
        int from,
        int to,
        boolean betweenNodes,
        boolean axial,
        Direction direction,
        SparseVector deformation) {
    /** The end that moves with the base. */
    public static final int GROUND = -1;

    /** Its deformation as a response. */
    public ResponseRow stretch() {
        return ResponseRow.ofMotion(deformation, direction);
    }
}
