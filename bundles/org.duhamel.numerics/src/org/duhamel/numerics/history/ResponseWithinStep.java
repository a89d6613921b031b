package org.duhamel.numerics.history;

import java.util.function.DoubleConsumer;

/**
 * An oscillator's output within one step of a linearly varying load: y(t) = y₀ + ẏ₀·t + Re(w·t²·φ₂(λt)), so that ÿ =
 * Re(w·e^(λt)).
 */
final class ResponseWithinStep {
    /**
     * Where a step holds many half cycles, the envelope is convex, so the extremes lie within so many of either end.
     */
    private static final int END_HALVES = 4;

    private final double decay;
    private final double damped;
    private final double start;
    private final double startRate;
    private final double curveRe;
    private final double curveIm;
    private double value;
    private double rate;
    private double curvature;

    /** The parts of λ, then y₀ and ẏ₀, and the parts of w. */
    ResponseWithinStep(double decay, double damped, double start, double startRate, double curveRe, double curveIm) {
        this.decay = decay;
        this.damped = damped;
        this.start = start;
        this.startRate = startRate;
        this.curveRe = curveRe;
        this.curveIm = curveIm;
    }

    /** The least angle θ ≥ 0 at which Re((re + i·im)·e^(iθ)) is zero. */
    static double firstZero(double re, double im) {
        double angle = re == 0 ? 0 : Math.atan(re / im);
        return angle < 0 ? angle + Math.PI : angle;
    }

    /** Passes on each local extreme that could be the peak. Between two zeros of ÿ there is at most one. */
    void summits(double step, DoubleConsumer found) {
        evaluate(step);
        double endRate = rate;
        if (damped * step < Math.PI && curveRe * curvature > 0) {
            summit(0, startRate, step, endRate, found);
            return;
        }
        double half = Math.PI / damped;
        double first = firstZero(curveRe, curveIm) / damped;
        double last = Math.ceil((step - first) / half);
        double from = 0;
        double fromRate = startRate;
        for (double n = 0; n <= last; n++) {
            if (n == END_HALVES && last - END_HALVES > n) {
                n = last - END_HALVES;
                from = first + (n - 1) * half;
                evaluate(from);
                fromRate = rate;
            }
            double to = Math.min(step, first + n * half);
            evaluate(to);
            double toRate = rate;
            summit(from, fromRate, to, toRate, found);
            from = to;
            fromRate = toRate;
        }
    }

    /** Newton's method on ẏ, kept within a bracket. */
    private void summit(double from, double fromRate, double to, double toRate, DoubleConsumer found) {
        if (!(fromRate * toRate <= 0) || fromRate == toRate) {
            return;
        }
        double low = from;
        double high = to;
        double time = from + (to - from) * fromRate / (fromRate - toRate);
        for (int iteration = 0; iteration < 40; iteration++) {
            evaluate(time);
            double shift = -rate / curvature;
            if (Math.abs(shift) <= 1e-4 * (to - from)) {
                value += rate * shift / 2;
                break;
            }
            low = rate * fromRate > 0 ? time : low;
            high = rate * fromRate > 0 ? high : time;
            time = time + shift > low && time + shift < high ? time + shift : (low + high) / 2;
        }
        found.accept(value);
    }

    private void evaluate(double time) {
        double x = decay * time;
        double y = damped * time;
        double square = x * x + y * y;
        double re = 1;
        double im = 0;
        if (square > 1) {
            double size = Math.exp(x);
            double topRe = size * Math.cos(y) - 1 - x;
            double topIm = size * Math.sin(y) - y;
            re = (topRe * (x * x - y * y) + topIm * 2 * x * y) / (square * square);
            im = (topIm * (x * x - y * y) - topRe * 2 * x * y) / (square * square);
        } else {
            for (int p = square < 0.01 ? 9 : 16; p > 2; p--) {
                double share = 1.0 / p;
                double next = 1 + (x * re - y * im) * share;
                im = (x * im + y * re) * share;
                re = next;
            }
            re /= 2;
            im /= 2;
        }
        value = start + time * (startRate + time * (curveRe * re - curveIm * im));
        double firstRe = 1 + x * re - y * im;
        double firstIm = x * im + y * re;
        rate = startRate + time * (curveRe * firstRe - curveIm * firstIm);
        curvature = curveRe * (1 + x * firstRe - y * firstIm) - curveIm * (x * firstIm + y * firstRe);
    }
}
