package org.duhamel.signals.fitting;

import java.util.ArrayList;
import java.util.List;
import org.duhamel.numerics.Vectors;

/**
 * The smallest change of a record that moves some peaks of oscillators by given amounts or more. Each peak is a sum of
 * the samples times an impulse response that runs back in time, so this is a quadratic programme, and its solution is a
 * sum of those responses. It is solved in its dual, one multiplier at a time.
 */
final class WaveletAdjustment {
    /** Each demand is relaxed by this share, so that two that nearly contradict one another cause no huge change. */
    private static final double GIVE = 0.01;

    private static final int MOST_SWEEPS = 400;

    /** Demands are met when none moves by more than this in a sweep. */
    private static final double SETTLED = 2e-4;

    private final double[] freedom;
    private final List<Demand> demands = new ArrayList<>();

    /**
     * That factor · Σ influence · change is at least an amount, which is negative where there is room to spare.
     *
     * @param influence of the samples up to the peak's, in the order of time
     * @param first the sample at which it starts, which may lie before the record
     */
    private record Demand(double[] influence, int first, double factor, double amount) {
        int end() {
            return first + influence.length;
        }
    }

    /** @param freedom for each sample, from 0 to 1, how freely it may change */
    WaveletAdjustment(double[] freedom) {
        this.freedom = freedom;
    }

    /** @param influence what one unit of each sample up to the given one adds to the response there */
    void require(double[] influence, int sample, double factor, double amount) {
        demands.add(new Demand(influence, sample + 1 - influence.length, factor, amount));
    }

    /** For each sample, its change. */
    double[] solve() {
        int count = demands.size();
        double[] unmet = Vectors.of(demands, Demand::amount);
        double[] multipliers = new double[count];
        double[][] effects = new double[count][0];
        double moved = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && moved > SETTLED; sweep++) {
            moved = 0;
            for (int i = 0; i < count; i++) {
                if (multipliers[i] == 0 && unmet[i] <= SETTLED) {
                    continue;
                }
                if (effects[i].length == 0) {
                    effects[i] = effects(i);
                }
                double own = effects[i][i];
                double step = own > 0 ? Math.max(-multipliers[i], unmet[i] / own) : 0;
                multipliers[i] += step;
                Vectors.addTo(unmet, -step, effects[i]);
                moved = Math.max(moved, Math.abs(step * own));
            }
        }
        double[] change = new double[freedom.length];
        for (int i : Vectors.indices(count, k -> multipliers[k] > 0)) {
            double[] wavelet = wavelet(demands.get(i));
            int first = Math.max(0, demands.get(i).first);
            for (int k = 0; k < wavelet.length; k++) {
                change[first + k] += multipliers[i] * wavelet[k];
            }
        }
        return change;
    }

    /** The change that serves one demand best, from the first sample of the record that it covers. */
    private double[] wavelet(Demand demand) {
        int first = Math.max(0, demand.first);
        return Vectors.of(
                Math.max(0, Math.min(freedom.length, demand.end()) - first),
                k -> demand.factor * freedom[first + k] * demand.influence[first + k - demand.first]);
    }

    /** What the wavelet of one demand does for each. */
    private double[] effects(int number) {
        double[] wavelet = wavelet(demands.get(number));
        int first = Math.max(0, demands.get(number).first);
        double[] effects = Vectors.of(demands, other -> {
            int from = Math.max(first, other.first);
            int length = Math.min(first + wavelet.length, other.end()) - from;
            return length <= 0
                    ? 0
                    : other.factor * Vectors.dot(wavelet, from - first, other.influence, from - other.first, length);
        });
        effects[number] *= 1 + GIVE;
        return effects;
    }
}
