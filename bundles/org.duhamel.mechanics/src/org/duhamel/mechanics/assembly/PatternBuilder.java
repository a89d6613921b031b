package org.duhamel.mechanics.assembly;

import org.duhamel.mechanics.element.LoadPattern;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;

/** Sums a load pattern, in the numbering of a {@link Layout}. */
public final class PatternBuilder implements LoadPattern {
    private final Layout layout;
    private final SparseMatrix.Builder sum;

    public PatternBuilder(Layout layout) {
        this.layout = layout;
        sum = new SparseMatrix.Builder(1, layout.channels());
    }

    /** Forces come first in a pattern, so this also adds a multiple of a whole pattern. */
    @Override
    public void addForces(double factor, SparseVector forces) {
        sum.addRow(0, factor, forces);
    }

    @Override
    public void addToChannel(int channel, double value) {
        sum.add(0, layout.partChannel(channel), value);
    }

    public SparseVector build() {
        return sum.build().row(0);
    }
}
