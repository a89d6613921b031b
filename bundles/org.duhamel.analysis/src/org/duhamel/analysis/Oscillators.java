package org.duhamel.analysis;

import java.util.Arrays;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Vectors;

/** The keys, units and tables that analyses of oscillators and of spectra share. */
public final class Oscillators {
    private static final int MOST_SHOWN = 12;

    private Oscillators() {}

    /** The ratios in {@code damping}, or those of the quality factors in {@code Q}. */
    public static double[] dampings(Arguments arguments) {
        arguments.exclusive("damping", "Q");
        return arguments.has("Q")
                ? Arrays.stream(arguments.get("Q").numbers())
                        .map(quality -> 0.5 / quality)
                        .toArray()
                : ratios(arguments.get("damping"));
    }

    /** Damping ratios, with a warning for one that looks like a percentage. */
    public static double[] ratios(Argument ratio) {
        for (Argument item : ratio.someItems()) {
            if (item.number() > 1 && !item.place().quote().contains("%")) {
                item.warn(
                        Code.VALUE,
                        "A ratio of " + Wording.number(item.number()) + " is " + Wording.number(100 * item.number())
                                + "% of critical damping. Did you mean " + Wording.number(item.number()) + "%?");
            }
        }
        return ratio.numbers();
    }

    /** The unit that the key {@code unit} chooses: g, or the model's own. */
    public static Unit accelerationUnit(Arguments arguments) {
        return arguments.get("unit").is("g")
                ? new Unit("g", arguments.units().gravity())
                : arguments.units().unit(Dimension.ACCELERATION);
    }

    /** The unit of the square of something in a unit. */
    public static Unit squareUnit(Unit unit) {
        String symbol = unit.symbol();
        return new Unit(
                symbol.isEmpty() ? "" : (symbol.matches("\\p{L}+") ? symbol : "(" + symbol + ")") + "^2",
                unit.size() * unit.size());
    }

    /** The unit of the spectral density of something in a unit. */
    public static Unit densityUnit(Unit unit) {
        Unit square = squareUnit(unit);
        return new Unit((square.symbol().isEmpty() ? "1" : square.symbol()) + "/Hz", square.size());
    }

    /** Values evenly spaced on a logarithmic axis. */
    public static double[] spaced(double first, double last, int count) {
        return Vectors.of(count, i -> i == count - 1 ? last : first * Math.pow(last / first, i / (count - 1.0)));
    }

    /** A table that a short account shows only if it has few rows. */
    public static Table shownIfShort(Table.Builder table) {
        Table whole = table.summarised();
        return whole.rows() <= MOST_SHOWN ? whole : table.build();
    }
}
