package org.duhamel.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.IntToDoubleFunction;
import org.duhamel.mechanics.Response;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;

/**
 * Named columns of equal length.
 *
 * @param summary the names of the columns that a short account shows; none if the table is too long for one
 * @param inRowUnit the names of the columns whose numbers are in the unit that the column {@code unit} gives for each
 *     row
 */
public record Table(String name, List<Column> columns, List<String> summary, List<String> inRowUnit) {
    /** A table in which no column takes its unit from the rows. */
    public Table(String name, List<Column> columns, List<String> summary) {
        this(name, columns, summary, List.of());
    }

    public Table {
        if (!name.matches("\\w+")
                || columns.stream().map(Column::size).distinct().count() != 1) {
            throw new IllegalArgumentException(
                    "The table '" + name + "' needs a plain name, and columns of one length");
        }
    }

    /** Starts a table, whose name is made of letters, digits and underscores. */
    public static Builder named(String name) {
        return new Builder(name);
    }

    /** A table with a row per response, which starts with the columns {@code response} and {@code unit}. */
    public static Builder ofResponses(String name, List<Response> responses) {
        List<String> units = Lists.map(responses, response -> response.unit().symbol());
        return named(name)
                .texts("response", Lists.map(responses, Response::label))
                .texts("unit", units);
    }

    /** The number of rows. */
    public int rows() {
        return columns.getFirst().size();
    }

    /** @throws NoSuchElementException if there is no such column */
    public Column column(String wanted) {
        return columns.stream()
                .filter(column -> column.name().equals(wanted))
                .findFirst()
                .orElseThrow(
                        () -> new NoSuchElementException("The table '" + name + "' has no column '" + wanted + "'"));
    }

    /** The values of a column of numbers. */
    public double[] numbers(String wanted) {
        return ((Column.Numbers) column(wanted)).values();
    }

    /** Adds columns from left to right. */
    public static final class Builder {
        private final String name;
        private final List<Column> columns = new ArrayList<>();
        private final List<String> inRowUnit = new ArrayList<>();

        private Builder(String name) {
            this.name = name;
        }

        /** Adds a column of labels. */
        public Builder texts(String column, List<String> values) {
            columns.add(new Column.Texts(column, values));
            return this;
        }

        /** Values in SI, to be shown in a unit. */
        public Builder numbers(String column, Unit unit, double[] values) {
            columns.add(new Column.Numbers(column, unit.symbol(), unit.convert(values)));
            return this;
        }

        /** Adds a column whose value in SI a function gives for each row, to be shown in a unit. */
        public Builder numbers(String column, Unit unit, int rows, IntToDoubleFunction value) {
            return numbers(column, unit, Vectors.of(rows, value));
        }

        /** 1, 2, 3 and so on. */
        public Builder counter(String column, int rows) {
            return numbers(column, Unit.NONE, rows, row -> row + 1);
        }

        /** A value in SI for each response, to be shown in that response's unit. */
        public Builder perResponse(String column, List<Response> responses, IntToDoubleFunction value) {
            return inRowUnit(
                    column,
                    Vectors.of(
                            responses.size(), row -> responses.get(row).unit().convert(value.applyAsDouble(row))));
        }

        /** Numbers that are each in the unit that the column {@code unit} gives for their row. */
        public Builder inRowUnit(String column, double[] shown) {
            inRowUnit.add(column);
            return numbers(column, Unit.NONE, shown);
        }

        /** A table that a short account leaves out. */
        public Table build() {
            return summarised(List.of());
        }

        /** A table that a short account shows whole. */
        public Table summarised() {
            return summarised(columns.stream().map(Column::name).toList());
        }

        /** A table of which a short account shows some columns. */
        public Table summarised(List<String> shown) {
            return new Table(name, List.copyOf(columns), shown, List.copyOf(inRowUnit));
        }
    }
}
