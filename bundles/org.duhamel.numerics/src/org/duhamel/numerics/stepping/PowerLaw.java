package org.duhamel.numerics.stepping;

import org.duhamel.numerics.DeviceSolver;

/**
 * The force c·sign(v)·|v|ⁿ. For n below one its slope is infinite at rest, which stalls Newton's method in v. So its
 * parameter is s = v + F·force, for the structure's flexibility F: both v and the force have bounded slopes in that.
 */
public final class PowerLaw implements DeviceSolver.Curve {
    private final double constant;
    private final double exponent;
    private double velocity;
    private double force;
    private double slope = 1;
    private double flexibility;
    private double committed;

    public PowerLaw(double constant, double exponent) {
        this.constant = constant;
        this.exponent = exponent;
    }

    /** Solves x + κ·xⁿ = |s| by Newton's method in ln x, where it is convex and so converges from above. */
    @Override
    public void trial(double parameter, double own) {
        flexibility = own;
        double target = Math.abs(parameter);
        double kappa = own * constant;
        double x = target;
        double power = Math.pow(x, exponent);
        if (kappa * power > target) {
            power = target / kappa;
            x = Math.pow(power, 1 / exponent);
        }
        for (int iteration = 0; iteration < 50 && x + kappa * power > target * (1 + 1e-15); iteration++) {
            double change = (x + kappa * power - target) / (x + exponent * kappa * power);
            x *= Math.exp(-change);
            power *= Math.exp(-exponent * change);
        }
        velocity = Math.copySign(x, parameter);
        force = Math.copySign(constant * power, parameter);
        slope = kappa == 0 ? 1 : target == 0 ? (exponent < 1 ? 0 : 1) : x / (x + exponent * kappa * power);
    }

    @Override
    public double parameter(double own) {
        return velocity + own * force;
    }

    @Override
    public double motion() {
        return velocity;
    }

    @Override
    public double motionSlope() {
        return slope;
    }

    @Override
    public double excess() {
        return force;
    }

    @Override
    public double excessSlope() {
        return flexibility == 0 ? 0 : (1 - slope) / flexibility;
    }

    @Override
    public void commit() {
        committed = velocity;
    }

    @Override
    public void revert() {
        trial(committed, 0);
    }
}
