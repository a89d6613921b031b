package org.duhamel.solver.study;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.duhamel.analysis.Study;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.eval.Setting;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Items;
import org.duhamel.numerics.Lists;

/** Every combination of the values of some parameters, numbered from 0 with the last running fastest. */
record Cases(List<Axis> axes) {
    private static final int MOST = 10_000_000;

    /** The least that a value takes while its axis is built: the number, its argument, and their places in lists. */
    private static final double BYTES_PER_VALUE = 96;

    static Cases of(Arguments arguments, Study study) {
        arguments.exclusive("parameter", "parameters");
        Argument names = arguments.get(arguments.has("parameters") ? "parameters" : "parameter");
        Argument values = arguments.get("values");
        List<Argument> parameters = names.someItems();
        boolean nested = parameters.size() > 1
                || arguments.has("parameters")
                        && length(values) == 1
                        && values.items().getFirst().isList();
        List<Argument> lists = nested ? values.someItems() : List.of(values);
        if (lists.size() != parameters.size()) {
            throw values.error(
                    Code.VALUE,
                    "'values' needs a list for each of the " + Wording.count(parameters.size(), "parameter")
                            + ", as in [[1, 2], [10, 20, 30]], and has " + lists.size() + ".");
        }
        // A suite only adds cases, so the lists' own lengths can refuse a sweep before its axes are built.
        requireFew(lists.stream().mapToInt(Cases::length), values);
        long listed = lists.stream().mapToLong(Cases::length).sum();
        Limits.requireMemory(
                values.place(),
                listed * BYTES_PER_VALUE,
                () -> Wording.count(listed, "value"),
                "Give fewer, or allow more memory.");
        List<Axis> axes =
                Lists.of(lists.size(), k -> Axis.of(study, parameters.get(k), lists.get(k), arguments.units()));
        if (axes.stream().map(Axis::name).distinct().count() < axes.size()) {
            throw names.error(Code.NAME, "A parameter is named twice. Name each once.");
        }
        requireFew(axes.stream().mapToInt(Axis::size), values);
        return new Cases(axes);
    }

    private static int length(Argument list) {
        return list.value() instanceof Items items ? items.size() : 1;
    }

    private static void requireFew(IntStream lengths, Argument values) {
        if (lengths.asDoubleStream().reduce(1, (a, b) -> a * b) > MOST) {
            throw values.error(
                    Code.LIMIT,
                    "These values make more than the limit of " + Wording.count(MOST, "case") + ". Give fewer.");
        }
    }

    int count() {
        return stride(-1);
    }

    /** How many cases apart the neighbouring values of a parameter lie. */
    int stride(int axis) {
        int stride = 1;
        for (int later = axis + 1; later < axes.size(); later++) {
            stride *= axes.get(later).size();
        }
        return stride;
    }

    /** Which of its values a parameter has in a case. */
    int index(int number, int axis) {
        return number / stride(axis) % axes.get(axis).size();
    }

    List<Setting> settings(int number) {
        return Lists.of(axes.size(), k -> {
            Axis axis = axes.get(k);
            return new Setting.Computed(axis.name(), axis.values().get(index(number, k)), axis.place());
        });
    }

    String describe(int number) {
        return IntStream.range(0, axes.size())
                .mapToObj(k -> axes.get(k).describe(index(number, k)))
                .collect(Collectors.joining(", "));
    }

    /** The cases of the other parameters. */
    Cases without(int axis) {
        return new Cases(IntStream.range(0, axes.size())
                .filter(k -> k != axis)
                .mapToObj(axes::get)
                .toList());
    }

    /** The case that joins one of {@link #without} a parameter to a value of that parameter. */
    int joined(int other, int axis, int index) {
        int stride = stride(axis);
        return (other / stride * axes.get(axis).size() + index) * stride + other % stride;
    }

    /** Starts a table with a column for each parameter, given the case in each row. */
    Table.Builder table(String name, int rows, IntUnaryOperator number) {
        Table.Builder table = Table.named(name);
        IntStream.range(0, axes.size())
                .forEach(k -> axes.get(k).addTo(table, rows, row -> index(number.applyAsInt(row), k)));
        return table;
    }
}
