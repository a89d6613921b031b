package org.duhamel.solver.spectrum;

import org.duhamel.analysis.Shaking;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.NumericalException;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Oscillator;
import org.duhamel.numerics.history.Waveform;

/**
 * A bilinear oscillator of unit mass on a moving base, stepped by average acceleration at a step that suits its period.
 */
final class YieldingOscillator {
    private static final int STEPS_PER_PERIOD = 300;
    private static final int MOST_STEPS = 5_000_000;

    /** The search for a ductility lowers the strength by this factor at a time. */
    private static final double SCAN = 0.98;

    private final double stiffness;
    private final double damping;
    private final double hardening;
    private final double step;
    private final double[] base;

    YieldingOscillator(Oscillator elastic, double hardening, Shaking shaking) {
        this.hardening = hardening;
        stiffness = elastic.omega() * elastic.omega();
        damping = 2 * elastic.zeta() * elastic.omega();
        double period = 2 * Math.PI / elastic.omega();
        double own = shaking.signal().step().orElse(shaking.end() > 0 ? shaking.end() / 1000 : period);
        step = own / Math.max(4, Math.ceil(own / period * STEPS_PER_PERIOD));
        double steps = (shaking.end() + 2 * period) / step;
        if (steps > 10.0 * MOST_STEPS) {
            throw new NumericalException("An inelastic spectrum at a period of " + Unit.SECOND.format(period)
                    + " would need too many steps under '" + shaking.signal().name() + "'. Leave that period out.");
        }
        Waveform.Cursor cursor = shaking.waveform().new Cursor();
        base = Vectors.of(
                (int) steps + 1,
                i -> i == 0 ? cursor.after(0) : (cursor.before(i * step) + cursor.after(i * step)) / 2);
    }

    /**
     * The peak displacement. The spring is a linear one beside an elastic-perfectly-plastic one, so each step is solved
     * outright: as elastic, and again at the yield force if that is passed.
     *
     * @param strength the yield force
     */
    double peak(double strength) {
        double slipping = (1 - hardening) * stiffness;
        double limit = (1 - hardening) * strength;
        double plastic = 1 / (4 / (step * step) + 2 * damping / step + hardening * stiffness);
        double elastic = 1 / (1 / plastic + slipping);
        double rate = 2 / step;
        double u = 0;
        double v = 0;
        double held = 0;
        double peak = 0;
        for (int i = 1; i < base.length; i++) {
            double drive = 2 * (rate * v - hardening * stiffness * u - held) - base[i - 1] - base[i];
            double move = drive * elastic;
            double trial = held + slipping * move;
            if (Math.abs(trial) > limit) {
                trial = Math.copySign(limit, trial);
                move = (drive - trial + held) * plastic;
            }
            held = trial;
            u += move;
            v = rate * move - v;
            peak = Math.abs(u) > peak ? Math.abs(u) : peak;
        }
        return peak;
    }

    double ductility(double strength) {
        return peak(strength) * stiffness / strength;
    }

    /** The highest strength that gives a ductility, or NaN if none does. */
    double strengthFor(double ductility, double elasticStrength, Progress progress) {
        double high = elasticStrength;
        double low = high;
        while (ductility > 1 && ductility(low) < ductility) {
            progress.at(0);
            high = low;
            low *= SCAN;
            if (low < 1e-4 * elasticStrength) {
                return Double.NaN;
            }
        }
        while (high - low > 1e-5 * high) {
            double middle = (low + high) / 2;
            boolean enough = ductility(middle) >= ductility;
            low = enough ? middle : low;
            high = enough ? high : middle;
        }
        return low;
    }
}
