package org.duhamel.ui.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.duhamel.analysis.result.Column;
import org.duhamel.analysis.result.Table;
import org.duhamel.ui.Cells;

/** The rows of a table in the order in which they are shown. */
record Rows(Table table, IntUnaryOperator order) {
    /** Sorted by a column. Labels sort as people count, so that N[2] comes before N[10]. Empty cells come last. */
    static Rows sorted(Table table, int column, boolean rising) {
        Comparator<Integer> comparison = switch (table.columns().get(column)) {
            case Column.Numbers numbers ->
                Comparator.comparingDouble(row -> rising ? numbers.values()[row] : -numbers.values()[row]);
            case Column.Texts texts -> {
                Pattern digits = Pattern.compile("\\d{1,9}");
                List<String> padded = texts.values().stream()
                        .map(text -> digits.matcher(text)
                                .replaceAll(
                                        number -> "0".repeat(9 - number.group().length()) + number.group()))
                        .toList();
                yield Comparator.comparing(
                        padded::get, rising ? String.CASE_INSENSITIVE_ORDER : String.CASE_INSENSITIVE_ORDER.reversed());
            }
        };
        int[] rows = IntStream.range(0, table.rows())
                .boxed()
                .sorted(comparison)
                .mapToInt(Integer::intValue)
                .toArray();
        return new Rows(table, place -> rows[place]);
    }

    /** The rows at some places, with the header, as a spreadsheet takes them from the clipboard. */
    String copy(int[] places) {
        return Cells.of(table.columns(), Arrays.stream(places).map(order).toArray());
    }
}
