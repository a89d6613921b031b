package org.duhamel.signals.curves;

import org.duhamel.analysis.Curve;
import org.duhamel.analysis.CurveKind;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Dimension;

/** The horizontal elastic spectrum of EN 1998-1:2004, section 3.2.2.2, which ends at a period of 4 s. */
public final class Eurocode8Curve implements CurveKind {
    private static final double LONGEST = 4;

    /** The recommended S, TB, TC and TD, by the type of spectrum and the ground types A to E. */
    private static final double[][][] RECOMMENDED = {
        {{1.0, 0.15, 0.4, 2}, {1.2, 0.15, 0.5, 2}, {1.15, 0.2, 0.6, 2}, {1.35, 0.2, 0.8, 2}, {1.4, 0.15, 0.5, 2}},
        {
            {1.0, 0.05, 0.25, 1.2},
            {1.35, 0.05, 0.25, 1.2},
            {1.5, 0.1, 0.25, 1.2},
            {1.8, 0.1, 0.3, 1.2},
            {1.6, 0.05, 0.25, 1.2}
        }
    };

    @Override
    public Curve define(Arguments arguments) {
        int type = arguments.get("type").integer();
        if (type > RECOMMENDED.length) {
            throw arguments
                    .get("type")
                    .error(Code.VALUE, "Eurocode 8 has the spectrum types 1 and 2. Give one of them.");
        }
        double[] usual = RECOMMENDED[type - 1][arguments.get("ground").word().charAt(0) - 'A'];
        double ground = Asce7Curve.acceleration(arguments, "ag") * arguments.number("S", usual[0]);
        double tb = arguments.number("tb", usual[1]);
        double tc = arguments.number("tc", usual[2]);
        double td = arguments.number("td", usual[3]);
        if (tb > tc || tc > td || td > LONGEST) {
            throw arguments
                    .place()
                    .error(
                            Code.VALUE,
                            "The corner periods must rise from 'tb' to 'tc' to 'td', and end by 4 s. Check them.");
        }
        return new Curve(
                arguments.name(),
                Curve.Use.SPECTRUM,
                Dimension.ACCELERATION,
                new double[] {1 / LONGEST, 1 / td, 1 / tc, 1 / tb, Double.POSITIVE_INFINITY},
                (frequency, zeta) -> {
                    double period = 1 / frequency;
                    double plateau = 2.5 * Math.max(0.55, Math.sqrt(10 / (5 + 100 * zeta)));
                    return ground
                            * (period < tb
                                    ? 1 + period / tb * (plateau - 1)
                                    : plateau * Math.min(1, tc / period) * Math.min(1, td / period));
                });
    }
}
