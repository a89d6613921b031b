package org.duhamel.signals.curves;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.duhamel.analysis.Curve;
import org.duhamel.analysis.CurveKind;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Vectors;
import org.duhamel.signals.SignalValues;

/** A one-sided spectral density per Hz, straight between its points on logarithmic axes. */
public final class DensityCurve implements CurveKind {
    private static final String SLOPES = "db_per_octave";

    @Override
    public Curve define(Arguments arguments) {
        boolean sloped = arguments.has(SLOPES);
        if (arguments.has("at") && !sloped) {
            Argument key = arguments.get("at");
            throw key.error(
                    Code.KEY, "'at' places the one value of a curve with slopes. Add '" + SLOPES + "', or remove it.");
        }
        Points points = sloped ? alongSlopes(arguments) : Points.of(arguments, "frequency");
        // A square holds an even power of radians, so an odd one shows a density per rad/s, which is 2π times less.
        Argument value = arguments.get("value");
        double scale = value.someItems().stream()
                        .anyMatch(item -> Math.abs(item.quantity().turns().radians() % 2) == 1)
                ? 2 * Math.PI
                : 1;
        Dimension dimension = points.amounts().dimension();
        if (!dimension.isNone() && dimension.times(Dimension.RATE).time() % 2 != 0) {
            throw value.error(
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

    /** A slope of N dB per octave multiplies the density by 10^(N/10) each time the frequency doubles. */
    private static Points alongSlopes(Arguments arguments) {
        Argument list = arguments.get("frequency");
        double[] hertz = Vectors.of(list.someItems(), Argument::frequency);
        Argument slope = arguments.get(SLOPES);
        double[] slopes = slope.numbers();
        SignalValues level = SignalValues.of(arguments.get("value"));
        if (slopes.length != hertz.length - 1) {
            throw slope.error(
                    Code.VALUE,
                    "The curve has " + Wording.count(slopes.length, "slope") + " and " + hertz.length
                            + " in 'frequency'. Give one slope from each frequency to the next, with 0 where it is flat.");
        }
        if (level.values().length != 1) {
            Argument key = arguments.get("value");
            throw key.error(
                    Code.VALUE,
                    "With slopes, one value sets the level of the whole curve. Give one, and its frequency as 'at'.");
        }
        if (IntStream.range(1, hertz.length).anyMatch(i -> hertz[i] <= hertz[i - 1])) {
            throw list.error(Code.VALUE, "With slopes, each frequency must be above the one before. Sort them.");
        }
        double anchor = Vectors.maxAbs(slopes) == 0 && !arguments.has("at")
                ? hertz[0]
                : arguments.get("at").frequency();
        if (anchor < hertz[0] * (1 - 1e-12) || anchor > hertz[slopes.length] * (1 + 1e-12)) {
            Argument key = arguments.get("at");
            throw key.error(
                    Code.VALUE,
                    "'at' lies outside the curve. Give a frequency from " + Unit.HERTZ.format(hertz[0]) + " to "
                            + Unit.HERTZ.format(hertz[slopes.length]) + ".");
        }
        DoubleUnaryOperator decibels = frequency -> IntStream.range(0, slopes.length)
                .mapToDouble(i ->
                        slopes[i] * Math.log(Math.clamp(frequency, hertz[i], hertz[i + 1]) / hertz[i]) / Math.log(2))
                .sum();
        double reference = decibels.applyAsDouble(anchor);
        double[] values = Vectors.of(
                hertz.length,
                i -> level.values()[0] * Math.pow(10, (decibels.applyAsDouble(hertz[i]) - reference) / 10));
        if (Arrays.stream(values).anyMatch(value -> !(value > 1e-150 && value < 1e150))) {
            throw slope.error(
                    Code.VALUE, "These slopes take the density beyond what can be computed with. Check them.");
        }
        return new Points(hertz, new SignalValues(values, level.typical()));
    }
}
