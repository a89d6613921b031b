package org.duhamel.numerics.history;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.duhamel.numerics.Vectors;
import org.hipparchus.complex.Complex;

/**
 * Advances a {@link PoleSystem} exactly over any stretch within which its inputs keep their form:
 * z(h) = e^{λh}·z(0) + ∫ e^{λ(h−τ)}·b·f(τ) dτ. The integral of τᵖ/p! is h^{p+1}·φ_{p+1}(λh), and that of e^{iΩτ} is
 * h·e^{iΩh}·φ₁((λ − iΩ)h), which stays finite at resonance. Here φₙ(x) = Σ xᵏ/(k + n)!.
 */
final class Propagator {
    private static final int REMEMBERED_STEPS = 128;
    /** Steps that differ only in these low bits differ by the rounding of their ends. */
    private static final int ROUNDING_BITS = 12;

    private final PoleSystem system;
    private final int terms;
    private final int[] driving;
    private final Map<Long, ComplexMatrix> steps = new LinkedHashMap<>();
    private long lastKey;
    private ComplexMatrix last = new ComplexMatrix(0, 0);

    Propagator(PoleSystem system) {
        this.system = system;
        driving = Vectors.indices(
                system.inputs().size(),
                s -> Vectors.maxAbs(system.drive().real().column(s))
                                + Vectors.maxAbs(system.drive().imaginary().column(s))
                        > 0);
        terms = Arrays.stream(driving)
                .map(s -> system.inputs().get(s).termCount())
                .max()
                .orElse(0);
    }

    /** The inputs that act on some pole. */
    int[] driving() {
        return driving;
    }

    /** Sets the coordinates of {@code to} to those of {@code from} one step later. */
    void advance(PoleState from, double step, PoleState to) {
        ComplexMatrix weights = weights(step);
        double[] wr = weights.real().data();
        double[] wi = weights.imaginary().data();
        int size = system.size();
        for (int k = 0; k < size; k++) {
            to.real[k] = wr[k] * from.real[k] - wi[k] * from.imaginary[k];
            to.imaginary[k] = wr[k] * from.imaginary[k] + wi[k] * from.real[k];
        }
        int column = 1;
        for (int s : driving) {
            for (int p = 0; p < terms + 2; p++) {
                double value = p < terms ? from.polynomial[s][p] : p == terms ? from.sine[s] : from.cosine[s];
                int start = size * column++;
                for (int k = 0; k < size && value != 0; k++) {
                    to.real[k] += value * wr[start + k];
                    to.imaginary[k] += value * wi[start + k];
                }
            }
        }
    }

    private ComplexMatrix weights(double step) {
        long key = Double.doubleToLongBits(step) >> ROUNDING_BITS;
        if (key != lastKey) {
            if (steps.size() > REMEMBERED_STEPS) {
                steps.clear();
            }
            last = steps.computeIfAbsent(key, _ -> compute(step));
            lastKey = key;
        }
        return last;
    }

    /** A column for e^{λh}, then for each driving input a column per polynomial term and two for its sinusoid. */
    private ComplexMatrix compute(double h) {
        ComplexMatrix weights = new ComplexMatrix(system.size(), 1 + driving.length * (terms + 2));
        for (int k = 0; k < system.size(); k++) {
            Complex root = system.roots().get(k, 0);
            Complex[] phi = phi(root.multiply(h), terms);
            weights.set(k, 0, phi[0]);
            int column = 1;
            for (int s : driving) {
                Complex drive = system.drive().get(k, s);
                double power = h;
                for (int p = 0; p < terms; p++) {
                    weights.set(k, column++, drive.multiply(phi[p + 1]).multiply(power));
                    power *= h;
                }
                double omega = system.inputs().get(s).omega();
                if (omega > 0) {
                    Complex forward = tone(root, omega, h).multiply(drive);
                    Complex backward = tone(root, -omega, h).multiply(drive);
                    weights.set(k, column, forward.add(backward).multiply(0.5));
                    weights.set(k, column + 1, forward.subtract(backward).multiply(new Complex(0, -0.5)));
                }
                column += 2;
            }
        }
        return weights;
    }

    private static Complex tone(Complex root, double omega, double h) {
        Complex turn = new Complex(0, omega * h);
        return exp(turn).multiply(phi(root.multiply(h).subtract(turn), 1)[1]).multiply(h);
    }

    static Complex exp(Complex x) {
        double size = Math.exp(x.getReal());
        return new Complex(size * Math.cos(x.getImaginary()), size * Math.sin(x.getImaginary()));
    }

    /** φ₀ to φₙ. They obey φₚ = 1/p! + x·φₚ₊₁, which is stable upwards for large x and downwards for small. */
    static Complex[] phi(Complex x, int n) {
        Complex[] phi = new Complex[n + 1];
        phi[0] = exp(x);
        double re = x.getReal();
        double im = x.getImaginary();
        double factorial = 1;
        if (re * re + im * im > 1) {
            for (int p = 0; p < n; p++) {
                phi[p + 1] = phi[p].subtract(1 / factorial).divide(x);
                factorial *= p + 1;
            }
            return phi;
        }
        // The nested form of p!·φₚ = 1 + x/(p+1)·(1 + x/(p+2)·(…)).
        double sumRe = 1;
        double sumIm = 0;
        for (int p = n + 18; p >= 1; p--) {
            double next = 1 + (re * sumRe - im * sumIm) / (p + 1);
            sumIm = (re * sumIm + im * sumRe) / (p + 1);
            sumRe = next;
            if (p <= n) {
                phi[p] = new Complex(sumRe, sumIm);
            }
        }
        for (int p = 1; p <= n; p++) {
            factorial *= p;
            phi[p] = phi[p].divide(factorial);
        }
        return phi;
    }
}
