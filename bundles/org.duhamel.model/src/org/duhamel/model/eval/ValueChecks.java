package org.duhamel.model.eval;

import java.util.function.Supplier;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.SparseRows;
import org.duhamel.model.value.Value;

/**
 * Refuses values that are infinite, of the wrong dimension or too large, at the place of one expression.
 *
 * @param hint further advice for an error of dimension
 */
record ValueChecks(Place place, Supplier<Advice> hint) {
    /** A number in a list: the object, and the reference to it. */
    static final double BYTES_PER_NUMBER = 36;

    static int integer(Value value, Place place) {
        if (value instanceof Quantity number
                && number.isBare()
                && Math.abs(number.value()) <= Integer.MAX_VALUE
                && Math.abs(number.value() - Math.rint(number.value())) < 1e-9) {
            return (int) Math.rint(number.value());
        }
        if (value instanceof Quantity number && Math.abs(number.value()) > Integer.MAX_VALUE) {
            throw place.error(
                    Code.LIMIT, place.quote() + " is beyond the limit for a whole number. Use a smaller one.");
        }
        throw place.error(
                Code.VALUE,
                "A whole number is needed, but " + place.quote() + " is "
                        + (value instanceof Quantity number && number.isBare()
                                ? Wording.number(number.value())
                                : value.describe())
                        + ".");
    }

    ModelException mismatch(String message) {
        return place.error(Code.DIMENSION, message, hint.get());
    }

    ModelException error(String message) {
        return place.error(Code.VALUE, message);
    }

    Quantity finite(Quantity result) {
        if (!Double.isFinite(result.value())) {
            throw error(place.quote() + " is " + (Double.isNaN(result.value()) ? "undefined" : "infinite")
                    + ". Look for a division by zero, a root or logarithm of a negative number, or a huge value.");
        }
        return result;
    }

    void requireRoom(double entries) {
        if (entries > Limits.ENTRIES) {
            throw place.error(
                    Code.LIMIT,
                    "This would have more than the limit of " + Wording.count(Limits.ENTRIES, "item")
                            + ". Make it smaller.");
        }
    }

    /** The same for a list in which each entry will be a number of its own, which must also fit in the heap. */
    void requireNumbers(double count) {
        requireRoom(count);
        requireMemory(count * BYTES_PER_NUMBER, count);
    }

    void requireMemory(double bytes, double entries) {
        Limits.requireMemory(
                place, bytes, () -> Wording.count((long) entries, "item"), "Make this smaller, or allow more memory.");
    }

    /** Refuses to spell out sparse matrices that would be too large. */
    void requireRoom(Value... values) {
        for (Value value : values) {
            SparseRows.of(value)
                    .ifPresent(rows ->
                            requireRoom((double) rows.size() * rows.matrix().columns()));
        }
    }

    /** The sum of two numbers, which must agree in dimension. */
    Quantity sum(Quantity a, Quantity b) {
        if (!a.agreesWith(b)) {
            throw mismatch(place.quote() + " adds " + b.describe() + " to " + a.describe()
                    + ". Give both terms units of the same dimension.");
        }
        return finite(a.plus(b));
    }
}
