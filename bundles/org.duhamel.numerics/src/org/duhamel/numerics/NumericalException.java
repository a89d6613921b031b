package org.duhamel.numerics;

/** A computation cannot give a trustworthy answer. Callers restate it in the model's own names. */
public class NumericalException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NumericalException(String message) {
        super(message);
    }
}
