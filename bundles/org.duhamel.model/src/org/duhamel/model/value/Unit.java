package org.duhamel.model.value;

import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Vectors;

/** A unit of results: its symbol, empty for a pure number, and its size in SI. */
public record Unit(String symbol, double size) {
    /** The unit of a pure number. */
    public static final Unit NONE = new Unit("", 1);
    /** The unit of time. */
    public static final Unit SECOND = new Unit("s", 1);
    /** Cycles per second. */
    public static final Unit HERTZ = new Unit("Hz", 1);
    /** The unit of a circular frequency. */
    public static final Unit RADIAN_PER_SECOND = new Unit("rad/s", 1);

    /** An SI value in this unit. */
    public double convert(double value) {
        return value / size;
    }

    /** SI values in this unit. For a size of 1 this is the given array itself. */
    public double[] convert(double[] values) {
        return size == 1 ? values : Vectors.of(values.length, i -> values[i] / size);
    }

    /** An SI value as a message shows it. */
    public String format(double value) {
        return (Wording.number(convert(value), 4) + " " + symbol).strip();
    }
}
