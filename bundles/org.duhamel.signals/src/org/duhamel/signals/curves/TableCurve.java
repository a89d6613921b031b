package org.duhamel.signals.curves;

import java.util.Arrays;
import org.duhamel.analysis.Curve;
import org.duhamel.analysis.CurveKind;
import org.duhamel.model.eval.Arguments;

/** Straight lines between points, in the period or in the frequency. */
public final class TableCurve implements CurveKind {
    @Override
    public Curve define(Arguments arguments) {
        arguments.exclusive("period", "frequency");
        boolean byPeriod = !arguments.has("frequency");
        Points points = Points.of(arguments, byPeriod ? "period" : "frequency");
        return new Curve(
                arguments.name(),
                Curve.Use.ANY,
                points.amounts().dimension(),
                Arrays.stream(points.places())
                        .map(place -> byPeriod ? 1 / place : place)
                        .sorted()
                        .distinct()
                        .toArray(),
                (frequency, _) -> points.at(
                        byPeriod ? 1 / frequency : frequency,
                        (place, from, to, first, second) -> first + (second - first) * (place - from) / (to - from)));
    }
}
