package org.duhamel.numerics;

/** A matrix offers no resistance, or a negative one, at one of its coordinates. */
public final class SingularException extends NumericalException {
    private static final long serialVersionUID = 1L;
    private final int coordinate;
    private final boolean negative;

    public SingularException(int coordinate, boolean negative) {
        super("The matrix is " + (negative ? "indefinite" : "singular") + " at row " + (coordinate + 1));
        this.coordinate = coordinate;
        this.negative = negative;
    }

    public int coordinate() {
        return coordinate;
    }

    /** Whether the pivot was clearly below zero, and not just zero within rounding. */
    public boolean negative() {
        return negative;
    }
}
