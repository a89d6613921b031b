package org.duhamel.elements.frame;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Space;
import org.duhamel.mechanics.assembly.Structure;
import org.duhamel.mechanics.element.ConnectorBlock;
import org.duhamel.mechanics.element.Nodes;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Problems;

/** Finds nodes that lie on a member's span. A member is joined only at its ends, so it passes them by. */
final class UnjoinedNodes {
    /** A node this near, as a share of the member's length, was meant to lie on it. */
    private static final double NEAR = 1e-3;

    private static final int LEAF = 8;

    private final Nodes all;
    private final Problems problems;

    /** The nodes at which something ends, as a k-d tree: each stretch is split at its middle, by the axes in turn. */
    private final Integer[] nodes;

    private final Map<Integer, List<StraightMember>> membersAt;

    private UnjoinedNodes(Structure structure, List<StraightMember> members, Problems problems) {
        all = structure.nodes();
        this.problems = problems;
        membersAt = StraightMember.byEnd(members);
        // A node that only links end at, such as the centre of a floor, may well lie over a beam.
        Set<Integer> sprung = new HashSet<>();
        structure
                .blocks(ConnectorBlock.class)
                .forEach(block -> sprung.addAll(
                        List.of(block.connection().from(), block.connection().to())));
        nodes = IntStream.range(0, structure.declaredNodeCount())
                .boxed()
                .filter(node -> membersAt.containsKey(node) || sprung.contains(node))
                .toArray(Integer[]::new);
        split(0, nodes.length, 0);
    }

    static void warn(Structure structure, List<StraightMember> members, Problems problems) {
        if (structure.space() != Space.LINE) {
            UnjoinedNodes search = new UnjoinedNodes(structure, members, problems);
            members.forEach(member -> search.search(member, 0, search.nodes.length, 0));
        }
    }

    private int next(int axis) {
        return (axis + 1) % all.space().axes();
    }

    private void split(int from, int to, int axis) {
        if (to - from > LEAF) {
            Arrays.sort(nodes, from, to, (a, b) -> Double.compare(all.position(a, axis), all.position(b, axis)));
            int middle = (from + to) >>> 1;
            split(from, middle, next(axis));
            split(middle + 1, to, next(axis));
        }
    }

    private void search(StraightMember member, int from, int to, int axis) {
        if (to - from <= LEAF) {
            for (int k = from; k < to; k++) {
                check(member, nodes[k]);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        check(member, nodes[middle]);
        double start = all.position(member.start(), axis) - all.position(nodes[middle], axis);
        double end = all.position(member.end(), axis) - all.position(nodes[middle], axis);
        if (Math.min(start, end) <= NEAR * member.length()) {
            search(member, from, middle, next(axis));
        }
        if (Math.max(start, end) >= -NEAR * member.length()) {
            search(member, middle + 1, to, next(axis));
        }
    }

    private void check(StraightMember member, int node) {
        double length = member.length();
        double along = 0;
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
            double offset = all.position(node, axis) - all.position(member.start(), axis);
            along += offset * member.axes()[0][axis];
            square += offset * offset;
        }
        double near = NEAR * length;
        if (along > near
                && along < length - near
                && square - along * along < near * near
                && !isTieAlong(member, node)) {
            problems.warn(
                    all.origin(node).name(),
                    Code.STRUCTURE,
                    "The node '" + all.name(node) + "' lies on the span of '" + member.name()
                            + "' without being joined to it, since a member is joined only at its ends. To join them, split '"
                            + member.name() + "' in two at '" + all.name(node)
                            + "'. If they only cross, move one of them aside.");
        }
    }

    /** A tie or a tendon runs along the beams whose nodes it passes. */
    private boolean isTieAlong(StraightMember member, int node) {
        return member.isTruss()
                && membersAt.getOrDefault(node, List.of()).stream()
                        .anyMatch(other -> !other.isTruss() && other.isParallelTo(member));
    }
}
