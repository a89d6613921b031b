package org.duhamel.signals.curves;

import org.duhamel.analysis.Curve;
import org.duhamel.analysis.CurveKind;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Unit;

/** The two-period design spectrum of ASCE/SEI 7-16, section 11.4.6, for 5% damping. */
public final class Asce7Curve implements CurveKind {
    @Override
    public Curve define(Arguments arguments) {
        double shortPeriod = acceleration(arguments, "sds");
        double oneSecond = acceleration(arguments, "sd1");
        double plateauEnd = oneSecond / shortPeriod;
        double plateauStart = 0.2 * plateauEnd;
        Argument tl = arguments.get("tl");
        double transition = tl.number();
        if (transition < plateauEnd) {
            throw tl.error(
                    Code.VALUE,
                    "'tl' must not be shorter than sd1 over sds, which is " + Unit.SECOND.format(plateauEnd)
                            + ". Check all three.");
        }
        double[] corners = {0, 1 / transition, 1 / plateauEnd, 1 / plateauStart, Double.POSITIVE_INFINITY};
        return new Curve(
                arguments.name(), Curve.Use.SPECTRUM_AT_5_PERCENT, Dimension.ACCELERATION, corners, (frequency, _) -> {
                    double period = 1 / frequency;
                    return period < plateauStart
                            ? shortPeriod * (0.4 + 0.6 * period / plateauStart)
                            : period <= plateauEnd
                                    ? shortPeriod
                                    : oneSecond / period * Math.min(1, transition / period);
                });
    }

    /** Codes give accelerations in g, so a bare number, which is in the model's units, is likely a slip. */
    static double acceleration(Arguments arguments, String key) {
        Argument value = arguments.get(key);
        if (value.quantity().isBare()) {
            value.warn(
                    Code.UNIT,
                    "'" + key + "' has no unit, so it is read in "
                            + arguments.units().unit(Dimension.ACCELERATION).symbol() + ". Did you mean '"
                            + value.place().quote() + " g'?");
        }
        return value.number();
    }
}
