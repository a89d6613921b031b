package org.duhamel.elements.lumped;

import java.util.List;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.element.Constraint;
import org.duhamel.mechanics.element.Nodes;
import org.duhamel.mechanics.element.StaticState;
import org.duhamel.model.problem.Place;
import org.duhamel.numerics.SparseVector;

/**
 * In some directions, one node moves with another as a rigid body. Constraints see to that, a channel each.
 *
 * @param arm the vector from the leader to the follower
 */
record RigidLink(
        Nodes nodes,
        int leader,
        int follower,
        double[] arm,
        List<Direction> directions,
        int firstChannel,
        Place place) {
    Constraint constraint(int k) {
        Direction own = directions.get(k);
        SparseVector row = SparseVector.of(nodes.dof(follower, own), 1);
        for (Direction root : nodes.space().directions()) {
            row = row.plus(-Nodes.follows(own, root, arm), SparseVector.of(nodes.dof(leader, root), 1));
        }
        return new Constraint(row, firstChannel + k, 0, nodes.dof(follower, own));
    }

    /** The force in it along an axis. */
    double pull(StaticState state, int axis) {
        int k = directions.indexOf(Direction.translation(axis));
        return k < 0 ? 0 : -state.constraintForce(firstChannel + k);
    }

    /** Whether its arm turns about an axis. That of a diaphragm turns only in its own plane. */
    boolean turnsAbout(int axis) {
        return directions.contains(Direction.translation((axis + 1) % 3))
                && directions.contains(Direction.translation((axis + 2) % 3));
    }
}
