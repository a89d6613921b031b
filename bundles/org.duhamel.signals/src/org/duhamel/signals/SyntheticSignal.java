package org.duhamel.signals;

import java.util.List;
import java.util.Random;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.SignalKind;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Dimension;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.TimeGrid;
import org.duhamel.numerics.history.Waveform;

/**
 * An artificial earthquake. Seeded white noise is shaped in time by an envelope, and in frequency by the filters of
 * Kanai and Tajimi, for the soil, and of Clough and Penzien, which keeps the ground from drifting. The arithmetic is
 * that which Java specifies, so a seed gives the same record on every machine.
 */
public final class SyntheticSignal implements SignalKind {
    private static final double RISE = 0.12;
    private static final double STRONG_UNTIL = 0.45;
    private static final double HIGH_PASS = 0.1;

    @Override
    public List<Signal> define(Arguments arguments, Extensions extensions) {
        Argument step = arguments.get("step");
        TimeGrid grid = SignalValues.grid(step, arguments.get("duration").number());
        double omega = 2 * Math.PI * arguments.get("frequency").frequency();
        double zeta = arguments.get("damping").number();
        if (omega * grid.step() > Math.PI / 2 || grid.count() < 20) {
            throw step.error(
                    Code.VALUE,
                    "The step is too long for this frequency and duration. "
                            + "Give the period at least 4 steps, and the record 20.");
        }
        Random random = new Random(arguments.get("seed").integer());
        double[] noise = Vectors.of(grid.count(), i -> envelope(i / (grid.count() - 1.0)) * random.nextGaussian());
        double[] soil = filter(noise, new double[] {omega * omega, 2 * zeta * omega, 0}, omega, zeta, grid.step());
        double[] ground = filter(soil, new double[] {0, 0, 1}, HIGH_PASS * omega, zeta, grid.step());
        double peak = arguments.number("peak", 0.3 * arguments.units().gravity());
        Waveform waveform = Waveform.sampled(grid.step(), Vectors.scaled(peak / Vectors.maxAbs(ground), ground));
        return List.of(Signal.sampled(arguments.name(), Dimension.ACCELERATION, waveform, grid.step()));
    }

    /** A parabolic build-up, a strong phase, and an exponential decay to about 2%. */
    private static double envelope(double x) {
        return x < RISE ? x * x / (RISE * RISE) : StrictMath.exp(-7 * Math.max(0, x - STRONG_UNTIL));
    }

    /** (n₀ + n₁·s + n₂·s²) / (ω² + 2ζω·s + s²), by the trapezoidal rule. */
    private static double[] filter(double[] input, double[] numerator, double omega, double zeta, double step) {
        double[] output = new double[input.length];
        double u = 0;
        double v = 0;
        double a = 0;
        for (int i = 0; i < input.length; i++) {
            u += step * v + step * step / 4 * a;
            v += step / 2 * a;
            a = (input[i] - 2 * zeta * omega * v - omega * omega * u)
                    / (1 + zeta * omega * step + omega * omega * step * step / 4);
            u += step * step / 4 * a;
            v += step / 2 * a;
            output[i] = numerator[0] * u + numerator[1] * v + numerator[2] * a;
        }
        return output;
    }
}
