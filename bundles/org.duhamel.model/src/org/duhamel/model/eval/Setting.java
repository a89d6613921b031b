package org.duhamel.model.eval;

import org.duhamel.model.expression.Expression;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;

/** A value from outside for a parameter, as {@code --set name=value} gives it. */
public interface Setting {
    String name();

    /** Where the value is written. For a parameter that is a string, this text is the value. */
    Place place();

    /**
     * The value as an expression, whose offsets refer to the source of {@link #place}.
     *
     * @throws ModelException if it is none
     */
    Expression expression();
}
