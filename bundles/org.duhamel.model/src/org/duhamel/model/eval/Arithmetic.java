package org.duhamel.model.eval;

import java.util.Optional;
import java.util.function.Supplier;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Combination;
import org.duhamel.model.value.Items;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.SparseRows;
import org.duhamel.model.value.Value;

/**
 * The operators, for one place in the text.
 *
 * @param hint a further sentence for an error of dimension, or nothing
 */
record Arithmetic(Place place, Supplier<Advice> hint) {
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

    Quantity finite(Quantity result) {
        if (!Double.isFinite(result.value())) {
            throw place.error(
                    Code.VALUE,
                    place.quote() + " is " + (Double.isNaN(result.value()) ? "undefined" : "infinite")
                            + ". Look for a division by zero, a root or logarithm of a negative number, or a huge value.");
        }
        return result;
    }

    Value add(Value left, Value right) {
        if (left instanceof Quantity a && right instanceof Quantity b) {
            if (!a.agreesWith(b)) {
                throw mismatch(place.quote() + " adds " + b.describe() + " to " + a.describe()
                        + ". Give both terms units of the same dimension.");
            }
            return finite(a.plus(b));
        }
        Optional<Value> sparse = new SparseAlgebra(this).sum(left, right);
        if (sparse.isPresent()) {
            return sparse.get();
        }
        new SparseAlgebra(this).requireRoom(left, right);
        if (left instanceof Items a && right instanceof Items b) {
            if (a.size() != b.size()) {
                throw place.error(
                        Code.VALUE,
                        "Lists of " + a.size() + " and " + b.size()
                                + " items cannot be added. Give them the same length.");
            }
            return Items.of(a.size(), i -> add(a.get(i), b.get(i)));
        }
        return combination(left, right).plus(combination(right, left));
    }

    private Combination combination(Value value, Value other) {
        return switch (value) {
            case Combination combination -> combination;
            case Quantity constant -> Combination.of(constant);
            default -> throw impossible("add", value, other);
        };
    }

    Value multiply(Value left, Value right) {
        if (left instanceof Quantity a && right instanceof Quantity b) {
            return finite(a.times(b));
        }
        Optional<Value> sparse = new SparseAlgebra(this).product(left, right);
        if (sparse.isPresent()) {
            return sparse.get();
        }
        if (left instanceof Combination || right instanceof Combination) {
            new SparseAlgebra(this).requireRoom(left, right);
        }
        if (left instanceof Items a && right instanceof Items b) {
            return new MatrixAlgebra(this).product(a, b);
        }
        if (left instanceof Items list) {
            return list.map(item -> multiply(item, right));
        }
        if (right instanceof Items list) {
            return list.map(item -> multiply(left, item));
        }
        if (left instanceof Combination combination && right instanceof Quantity factor) {
            return combination.times(factor);
        }
        if (left instanceof Quantity factor && right instanceof Combination combination) {
            return combination.times(factor);
        }
        throw impossible("multiply", left, right);
    }

    Value divide(Value left, Value right) {
        if (left instanceof Quantity a && right instanceof Quantity b) {
            return finite(a.over(b));
        }
        if (SparseRows.of(left).isPresent() && right instanceof Quantity) {
            return multiply(left, divide(Quantity.ONE, right));
        }
        if (left instanceof Items list && right instanceof Quantity) {
            return list.map(item -> divide(item, right));
        }
        if (left instanceof Quantity && right instanceof Items list && !list.isMatrix()) {
            return list.map(item -> divide(left, item));
        }
        if (left instanceof Combination combination && right instanceof Quantity divisor) {
            return combination.times(finite(Quantity.ONE.over(divisor)));
        }
        throw impossible("divide", left, right);
    }

    Value power(Value base, Value exponent) {
        if (!(exponent instanceof Quantity number)) {
            throw impossible("form a power of", base, exponent);
        }
        if (!number.isBare()) {
            throw mismatch("An exponent must be a pure number, but this one is " + number.describe() + ".");
        }
        if (base instanceof Items list && !list.isMatrix()) {
            return list.map(item -> power(item, exponent));
        }
        if (base instanceof Quantity quantity) {
            return finite(quantity.power(number.value()));
        }
        throw impossible("form a power of", base, exponent);
    }

    private ModelException impossible(String verb, Value left, Value right) {
        return place.error(
                Code.VALUE,
                "One cannot " + verb + " " + left.describe() + " and " + right.describe()
                        + (left instanceof Combination || right instanceof Combination
                                ? ". Responses, signals and loads may only be scaled and summed."
                                : ". Check " + place.quote() + "."));
    }
}
