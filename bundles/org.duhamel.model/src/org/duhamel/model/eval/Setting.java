package org.duhamel.model.eval;

import org.duhamel.model.expression.Expression;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.value.Value;

/** A value from outside for a parameter. */
public sealed interface Setting {
    String name();

    /** Where the value is written. */
    Place place();

    /** As {@code --set name=value} gives it. For a parameter that is a string, the text at its place is the value. */
    non-sealed interface Typed extends Setting {
        /**
         * The value as an expression, whose offsets refer to the source of its place.
         *
         * @throws ModelException if it is none
         */
        Expression expression();
    }

    /** As a study gives it. */
    record Computed(String name, Value value, Place place) implements Setting {}
}
