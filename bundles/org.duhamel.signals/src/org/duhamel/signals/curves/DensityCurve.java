package org.duhamel.signals.curves;

import java.util.Arrays;
import org.duhamel.analysis.Curve;
import org.duhamel.analysis.CurveKind;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Dimension;

/** A one-sided spectral density per Hz, straight between its points on logarithmic axes. */
public final class DensityCurve implements CurveKind {
    @Override
    public Curve define(Arguments arguments) {
        Points points = Points.of(arguments, "frequency");
        // A square holds an even power of radians, so an odd one shows a density per rad/s, which is 2π times less.
        double scale = arguments.get("value").someItems().stream()
                        .anyMatch(item -> Math.abs(item.quantity().turns().radians() % 2) == 1)
                ? 2 * Math.PI
                : 1;
        Dimension dimension = points.amounts().dimension();
        if (!dimension.isNone() && dimension.times(Dimension.RATE).time() % 2 != 0) {
            throw arguments
                    .get("value")
                    .error(
                            Code.DIMENSION,
                            "A density is a square per Hz, and " + dimension.describe()
                                    + " is not. Use a unit such as g^2/Hz, or bare numbers that scale the load.");
        }
        return new Curve(
                arguments.name(),
                Curve.Use.DENSITY,
                dimension,
                Arrays.stream(points.places()).distinct().toArray(),
                (frequency, _) -> scale
                        * points.at(
                                frequency,
                                (place, from, to, first, second) -> first
                                        * Math.pow(second / first, Math.log(place / from) / Math.log(to / from))));
    }
}
