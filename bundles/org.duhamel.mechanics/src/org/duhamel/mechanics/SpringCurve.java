package org.duhamel.mechanics;

import org.duhamel.numerics.DeviceSolver;

/**
 * A spring with a law as its {@link DeviceSolver} sees it: measured from a state of rest, and less a linear stiffness.
 */
public final class SpringCurve implements DeviceSolver.Curve {
    private final Law.State state;
    private final double linear;
    private final double origin;
    private final double originForce;
    private double deformation;
    private double committed;
    private double excess;

    /** @param origin the deformation to which it is brought first */
    public SpringCurve(Law.State state, double linear, double origin) {
        this.state = state;
        this.linear = linear;
        this.origin = origin;
        originForce = state.trial(origin);
        state.commit();
    }

    @Override
    public void trial(double parameter, double flexibility) {
        deformation = parameter;
        double force = state.trial(origin + parameter) - originForce;
        excess = force - linear * parameter;
    }

    @Override
    public double parameter(double flexibility) {
        return deformation;
    }

    @Override
    public double motion() {
        return deformation;
    }

    @Override
    public double motionSlope() {
        return 1;
    }

    @Override
    public double excess() {
        return excess;
    }

    @Override
    public double excessSlope() {
        return state.tangent() - linear;
    }

    @Override
    public void commit() {
        state.commit();
        committed = deformation;
    }

    @Override
    public void revert() {
        trial(committed, 0);
    }
}
