package org.duhamel.signals.laws;

import org.duhamel.analysis.LawKind;
import org.duhamel.mechanics.Law;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;

/**
 * Smooth yielding: dz/dx = 1 − |z|ⁿ·(β·sign(z·dx) + γ), for x in yield deformations. With β = γ = ½ it unloads
 * elastically as far as z = 0, and loads by dz/dx = 1 − |z|ⁿ.
 */
public final class BoucWenLaw implements LawKind {
    /** The travel in which loading brings z to one within rounding, for n of one or more. */
    private static final double SATURATED = 40;

    @Override
    public Law.Rule define(Arguments arguments) {
        double n = arguments.get("n").number();
        if (n < 1 || n > 1000) {
            throw arguments
                    .get("n")
                    .error(
                            Code.VALUE,
                            "'n' must lie between 1 and 1000; the higher it is, the sharper the yield. For a sharp one, use a bilinear law.");
        }
        return Yielding.rule(arguments, new Yielding.Evolution() {
            @Override
            public double after(double z, double travel) {
                double sign = Math.signum(travel);
                double from = sign * z;
                double length = Math.abs(travel);
                return travel == 0
                        ? z
                        : from + length <= 0
                                ? z + travel
                                : sign * loaded(Math.max(0, from), length + Math.min(0, from), n);
            }

            @Override
            public double slope(double z, double travel) {
                return z * travel > 0 ? 1 - Math.pow(Math.abs(z), n) : 1;
            }
        });
    }

    /** In closed form for n of 1 or 2, and else by Runge-Kutta steps that are short beside the bend. */
    private static double loaded(double start, double length, double n) {
        if (n == 1) {
            return 1 - (1 - start) * Math.exp(-length);
        }
        if (n == 2) {
            double rise = Math.tanh(length);
            return (start + rise) / (1 + start * rise);
        }
        double z = start;
        for (double left = Math.min(length, SATURATED); left > 0 && z < 1 - 1e-15; left -= 0.1 / n) {
            double h = Math.min(left, 0.1 / n);
            double first = 1 - Math.pow(z, n);
            double second = 1 - Math.pow(z + h / 2 * first, n);
            double third = 1 - Math.pow(z + h / 2 * second, n);
            z += h / 6 * (first + 2 * second + 2 * third + 1 - Math.pow(z + h * third, n));
        }
        return Math.min(1, z);
    }
}
