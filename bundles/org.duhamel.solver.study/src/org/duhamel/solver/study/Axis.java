package org.duhamel.solver.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.duhamel.analysis.CellValue;
import org.duhamel.analysis.Study;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.problem.Place;
import org.duhamel.model.value.Combination;
import org.duhamel.model.value.Items;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Symbol;
import org.duhamel.model.value.Text;
import org.duhamel.model.value.Unit;
import org.duhamel.model.value.UnitSystem;
import org.duhamel.model.value.Value;
import org.duhamel.numerics.Lists;

/**
 * One parameter of a sweep, and its values.
 *
 * @param labels for values that are no numbers, what to call each; else empty
 * @param unit that in which numbers are shown
 */
record Axis(String name, List<Value> values, List<String> labels, Unit unit, Place place) {
    /** A suite among the values stands for each of its signals in turn. */
    static Axis of(Study study, Argument parameter, Argument list, UnitSystem units) {
        String name = study.parameter(parameter);
        List<Value> values = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (Argument item : list.someItems()) {
            Value value = study.conform(name, item.value(), item.place());
            Optional<Symbol> symbol = value instanceof Combination combination ? combination.alone() : Optional.empty();
            Map<Symbol, Signal> suite =
                    symbol.map(found -> study.signals(found.toString())).orElse(Map.of());
            suite.forEach((member, signal) -> {
                values.add(Combination.of(member));
                labels.add(signal.name());
            });
            if (suite.isEmpty()) {
                values.add(value);
                labels.add(value instanceof Quantity ? "" : label(value, units));
            }
        }
        if (study.value(name) instanceof Quantity own) {
            Quantity typical = Quantity.ZERO.equals(own) ? (Quantity) values.getLast() : own;
            return new Axis(
                    name, values, List.of(), CellValue.of(typical, units).unit(), list.place());
        }
        return new Axis(name, values, labels, Unit.NONE, list.place());
    }

    private static String label(Value value, UnitSystem units) {
        return switch (value) {
            case Quantity number -> CellValue.of(number, units).toString();
            case Text text -> text.text();
            case Items list ->
                list.items().stream().map(item -> label(item, units)).collect(Collectors.joining(", ", "[", "]"));
            case Combination sum ->
                sum.alone()
                        .map(Symbol::toString)
                        .orElseGet(() -> sum.terms().stream()
                                .map(term -> label(term.factor(), units)
                                        + term.symbol()
                                                .map(symbol -> "*" + symbol)
                                                .orElse(""))
                                .collect(Collectors.joining(" + ")));
        };
    }

    int size() {
        return values.size();
    }

    boolean isNumeric() {
        return labels.isEmpty();
    }

    /** Whether its values are signals or files, over which statistics make sense. */
    boolean isSuite() {
        return !isNumeric() && !(values.getFirst() instanceof Items);
    }

    /** A numeric value, in SI. */
    double number(int index) {
        return ((Quantity) values.get(index)).value();
    }

    /** {@code name = value}, for people. */
    String describe(int index) {
        return name + " = " + (isNumeric() ? unit.format(number(index)) : labels.get(index));
    }

    /** Adds its column, given the index of its value in each row. */
    void addTo(Table.Builder table, int rows, IntUnaryOperator index) {
        if (isNumeric()) {
            table.numbers(name, unit, rows, row -> number(index.applyAsInt(row)));
        } else {
            table.texts(name, Lists.of(rows, row -> labels.get(index.applyAsInt(row))));
        }
    }
}
