package org.duhamel.mechanics;

import java.util.List;
import org.duhamel.mechanics.internal.Frame;
import org.duhamel.mechanics.internal.Tracing;

/** Draws a structure, and works out how the points of that drawing move. Members follow their true curves. */
public final class Tracer {
    private final Tracing tracing;

    Tracer(Frame frame) {
        tracing = new Tracing(frame);
    }

    /** The structure and its loads. This evaluates the loads, so it belongs on the thread of the model's session. */
    public Drawing drawing() {
        return tracing.drawing();
    }

    /** The displacements along x, y and z of each point, from those of the degrees of freedom. */
    public double[] moved(double[] displacements) {
        return tracing.moved(displacements);
    }

    /** The same for a state of rest, with the sag of loaded members between their nodes. */
    public double[] moved(Equilibrium state) {
        return tracing.moved(state.state());
    }

    /** The internal forces that the members have, by their names in responses. */
    public List<String> diagrams() {
        return tracing.diagrams();
    }

    /** @param field one of {@link #diagrams} */
    public Drawing.Diagram diagram(Equilibrium state, String field) {
        return tracing.diagram(field, state.frame(), state::valueOf);
    }

    /** The lines that {@link Kinematics#trace} describes, from what {@link #moved} gives. */
    public List<double[]> lines(double[] moved) {
        return tracing.lines(moved);
    }
}
