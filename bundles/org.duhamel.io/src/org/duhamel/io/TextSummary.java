package org.duhamel.io;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Column;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.problem.Wording;

/** A short account of a result, for people to read. */
public final class TextSummary {
    private static final int MOST_ROWS = 30;

    private TextSummary() {}

    public static String of(String name, String kind, Result result) {
        StringBuilder text = new StringBuilder(name + ": " + kind + "\n");
        result.facts().forEach(fact -> text.append("  ").append(fact).append('\n'));
        for (Table table : result.tables()) {
            if (!table.summary().isEmpty() && table.rows() > 0) {
                text.append("\n  ").append(table.name()).append('\n');
                append(table, text);
            }
        }
        List<String> names = result.tables().stream().map(Table::name).toList();
        return text + "\n  Tables: " + String.join(", ", names) + "\n";
    }

    private static void append(Table table, StringBuilder text) {
        int rows = Math.min(table.rows(), MOST_ROWS);
        List<StringBuilder> lines =
                Stream.generate(() -> new StringBuilder("  ")).limit(rows + 1L).toList();
        for (String name : table.summary()) {
            Column column = table.column(name);
            List<String> cells = Stream.concat(
                            Stream.of(column.header()), IntStream.range(0, rows).mapToObj(column::display))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int i = 0; i <= rows; i++) {
                String padding = " ".repeat(width - cells.get(i).length());
                lines.get(i)
                        .append("  ")
                        .append(column instanceof Column.Texts ? cells.get(i) + padding : padding + cells.get(i));
            }
        }
        lines.forEach(line -> text.append(line.toString().stripTrailing()).append('\n'));
        if (rows < table.rows()) {
            text.append("    and " + Wording.count(table.rows() - rows, "more row") + "\n");
        }
    }
}
