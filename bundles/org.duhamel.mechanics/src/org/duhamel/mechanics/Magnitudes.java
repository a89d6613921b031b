package org.duhamel.mechanics;

import java.util.List;
import org.duhamel.mechanics.assembly.AssembledMatrices;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/**
 * The largest motion and force anywhere in a solution. They say how large each response could have been, and so which
 * are rounding noise, as one that symmetry makes zero is.
 */
public final class Magnitudes {
    /** Below this share of its {@link #scale}, a response is noise. */
    public static final double NOISE = 1e-10;

    /** The whole structure may be so much softer than the parts around one node. */
    private static final double SOFTER = 1e4;

    private final AssembledMatrices matrices;

    /** For each coordinate, the length that makes its rotation a translation, or one. */
    private final double[] levers;

    private final double[] motion = new double[3];
    private double force;

    /** The sizes of a system at rest, to which its motions can be added. */
    public Magnitudes(MechanicalSystem system) {
        matrices = system.assembled();
        levers = Vectors.of(
                system.size(),
                i -> matrices.structure().lever(matrices.constraints().master(i)));
    }

    /** Counts a displacement (order 0), a velocity (1) or an acceleration (2) of the coordinates. */
    public Magnitudes add(int order, double[] values) {
        double[] forces = matrices.reducedMultiplying(order).times(values);
        for (int i = 0; i < levers.length; i++) {
            motion[order] = Math.max(motion[order], Math.abs(values[i]) * levers[i]);
            force = Math.max(force, Math.abs(forces[i]) / levers[i]);
        }
        return this;
    }

    /** Counts a state of rest. A support that settles strains the structure only as far as the two disagree. */
    public Magnitudes add(Equilibrium state) {
        double[] displacements = state.displacements();
        double[] forces = matrices.stiffness().times(displacements);

        for (int dof = 0; dof < forces.length; dof++) {
            double lever = matrices.structure().lever(dof);
            motion[0] = Math.max(motion[0], Math.abs(displacements[dof]) * lever);
            force = Math.max(force, Math.abs(forces[dof]) / lever);
        }
        return this;
    }

    /** Counts a swing of the coordinates at a circular frequency. */
    public Magnitudes addSwing(double[] shape, double omega) {
        return add(0, shape).add(1, Vectors.scaled(omega, shape)).add(2, Vectors.scaled(omega * omega, shape));
    }

    /**
     * What a response would be if its terms did not cancel, and the largest motion were at its place. That overstates
     * the force in a stiff part, so it is held to what the largest force could cause there.
     */
    public double scale(Response response) {
        double sum = 0;
        for (int order = 0; order < 3; order++) {
            SparseVector row = response.motion(order);
            for (int k = 0; k < row.count(); k++) {
                int i = row.index(k);
                double own = order == 1
                        ? 0
                        : Math.abs(matrices.reducedMultiplying(order).get(i, i));
                double caused = own == 0
                        ? Double.POSITIVE_INFINITY
                        : (response.isForce() ? 1 : SOFTER) * force * levers[i] / own;
                sum += Math.abs(row.value(k)) * Math.min(motion[order] / levers[i], caused);
            }
        }
        return sum;
    }

    double force() {
        return force;
    }

    public double[] scales(List<Response> responses) {
        return responses.stream().mapToDouble(this::scale).toArray();
    }

    /** A value, or zero if it is noise beside a scale. */
    public static double denoised(double value, double scale) {
        return Math.abs(value) <= NOISE * scale && Double.isFinite(scale) ? 0 : value;
    }
}
