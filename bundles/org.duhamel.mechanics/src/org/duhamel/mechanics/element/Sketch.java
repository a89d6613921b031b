package org.duhamel.mechanics.element;

import java.util.Optional;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Drawing;

/** Takes what there is to see of one part. Nodes are given by their numbers, and move with the deflected shape. */
public interface Sketch {
    /**
     * Adds triangles or quadrilaterals: the surface of a shell, or the outside of a solid.
     *
     * @param nodes the corners of each face in turn, in their order around it
     */
    void faces(int cornersPerFace, int[] nodes);

    /** Adds a box on the line between two nodes, of which one may be {@link Connection#GROUND}. */
    default void device(int from, int to) {
        connector(Drawing.Joining.DEVICE, from, to, Optional.empty());
    }

    /** Adds one of the product's own symbols between two nodes. */
    void connector(Drawing.Joining symbol, int from, int to, Optional<Direction> direction);

    /** The same along a connection. */
    default void connector(Drawing.Joining symbol, Connection connection) {
        connector(
                symbol,
                connection.from(),
                connection.to(),
                Optional.of(connection.direction()).filter(_ -> !connection.axial()));
    }

    /** Shows a coordinate as a mass. It has no position, so only a line model's schematic does. */
    void coordinate(int node, double mass);
}
