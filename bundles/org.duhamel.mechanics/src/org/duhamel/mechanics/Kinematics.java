package org.duhamel.mechanics;

import java.util.Arrays;
import java.util.List;
import org.duhamel.mechanics.internal.Frame;
import org.duhamel.mechanics.internal.Joint;
import org.duhamel.model.eval.Argument;
import org.duhamel.numerics.Vectors;

/** Relates the coordinates of a system to the degrees of freedom and the members that the user declared. */
public final class Kinematics {
    private final Frame frame;

    Kinematics(Frame frame) {
        this.frame = frame;
    }

    /** The numbers of the degrees of freedom that can move, dependent ones included. */
    public int[] moving() {
        return Vectors.indices(frame.structure().dofCount(), frame::moves);
    }

    public Dof dof(int number) {
        return frame.structure().dof(number);
    }

    /** The numbers of the degrees of freedom that a reference, or a list of them, names. */
    public int[] dofs(Argument references) {
        return references.someItems().stream()
                .flatMapToInt(item -> Arrays.stream(
                        frame.structure().dofs(item.symbol("a degree of freedom such as A.ux"), item.place())))
                .toArray();
    }

    /** The displacement of every degree of freedom, from those of the coordinates. */
    public double[] expand(double[] coordinates) {
        return frame.constraints().expand(coordinates);
    }

    /**
     * The structure as lines that follow its members' true curves. A node is a line of one point. Each point has six
     * numbers: its position, and its displacement.
     *
     * @param displacements one for every degree of freedom
     */
    public List<double[]> trace(double[] displacements) {
        Tracer tracer = tracer();
        return tracer.lines(tracer.moved(displacements));
    }

    /** Draws the structure. Whoever has many shapes to trace should keep it. */
    public Tracer tracer() {
        return new Tracer(frame);
    }

    /** The positions of the nodes that have a support. */
    public List<double[]> supports() {
        return frame.structure().parts().stream()
                .filter(Joint.class::isInstance)
                .map(Joint.class::cast)
                .filter(joint -> joint.dofs().anyMatch(frame.structure()::isFixed))
                .map(Joint::at)
                .toList();
    }
}
