package org.duhamel.analysis.record;

import java.util.Optional;
import java.util.OptionalDouble;
import org.duhamel.model.value.Quantity;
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
