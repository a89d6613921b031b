package org.duhamel.model.value;

import java.util.List;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Remedy;

/** The text of a unit cannot be understood. */
public final class UnitException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient List<Remedy> remedies;

    public UnitException(String message) {
        this(message, Advice.NONE);
    }

    UnitException(String cause, Advice advice) {
        super(cause + advice.text());
        remedies = advice.remedies();
    }

    /** The whole message, with its remedies. */
    public Advice advice() {
        return new Advice(String.valueOf(getMessage()), remedies);
    }
}
