package org.duhamel.numerics.stepping;

import java.util.function.DoubleSupplier;

/** A method of stepping through time. */
public sealed interface Scheme permits Newmark, RungeKutta {
    /** The power of the step with which its error falls. */
    int order();

    /** Whether it is stable only up to some step. */
    boolean isConditional();

    /**
     * The longest stable step.
     *
     * @param omega the highest circular frequency
     * @param damping gives the largest c/m of any motion
     */
    double stepLimit(double omega, DoubleSupplier damping);

    /** Prepares to advance a state by steps of one length. */
    Step prepare(StepState state, double step);

    /** One step. */
    @FunctionalInterface
    interface Step {
        /**
         * Advances the state, unless its devices find no balance.
         *
         * @return −1, or else the device that was furthest from balance
         */
        int to(double time);
    }
}
