package org.duhamel.model.eval;

import java.util.List;
import java.util.stream.Stream;
import org.duhamel.model.problem.Place;

/**
 * A {@code check} statement, as one turn of its loops makes it.
 *
 * @param operator {@code <}, {@code <=}, {@code >} or {@code >=}
 */
public record Comparison(CellExpression left, String operator, CellExpression right, Place place) {
    public List<Cell> cells() {
        return Stream.concat(left.cells().stream(), right.cells().stream()).toList();
    }

    public boolean holds(double first, double second) {
        return first == second ? operator.endsWith("=") : operator.startsWith("<") ? first < second : first > second;
    }
}
