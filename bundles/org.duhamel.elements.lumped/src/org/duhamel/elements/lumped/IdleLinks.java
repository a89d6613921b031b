package org.duhamel.elements.lumped;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.assembly.AssembledMatrices;
import org.duhamel.mechanics.assembly.Layout;
import org.duhamel.mechanics.assembly.Reduction;
import org.duhamel.mechanics.element.Nodes;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Problems;
import org.duhamel.numerics.Vectors;

/**
 * Finds links that hold nothing in a direction that they name. A link in some translations only still moves as a rigid
 * body, so where nothing touches its leader's rotation, it turns instead of carrying a force.
 */
record IdleLinks(AssembledMatrices matrices, Problems problems) {
    void warn(List<RigidLink> links) {
        List<RigidLink> partial = links.stream()
                .filter(link -> link.directions().stream()
                                .filter(own -> !own.isRotation())
                                .count()
                        < link.nodes().space().axes())
                .filter(link -> link.directions().stream()
                        .anyMatch(own -> freeTurn(link, own).isPresent()))
                .toList();
        if (partial.isEmpty()) {
            return;
        }
        // With all that is touched held still, the constraints that repeat others are those that can carry a force.
        Layout layout = matrices.layout();
        Reduction reduction = new Reduction(layout, _ -> 1, new BitSet());
        IntStream.range(0, layout.dofs()).filter(matrices::isAnchored).forEach(reduction::fix);
        matrices.rigidParts().forEach(reduction::add);
        BitSet carrying = new BitSet();
        reduction
                .selfStresses()
                .forEach(forces -> IntStream.range(0, forces.count()).forEach(k -> carrying.set(forces.index(k))));
        for (RigidLink link : partial) {
            for (int k = 0; k < link.directions().size(); k++) {
                Direction direction = link.directions().get(k);
                boolean holds = carrying.get(layout.partChannel(link.firstChannel() + k))
                        && carrying.get(layout.supportChannel(link.nodes().dof(link.leader(), direction)));
                freeTurn(link, direction).filter(_ -> !holds).ifPresent(turn -> report(link, direction, turn));
            }
        }
    }

    /** A rotation of the leader that nothing touches, and that moves the follower in a direction in which both bear. */
    private Optional<Direction> freeTurn(RigidLink link, Direction direction) {
        double[] arm = link.arm();
        return link.nodes().space().directions().stream()
                .filter(turn -> turn.isRotation()
                        && !direction.isRotation()
                        && matrices.isAnchored(link.nodes().dof(link.leader(), direction))
                        && matrices.isAnchored(link.nodes().dof(link.follower(), direction))
                        && !matrices.isAnchored(link.nodes().dof(link.leader(), turn))
                        && Math.abs(Nodes.follows(direction, turn, arm)) > 1e-10 * Vectors.norm(arm))
                .findFirst();
    }

    private void report(RigidLink link, Direction direction, Direction turn) {
        String label = matrices.structure().label(link.nodes().dof(link.leader(), turn));
        problems.warn(
                link.place(),
                Code.STRUCTURE,
                "This link does not tie '" + link.nodes().name(link.follower()) + "' to '"
                        + link.nodes().name(link.leader()) + "' in "
                        + direction + ": they are not in line, and nothing touches " + label
                        + ", so the link turns freely instead. Add " + turn + " to the 'fix' of '"
                        + link.nodes().name(link.leader()) + "', or put the nodes in line.");
    }
}
