package org.duhamel.mechanics.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.duhamel.numerics.SparseMatrix;

/** Collects what the parts contribute, over all degrees of freedom. */
public record Assembly(
        Layout layout,
        SparseMatrix.Builder stiffness,
        SparseMatrix.Builder damping,
        SparseMatrix.Builder mass,
        List<Constraint> constraints,
        BitSet touched) {
    Assembly(Layout layout) {
        this(layout, square(layout), square(layout), square(layout), new ArrayList<>(), new BitSet());
    }

    static SparseMatrix.Builder square(Layout layout) {
        return new SparseMatrix.Builder(layout.dofs(), layout.dofs());
    }
}
