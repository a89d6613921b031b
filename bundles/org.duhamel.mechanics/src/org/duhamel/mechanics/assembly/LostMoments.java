package org.duhamel.mechanics.assembly;

import java.util.List;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.element.Connection;
import org.duhamel.mechanics.element.ConnectorBlock;
import org.duhamel.mechanics.element.MemberBlock;
import org.duhamel.mechanics.element.Nodes;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Problems;

/**
 * Finds connectors that act across the gap between their nodes. Their two forces make a couple that nothing carries, so
 * the reactions fall short of the load's moment.
 */
public record LostMoments(AssembledMatrices matrices) {
    /** A shorter lever, as a share of the structure's size that way, loses less than this share of its moments. */
    private static final double SHORT = 0.01;

    /** Whether moments about an axis are part of the model. They are not in a shear building, whose floors slide. */
    public boolean matter(Direction turn) {
        return matrices.structure().parts().stream().anyMatch(part -> part.block() instanceof MemberBlock)
                || IntStream.range(0, matrices.constraints().size()).anyMatch(i -> matrices.directionOf(i) == turn);
    }

    /** Those that lose a moment about an axis. */
    public List<Connection> in(Direction turn) {
        return !turn.isRotation()
                ? List.of()
                : matrices.structure().blocks(ConnectorBlock.class).stream()
                        .filter(ConnectorBlock::isActive)
                        .map(ConnectorBlock::connection)
                        .filter(across -> across.betweenNodes()
                                && !across.axial()
                                && !across.direction().isRotation()
                                && lever(across, turn) > 0
                                && lever(across, turn)
                                        > SHORT
                                                * matrices.structure()
                                                        .extent(3
                                                                - turn.axis()
                                                                - across.direction()
                                                                        .axis()))
                        .toList();
    }

    private double lever(Connection across, Direction turn) {
        Nodes nodes = matrices.structure().nodes();
        return nodes.coincide(across.from(), across.to())
                ? 0
                : Math.abs(Nodes.follows(across.direction(), turn, nodes.arm(across.from(), across.to())));
    }

    public void warn(Direction turn, Problems problems) {
        for (Connection across : in(turn)) {
            problems.warn(
                    across.place(),
                    Code.STRUCTURE,
                    "'" + across.name() + "' acts in " + across.direction() + " between nodes that lie "
                            + matrices.structure().units().length().format(lever(across, turn))
                            + " apart across that direction. Nothing carries the couple of its two forces, so the reactions lack that moment in "
                            + turn
                            + " and are not in equilibrium with the loads. Put both of its nodes at one point, and span the gap with a link.");
        }
    }
}
