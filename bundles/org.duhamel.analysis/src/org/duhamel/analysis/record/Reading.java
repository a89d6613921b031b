package org.duhamel.analysis.record;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.UnitException;
import org.duhamel.model.value.UnitSystem;

/**
 * What the user says about a record, beyond its file.
 *
 * @param unit what 1 in the file means
 * @param step the time between its values, in seconds
 * @param units which say what g is
 * @param notation how a message tells the user to give a value
 */
public record Reading(Optional<Quantity> unit, OptionalDouble step, UnitSystem units, Notation notation) {
    /** The file as it stands. */
    public static final Reading PLAIN =
            new Reading(Optional.empty(), OptionalDouble.empty(), UnitSystem.SI, Notation.KEYS);

    private static final Pattern AMOUNT =
            Pattern.compile("(?s)([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?(?!/))?\\s*(.*)");

    /** A number other than zero, a unit, or a number and then a unit. */
    public static Quantity amount(String text, UnitSystem units) throws UnitException {
        Matcher parts = AMOUNT.matcher(text.strip());
        double size = parts.matches() && parts.group(1) != null ? Double.parseDouble(parts.group(1)) : 1;
        Quantity amount =
                Quantity.of(size).times(parts.group(2).isEmpty() ? Quantity.ONE : units.parse(parts.group(2)));
        if (amount.value() == 0 || !Double.isFinite(amount.value()) || text.isBlank()) {
            throw new UnitException("Give a finite value other than zero.");
        }
        return amount;
    }

    /** Where the user gives values. */
    public enum Notation {
        /** In a model. */
        KEYS,
        /** On the command line. */
        OPTIONS;

        String name(String key) {
            return this == KEYS ? "'" + key + "'" : "--" + key;
        }

        String example(String key, String value) {
            return this == KEYS ? "'" + key + " = " + value + "'" : "--" + key + " \"" + value + "\"";
        }
    }
}
