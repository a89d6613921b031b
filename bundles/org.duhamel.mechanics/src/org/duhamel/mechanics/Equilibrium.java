package org.duhamel.mechanics;

import java.util.Arrays;
import org.duhamel.mechanics.internal.Frame;
import org.duhamel.mechanics.internal.Row;
import org.duhamel.mechanics.internal.Stresses;
import org.duhamel.numerics.SparseVector;

/** A system at rest under a load. */
public final class Equilibrium {
    private final Frame frame;
    private final SparseVector pattern;
    private final double[] coordinates;
    private final double[] displacements;
    private final double[] state;

    Equilibrium(Frame frame, SparseVector pattern, double[] coordinates) {
        this.frame = frame;
        this.pattern = pattern;
        this.coordinates = coordinates;
        displacements = frame.constraints().expand(coordinates);
        frame.constraints().imposed(pattern).addTo(displacements, 1);
        state = Arrays.copyOf(displacements, frame.layout().size());
        frame.layout().loads(pattern).addTo(state, 1);
    }

    /** The displacement of each coordinate. */
    public double[] coordinates() {
        return coordinates;
    }

    /** The displacement of each degree of freedom, those that are held included. */
    public double[] displacements() {
        return displacements;
    }

    Frame frame() {
        return frame;
    }

    /** The displacements and the loads, in the order of a response's entries. */
    double[] state() {
        return state;
    }

    double valueOf(Row row) {
        double value = row.entries().dot(state);
        double gross = 0;
        for (int k = 0; k < row.entries().count(); k++) {
            gross += Math.abs(row.entries().value(k) * state[row.entries().index(k)]);
        }
        return Math.abs(value) <= 4 * Math.ulp(gross) ? 0 : value;
    }

    Stresses stresses() {
        return new Stresses(frame, displacements, pattern.toDense(frame.layout().channels()));
    }
}
