package org.duhamel.io.internal.binary;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;

/** A named array of a NumPy or MATLAB file. The name of a structure's field is the structure's, a dot and its own. */
sealed interface Variable {
    /** Empty for the one array of a .npy file. */
    String name();

    /**
     * Real numbers.
     *
     * @param single whether they are stored in single precision
     * @param entries column after column
     */
    record Dense(String name, int rows, int columns, boolean single, IntToDoubleFunction entries) implements Variable {
        /** The longer side. */
        int length() {
            return Math.max(rows, columns);
        }

        /** The shorter side. */
        int width() {
            return Math.min(rows, columns);
        }

        /** One of the columns, or of the rows where those are longer. */
        double[] series(int index) {
            return Vectors.of(
                    length(), i -> entries.applyAsDouble(rows >= columns ? index * rows + i : i * rows + index));
        }
    }

    record Sparse(String name, SparseMatrix matrix) implements Variable {}

    record Words(String name, String text) implements Variable {}

    record Complex(String name) implements Variable {}

    /** @param kind what it is, to follow "is" */
    record Unread(String name, String kind) implements Variable {}

    /** The name without the structures that hold it. */
    default String field() {
        return name().substring(scope().length());
    }

    /** The structures that hold it, each with its dot. */
    default String scope() {
        return name().substring(0, name().lastIndexOf('.') + 1);
    }

    /** How a message names it. */
    default String label() {
        return name().isEmpty() ? "its array" : Numerals.quote(name());
    }

    /** An array of any shape, of which at most two dimensions are more than 1. */
    static Variable of(String name, int[] shape, boolean single, IntToDoubleFunction entries) {
        int[] sides = shape.length > 2
                ? Arrays.stream(shape).filter(side -> side != 1).toArray()
                : shape;
        return sides.length > 2
                ? new Unread(name, sides.length + "-dimensional")
                : new Dense(name, sides.length > 0 ? sides[0] : 1, sides.length > 1 ? sides[1] : 1, single, entries);
    }
}
