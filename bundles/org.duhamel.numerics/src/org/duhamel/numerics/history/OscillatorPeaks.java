package org.duhamel.numerics.history;

import java.util.List;

/**
 * The peaks of an oscillator on a moving base. Its acceleration is the total one; its other motions are relative.
 *
 * @param highest the largest acceleration in the positive direction
 * @param lowest the size of the largest in the negative one
 * @param during the largest size of the acceleration while the base's lasts
 * @param after the same in the free vibration that follows
 */
public record OscillatorPeaks(
        double displacement, double velocity, double highest, double lowest, double during, double after) {
    /** @param during the extremes of the displacement, the velocity and the acceleration; likewise {@code after} */
    static OscillatorPeaks of(List<Extremes> during, List<Extremes> after) {
        return new OscillatorPeaks(
                Math.max(during.get(0).peak(), after.get(0).peak()),
                Math.max(during.get(1).peak(), after.get(1).peak()),
                Math.max(0, Math.max(during.get(2).max(), after.get(2).max())),
                Math.max(0, -Math.min(during.get(2).min(), after.get(2).min())),
                during.get(2).peak(),
                after.get(2).peak());
    }

    public double acceleration() {
        return Math.max(during, after);
    }
}
