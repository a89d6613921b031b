package org.duhamel.solver.spectrum;

import org.duhamel.numerics.Vectors;

/**
 * The frequencies, in Hz, between which a mode's response changes from periodic to rigid, in phase with the ground.
 * Between them its rigid share grows with the logarithm of its frequency, by Gupta's rule in Regulatory Guide 1.92.
 */
record RigidRange(double from, double to) {
    /** The frequency above which an earthquake is taken to move everything rigidly. */
    private static final double SEISMIC = 33;

    /** A spectrum within this factor of its value at zero period has come down to it. */
    private static final double DOWN = 1.05;

    /**
     * The range starts at the greatest acceleration over 2π times the greatest velocity, or at the end of the
     * spectrum's peak if that is later. It ends two thirds of the way from there to where the spectrum has come down.
     *
     * @param hertz rising frequencies
     * @param psa the spectrum at each
     * @param rigid its value at zero period
     * @param code whether it is a code's, which is drawn down to zero period although its earthquakes end near 33 Hz
     */
    static RigidRange of(double[] hertz, double[] psa, double rigid, boolean code) {
        double peak = Vectors.maxAbs(psa);
        if (peak <= DOWN * rigid) {
            // A spectrum that never comes down does not say where modes turn rigid.
            return new RigidRange(SEISMIC, SEISMIC);
        }
        double from = peak / Vectors.maxAbs(Vectors.of(hertz.length, k -> psa[k] / hertz[k]));
        double down = 0;
        for (int k = 0; k < hertz.length; k++) {
            from = psa[k] >= peak * (1 - 1e-9) ? Math.max(from, hertz[k]) : from;
            down = psa[k] > DOWN * rigid ? hertz[Math.min(k + 1, hertz.length - 1)] : down;
        }
        return new RigidRange(from, (from + 2 * (code ? Math.min(down, Math.max(SEISMIC, 2 * from)) : down)) / 3);
    }

    /** The share of a mode's peak that is in phase with the ground. */
    double share(double frequency) {
        return frequency <= from ? 0 : frequency >= to ? 1 : Math.log(frequency / from) / Math.log(to / from);
    }
}
