package org.duhamel.mechanics.internal;

import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.numerics.SparseVector;

/**
 * A response in SI, numbered as in {@link Layout}.
 *
 * @param angular whether it counts radians, which the dimension does not show
 */
public record Row(SparseVector entries, Dimension dimension, boolean angular) {
    Row(SparseVector entries, Dimension dimension) {
        this(entries, dimension, false);
    }

    public Row times(Quantity factor) {
        return new Row(entries.scaled(factor.value()), dimension.times(factor.dimension()), angular && factor.isBare());
    }

    public Row plus(Row other) {
        return new Row(entries.plus(1, other.entries), dimension, angular && other.angular);
    }
}
