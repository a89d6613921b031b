package org.duhamel.numerics.history;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.hipparchus.complex.Complex;

/**
 * The state from which a {@link PoleSystem} repeats itself under periodic inputs. If a coordinate gains g in one period
 * from rest, it comes back to z = g / (1 − e^(λT)). The response from there is the sum of its whole Fourier series.
 */
public final class PeriodicState {
    /** A root within this of a harmonic, as |λ − inΩ|·T, may make that quotient 0/0. */
    private static final double NEAR = 1e-3;

    /** The quotient is analytic there, so it is the mean of its values on a circle of this radius, times T. */
    private static final double RADIUS = 0.02;

    private static final List<Complex> AROUND = List.of(Complex.ONE, Complex.I, Complex.MINUS_ONE, Complex.MINUS_I);

    /** A root is at a harmonic if it is within this share of it. */
    private static final double RESONANT = 1e-9;

    /** The number of times in a period at which the size of each coordinate is sampled. */
    private static final int LOOKS = 61;

    private final PoleSystem system;
    private final double period;

    /**
     * @param end each coordinate at the end of a period
     * @param reach its largest magnitude on the way
     */
    record Gain(ComplexMatrix end, double[] reach) {}

    private PeriodicState(PoleSystem system, double period) {
        this.system = system;
        this.period = period;
    }

    /**
     * The same system, started in its steady state. An undamped pole does not vibrate freely in that.
     *
     * @param system one whose inputs are the alternating parts of {@link PeriodicFunction}s
     * @param resonance gives the error for a circular frequency at which an undamped pole is driven
     */
    public static PoleSystem of(
            PoleSystem system, double period, DoubleFunction<RuntimeException> resonance, Progress progress) {
        return system.startedAt(new PeriodicState(system, period).start(resonance, progress));
    }

    private ComplexMatrix start(DoubleFunction<RuntimeException> resonance, Progress progress) {
        Gain gain = gain(Vectors.range(system.size()), this::root, progress);
        ComplexMatrix start = new ComplexMatrix(system.size(), 1);
        for (int k = 0; k < system.size(); k++) {
            start.set(k, 0, repeating(gain.end.get(k, 0), root(k)));
        }
        int[] near = Vectors.indices(system.size(), k -> offset(root(k)).norm() < NEAR);
        if (near.length == 0) {
            return start;
        }
        Gain tuned = gain(near, k -> new Complex(0, harmonic(root(k))), progress.part(1, 1));
        List<Gain> circle = Lists.map(AROUND, side -> gain(near, k -> beside(k, side), progress.part(1, 1)));
        for (int i = 0; i < near.length; i++) {
            int k = near[i];
            double omega = Math.abs(harmonic(root(k)));
            boolean driven = omega > 0
                    && tuned.end.get(i, 0).norm() > 1e-7 * tuned.reach[i] + 1e-12 * Vectors.maxAbs(gain.reach);
            if (driven && offset(root(k)).norm() <= Math.min(RESONANT * omega * period, 1e-5)) {
                throw resonance.apply(omega);
            }
            if (!driven) {
                Complex sum = Complex.ZERO;
                for (int side = 0; side < AROUND.size(); side++) {
                    sum = sum.add(repeating(circle.get(side).end.get(i, 0), beside(k, AROUND.get(side))));
                }
                start.set(k, 0, sum.divide(AROUND.size()));
            }
        }
        return start;
    }

    private Complex root(int pole) {
        return system.roots().get(pole, 0);
    }

    private Complex beside(int pole, Complex side) {
        return root(pole).add(side.multiply(RADIUS / period));
    }

    /** The circular frequency of the harmonic that is nearest to a root. */
    private double harmonic(Complex root) {
        double fundamental = 2 * Math.PI / period;
        return fundamental * Math.rint(root.getImaginary() / fundamental);
    }

    /** (λ − inΩ)·T for that harmonic. */
    private Complex offset(Complex root) {
        return new Complex(root.getReal() * period, (root.getImaginary() - harmonic(root)) * period);
    }

    private Complex repeating(Complex gain, Complex root) {
        Complex x = offset(root);
        return gain.divide(x.multiply(Propagator.phi(x, 1)[1])).negate();
    }

    /** What some poles would gain in a period if they had other roots. */
    private Gain gain(int[] poles, IntFunction<Complex> root, Progress progress) {
        ComplexMatrix roots = new ComplexMatrix(poles.length, 1);
        IntStream.range(0, poles.length).forEach(i -> roots.set(i, 0, root.apply(poles[i])));
        return fromRest(
                roots,
                system.inputs(),
                new ComplexMatrix(
                        system.drive().real().selectRows(poles),
                        system.drive().imaginary().selectRows(poles)),
                new TimeGrid(period / LOOKS, period),
                progress);
    }

    /** Integrates poles from rest to the end of a grid. */
    static Gain fromRest(
            ComplexMatrix roots, List<Waveform> inputs, ComplexMatrix drive, TimeGrid grid, Progress progress) {
        int size = roots.real().rows();
        PoleSystem bare = new PoleSystem(
                roots,
                new ComplexMatrix(size, 1),
                inputs,
                drive,
                new ComplexMatrix(size, 0),
                new Matrix(inputs.size(), 0));
        PoleIntegrator integrator = new PoleIntegrator(bare, new Propagator(bare), 0, grid);
        double[] reach = new double[size];
        integrator.run(
                (from, _, _) -> {
                    for (int k = 0; k < size && integrator.rowAtStart() >= 0; k++) {
                        reach[k] = Math.max(reach[k], Math.abs(from.real[k]) + Math.abs(from.imaginary[k]));
                    }
                },
                progress);
        return new Gain(integrator.now().coordinates(), reach);
    }
}
