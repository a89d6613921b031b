package org.duhamel.analysis;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.duhamel.analysis.result.Column;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.eval.Cell;
import org.duhamel.model.eval.CellExpression;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Turns;
import org.duhamel.model.value.Unit;
import org.duhamel.model.value.UnitException;
import org.duhamel.model.value.UnitSystem;

/**
 * The value of a cell, or of an expression of cells.
 *
 * @param unit the one to show it in
 */
public record CellValue(Quantity quantity, Unit unit) {
    /** A value in the model's units, or in Hz or rad/s where it counts cycles or radians in time. */
    public static CellValue of(Quantity quantity, UnitSystem units) {
        Turns turns = quantity.turns();
        boolean rate = quantity.dimension().equals(Dimension.RATE);
        return new CellValue(
                quantity,
                turns.countsRadians() || rate && turns.countsCycles() && turns.pi() > 0
                        ? units.angular(quantity.dimension())
                        : rate && turns.countsCycles() ? Unit.HERTZ : units.unit(quantity.dimension()));
    }

    /**
     * The value of an expression, in the unit of its first cell of the same dimension if it has one.
     *
     * @param cells gives each cell
     */
    static CellValue of(CellExpression expression, Function<Cell, CellValue> cells, UnitSystem units) {
        Quantity value = expression.value(cell -> cells.apply(cell).quantity);
        return expression.cells().stream()
                .map(cells)
                .filter(cell -> cell.quantity.dimension().equals(value.dimension())
                        && cell.quantity.turns().equals(value.turns()))
                .findFirst()
                .map(cell -> new CellValue(value, cell.unit))
                .orElseGet(() -> of(value, units));
    }

    /** @throws ModelException if the result has no such cell, or it holds no number */
    static CellValue read(Cell cell, Result result, UnitSystem units) {
        Table table = result.table(cell.table())
                .orElseThrow(() ->
                        noTable(cell, result.tables().stream().map(Table::name).toList()));
        List<String> names = table.columns().stream().map(Column::name).toList();
        if (!names.contains(cell.column())) {
            throw cell.place()
                    .error(
                            Code.NAME,
                            "The table '" + table.name() + "' has no column '" + cell.column() + "'. ",
                            Advice.choices(cell.column(), names));
        }
        int row = row(cell, table);
        if (!(table.column(cell.column()) instanceof Column.Numbers column) || Double.isNaN(column.values()[row])) {
            throw cell.place().error(Code.VALUE, cell + " holds no number. Name another cell.");
        }
        String symbol = column.unit().isEmpty() && table.inRowUnit().contains(column.name())
                ? table.column("unit").display(row)
                : column.unit();
        try {
            Quantity unit = symbol.isEmpty() ? Quantity.ONE : units.parse(symbol.replaceFirst("^1/", "s/s/"));
            return new CellValue(unit.with(unit.value() * column.values()[row]), new Unit(symbol, unit.value()));
        } catch (UnitException _) {
            return new CellValue(Quantity.of(column.values()[row]), new Unit(symbol, 1));
        }
    }

    static ModelException noTable(Cell cell, Collection<String> known) {
        return cell.place()
                .error(
                        Code.NAME,
                        "'" + cell.analysis() + "' gives no table '" + cell.table() + "'. ",
                        Advice.choices(cell.table(), known));
    }

    private static int row(Cell cell, Table table) {
        List<String> labels = table.columns().getFirst() instanceof Column.Texts texts ? texts.values() : List.of();
        if (labels.contains(cell.label()) && !cell.label().matches("\\d+")) {
            return labels.indexOf(cell.label());
        }
        double number = cell.number().orElse(0);
        if (number != Math.rint(number) || number < 1 || number > table.rows()) {
            throw cell.place()
                    .error(
                            Code.NAME,
                            "The table '" + table.name() + "' of '" + cell.analysis() + "' has no row " + cell.label()
                                    + ". ",
                            cell.number().isPresent() || labels.isEmpty()
                                    ? Advice.of("Its rows count from 1 to " + table.rows() + ".")
                                    : Advice.choices(cell.label(), labels));
        }
        return (int) number - 1;
    }

    /** The number in its unit. */
    public double shown() {
        return unit.convert(quantity.value());
    }

    @Override
    public String toString() {
        return unit.format(quantity.value());
    }
}
