package org.duhamel.model.value;

/** The text of a unit cannot be understood. */
public final class UnitException extends Exception {
    private static final long serialVersionUID = 1L;

    public UnitException(String message) {
        super(message);
    }
}
