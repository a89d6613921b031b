package org.duhamel.analysis.result;

import java.util.List;
import org.duhamel.model.problem.Wording;

/** One column of a table. */
public sealed interface Column {
    /** Its name, without the unit. */
    String name();

    /** The number of its cells. */
    int size();

    /** {@code name [unit]}, or the name alone where the column has no single unit. */
    default String header() {
        return this instanceof Numbers numbers && !numbers.unit.isEmpty() ? name() + " [" + numbers.unit + "]" : name();
    }

    /** A cell as people read it, to six digits. */
    default String display(int row) {
        return switch (this) {
            case Texts texts -> texts.values.get(row);
            case Numbers numbers -> Double.isNaN(numbers.values[row]) ? "" : Wording.number(numbers.values[row]);
        };
    }

    /** Numbers in the unit shown. NaN stands for a cell that has no meaning, and is left empty. */
    record Numbers(String name, String unit, double[] values) implements Column {
        @Override
        public int size() {
            return values.length;
        }
    }

    /** Labels. */
    record Texts(String name, List<String> values) implements Column {
        @Override
        public int size() {
            return values.size();
        }
    }
}
