package org.duhamel.mechanics.element;

import java.util.function.IntToDoubleFunction;
import org.duhamel.mechanics.Direction;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.numerics.SparseVector;

/**
 * A response, as a sum of {@link ResponseTerms} in SI.
 *
 * @param entries the factor of each term
 * @param dimension that of its value
 * @param angular whether it counts radians, which the dimension does not show
 * @param reaction whether it holds the force of a support
 */
public record ResponseRow(SparseVector entries, Dimension dimension, boolean angular, boolean reaction) {
    /** A response such as a force or a stress. */
    public ResponseRow(SparseVector entries, Dimension dimension) {
        this(entries, dimension, false, false);
    }

    /** A displacement or a rotation. */
    public static ResponseRow ofMotion(SparseVector entries, Direction direction) {
        return new ResponseRow(entries, direction.motion(), direction.isRotation(), false);
    }

    /** Its value, given that of each entry. What is left where the terms cancel is rounding, and counts as zero. */
    public double valueIn(IntToDoubleFunction state) {
        double value = 0;
        double gross = 0;
        for (int k = 0; k < entries.count(); k++) {
            double term = entries.value(k) * state.applyAsDouble(entries.index(k));
            value += term;
            gross += Math.abs(term);
        }
        return Math.abs(value) <= 4 * Math.ulp(gross) ? 0 : value;
    }

    /** A multiple of it. */
    public ResponseRow times(Quantity factor) {
        return new ResponseRow(
                entries.scaled(factor.value()),
                dimension.times(factor.dimension()),
                angular && factor.isBare(),
                reaction);
    }

    /** Its sum with a response of the same dimension. */
    public ResponseRow plus(ResponseRow other) {
        return new ResponseRow(
                entries.plus(1, other.entries), dimension, angular && other.angular, reaction || other.reaction);
    }
}
