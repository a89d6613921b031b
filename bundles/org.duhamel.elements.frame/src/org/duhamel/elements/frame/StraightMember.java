package org.duhamel.elements.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.duhamel.mechanics.element.LocalDofs;
import org.duhamel.mechanics.element.Nodes;
import org.duhamel.mechanics.element.StaticState;
import org.duhamel.model.problem.Origin;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/**
 * A beam or a truss, as a row of equal elements.
 *
 * @param firstInner the first of the nodes between its elements, which the others follow
 * @param axes the local x, y and z in global components
 * @param released for each local degree of freedom of the two ends, its own degree of freedom, or −1 where it is joined
 * @param firstChannel the first of its load channels: a uniform load along each local axis, an initial tension, and if
 *     it is rigid the elongation of each element
 */
record StraightMember(
        String name,
        Origin origin,
        Nodes nodes,
        int start,
        int end,
        int firstInner,
        int divisions,
        double[][] axes,
        MemberElement element,
        int[] released,
        SectionValues section,
        int firstChannel) {
    static final int INITIAL_TENSION = 3;
    static final int LOAD_CHANNELS = 4;

    double length() {
        return element.length() * divisions;
    }

    boolean isParallelTo(StraightMember other) {
        return Math.abs(Vectors.dot(axes[0], other.axes[0])) > 1 - 1e-5;
    }

    boolean isTruss() {
        return element.planes().isEmpty();
    }

    /** The members that end at each node. */
    static Map<Integer, List<StraightMember>> byEnd(List<StraightMember> members) {
        Map<Integer, List<StraightMember>> byEnd = new HashMap<>();
        for (StraightMember member : members) {
            byEnd.computeIfAbsent(member.start, _ -> new ArrayList<>()).add(member);
            byEnd.computeIfAbsent(member.end, _ -> new ArrayList<>()).add(member);
        }
        return byEnd;
    }

    /** The node at the start of an element, or at the end of the last. */
    int node(int station) {
        return station == 0 ? start : station == divisions ? end : firstInner + station - 1;
    }

    /** The degree of freedom that a local one of an element has to itself, or −1. */
    private int own(int index, int local) {
        return index == (local < 6 ? 0 : divisions - 1) ? released[local] : -1;
    }

    void locate(int index, LocalDofs dofs) {
        int translations = nodes.space().axes();
        // The rotations follow the translations. A plane has only the last of them, and a line none.
        int rotations = nodes.space().directions().size() - translations;
        for (int local = 0; local < MemberElement.SIZE; local++) {
            if (own(index, local) >= 0) {
                dofs.add(local, own(index, local), 1);
                continue;
            }
            int first = nodes.firstDof(node(index + local / 6));
            boolean turn = local % 6 >= 3;
            for (int d = 0; d < (turn ? rotations : translations); d++) {
                double weight = axes[local % 3][turn ? 3 - rotations + d : d];
                if (weight != 0) {
                    dofs.add(local, first + (turn ? translations : 0) + d, weight);
                }
            }
        }
    }

    /** One of an element's twelve local degrees of freedom, as a combination of the structure's. */
    SparseVector local(int index, int local) {
        return own(index, local) >= 0
                ? SparseVector.of(own(index, local), 1)
                : nodes.along(node(index + local / 6), axes[local % 3], local % 6 >= 3);
    }

    /** A combination of an element's local degrees of freedom, as one of the structure's. */
    SparseVector global(int index, double[] weights) {
        SparseVector sum = SparseVector.ZERO;
        for (int local = 0; local < MemberElement.SIZE; local++) {
            sum = weights[local] == 0 ? sum : sum.plus(weights[local], local(index, local));
        }
        return sum;
    }

    SparseVector elongation(int index) {
        return local(index, 6).plus(-1, local(index, 0));
    }

    /** The channel of the elongation of a rigid element. */
    int rigidChannel(int index) {
        return firstChannel + LOAD_CHANNELS + index;
    }

    /** The tension at a fraction of an element. */
    double tension(StaticState state, int index, double x) {
        double elastic = element.rigid()
                ? -state.constraintForce(rigidChannel(index))
                : element.axialStiffness() * stretch(state.displacements(), index);
        return elastic
                + state.load(firstChannel + INITIAL_TENSION)
                + state.load(firstChannel) * element.length() * (0.5 - x);
    }

    /** The elongation of an element. What is no more than the rounding of the solution is zero. */
    private double stretch(double[] displacements, int index) {
        double value = 0;
        double gross = 0;
        for (int side = 0; side < 2; side++) {
            int own = own(index, 6 * side);
            for (int axis = 0; axis < (own < 0 ? nodes.space().axes() : 1); axis++) {
                double term = own < 0
                        ? axes[0][axis] * displacements[nodes.firstDof(node(index + side)) + axis]
                        : displacements[own];
                value += (2 * side - 1) * term;
                gross += Math.abs(term);
            }
        }
        return Math.abs(value) < 1e-12 * gross ? 0 : value;
    }
}
