package org.duhamel.analysis;

import java.util.function.Function;
import org.duhamel.model.eval.Cell;
import org.duhamel.model.eval.Comparison;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.UnitSystem;

/**
 * The outcome of a {@code check} statement.
 *
 * @param left the value on the left of the comparison
 * @param right that on the right, in the same unit
 */
public record Verdict(Place place, boolean holds, CellValue left, String operator, CellValue right) {
    /** @throws ModelException if the two sides cannot be compared */
    static Verdict of(Comparison check, Function<Cell, CellValue> cells, UnitSystem units) {
        CellValue left = CellValue.of(check.left(), cells, units);
        CellValue right = CellValue.of(check.right(), cells, units);
        boolean leftLeads =
                check.left().cells().isEmpty() == check.right().cells().isEmpty()
                        ? !left.quantity().isBare() || right.quantity().isBare()
                        : check.right().cells().isEmpty();
        CellValue first = leftLeads ? left : like(right, left, check, units);
        CellValue second = leftLeads ? like(left, right, check, units) : right;
        return new Verdict(
                check.place(),
                check.holds(first.quantity().value(), second.quantity().value()),
                first,
                check.operator(),
                second);
    }

    /** A bare limit is in the model's units, and one in cycles is turned into radians where the value counts those. */
    private static CellValue like(CellValue value, CellValue limit, Comparison check, UnitSystem units) {
        Dimension wanted = value.quantity().dimension();
        Quantity given = limit.quantity();
        if (!given.isBare() && !given.dimension().equals(wanted)) {
            throw check.place()
                    .error(
                            Code.DIMENSION,
                            "This check compares " + wanted.describe() + " with " + given.describe()
                                    + ". Give both sides the same dimension.");
        }
        double size = given.isBare() ? units.size(wanted) : 1;
        if (value.unit().symbol().matches("(rad|deg).*")
                && given.turns().countsCycles()
                && given.turns().pi() == 0) {
            size = 2 * Math.PI;
        } else if (value.unit().symbol().equals("Hz")
                && (given.turns().countsRadians()
                        || given.turns().countsCycles() && given.turns().pi() > 0)) {
            size = 1 / (2 * Math.PI);
        }
        return new CellValue(value.quantity().with(given.value() * size), value.unit());
    }

    /** A sentence with both values. */
    @Override
    public String toString() {
        String text = place.source()
                .text()
                .substring(place.begin(), place.end())
                .replaceFirst("^check", "")
                .strip()
                .replaceAll("\\s+", " ");
        return (holds ? "Passed: " : "Failed: ") + text + ", as " + left + (holds ? " " : " is not ") + operator + " "
                + right + ".";
    }
}
