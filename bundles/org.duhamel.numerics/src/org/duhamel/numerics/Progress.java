package org.duhamel.numerics;

/** Long computations report here, and are cancelled from here. */
@FunctionalInterface
public interface Progress {
    /** Shows nothing, and never cancels. */
    Progress NONE = _ -> {};

    /**
     * Reports the fraction done.
     *
     * @throws java.util.concurrent.CancellationException if the user has asked to stop
     */
    void at(double fraction);

    /** The share of this progress between two fractions. */
    default Progress part(double from, double to) {
        return fraction -> at(from + (to - from) * fraction);
    }
}
