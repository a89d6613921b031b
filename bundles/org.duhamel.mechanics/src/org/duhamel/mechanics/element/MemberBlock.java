package org.duhamel.mechanics.element;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.duhamel.mechanics.Direction;
import org.duhamel.model.value.Dimension;

/** A block that lies on the straight line between two nodes, is drawn as a curve, and has force diagrams. */
public interface MemberBlock extends ElementBlock {
    /** One internal force along a member, as {@link Drawing.Ordinates} describes it. */
    record Diagram(Dimension dimension, double[] side, double[] fractions, double[] values) {}

    /** The node at its start (0) or its end (1). */
    int node(int end);

    /** Whether its start (0) or its end (1) is released in some direction. */
    boolean isHinged(int end);

    /** Whether it can bend. */
    boolean bends();

    /** Whether it has mass other than at its two nodes. */
    boolean hasInnerMass();

    /** Its displacement at a fraction of its length. */
    ResponseRow displacement(Direction direction, double fraction, ResponseTerms terms);

    /** The {@link #responses} that have a diagram. */
    List<String> diagrams();

    /** @param pieces the least number of straight pieces */
    Diagram diagram(String word, int pieces, ResponseTerms terms, ToDoubleFunction<ResponseRow> value);

    /**
     * The mean of ½·w′² along it: the strain that it needs to deflect sideways between ends that stay put, which the
     * theory of small displacements leaves out.
     *
     * @param tension takes the initial tension that stands for that strain
     */
    double bowing(double[] displacements, LoadPattern tension);
}
