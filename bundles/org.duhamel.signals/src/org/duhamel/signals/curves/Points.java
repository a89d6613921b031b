package org.duhamel.signals.curves;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.numerics.Vectors;
import org.duhamel.signals.SignalValues;

/** The points of a curve, at rising places. */
record Points(double[] places, SignalValues amounts) {
    /** @param key that of the places, which may rise or fall */
    static Points of(Arguments arguments, String key) {
        Argument list = arguments.get(key);
        double[] places = Vectors.of(list.someItems(), item -> "period".equals(key) ? item.number() : item.frequency());
        Argument value = arguments.get("value");
        SignalValues amounts = SignalValues.of(value);
        int count = places.length;
        if (count < 2 || amounts.values().length != count) {
            throw value.error(
                    Code.VALUE,
                    "The curve has " + count + " in '" + key + "' and " + amounts.values().length
                            + " in 'value'. Give both lists the same length, of two or more.");
        }
        boolean falling = places[0] > places[count - 1];
        for (int i = 1; i < count; i++) {
            if (falling ? places[i] > places[i - 1] : places[i] < places[i - 1] || places[0] == places[count - 1]) {
                throw list.items()
                        .get(i)
                        .error(
                                Code.VALUE,
                                "The points must be in order of their " + key + ", but item " + (i + 1)
                                        + " is not. Sort them; a repeated one makes a jump.");
            }
        }
        UnaryOperator<double[]> rising = values -> Vectors.of(count, i -> values[falling ? count - 1 - i : i]);
        return new Points(rising.apply(places), new SignalValues(rising.apply(amounts.values()), amounts.typical()));
    }

    /** The value between two neighbours, from their places and their values. */
    @FunctionalInterface
    interface Interpolation {
        double between(double place, double from, double to, double first, double second);
    }

    double at(double place, Interpolation rule) {
        int found = Arrays.binarySearch(places, place);
        double[] values = amounts.values();
        if (found >= 0) {
            return values[found];
        }
        int after = -found - 1;
        return after == 0 || after == places.length
                ? values[Math.max(0, after - 1)]
                : rule.between(place, places[after - 1], places[after], values[after - 1], values[after]);
    }
}
