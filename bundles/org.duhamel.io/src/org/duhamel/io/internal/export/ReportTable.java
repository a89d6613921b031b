package org.duhamel.io.internal.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.duhamel.analysis.result.Column;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.problem.Wording;

/** A table as it fits a printed page: a wide one in several parts, and of a long one only the start. */
final class ReportTable {
    private static final int MOST_ROWS = 200;
    private static final int ROWS_OF_LONG = 10;
    private static final int MOST_PARTS = 4;

    /** The characters across a page. */
    private static final int PAGE = 104;

    private ReportTable() {}

    static void write(Table table, Html html) throws IOException {
        int most = table.summary().isEmpty() ? MOST_ROWS : 5 * MOST_ROWS;
        int rows = table.rows() <= most ? table.rows() : table.summary().isEmpty() ? ROWS_OF_LONG : most;
        List<Column> columns = table.columns();
        boolean hasUnits = !table.inRowUnit().isEmpty()
                && columns.size() > 2
                && "unit".equals(columns.get(1).name());
        List<Column> leading = columns.subList(0, hasUnits ? 2 : 1);
        int next = leading.size();
        int mostParts = table.summary().isEmpty() ? MOST_PARTS : Integer.MAX_VALUE;
        for (int part = 0; part == 0 || next < columns.size() && part < mostParts; part++) {
            List<Column> shown = new ArrayList<>(leading);
            int width = leading.stream().mapToInt(column -> width(column, rows)).sum();
            for (; next < columns.size(); next++) {
                width += width(columns.get(next), rows);
                if (width > PAGE && shown.size() > leading.size()) {
                    break;
                }
                shown.add(columns.get(next));
            }
            write(table.name() + (part > 0 ? ", continued" : ""), shown, rows, html);
        }
        StringJoiner part = new StringJoiner(" and ", "Shown are the first ", ". An export as CSV or XLSX holds all.");
        if (rows < table.rows()) {
            part.add(rows + " of " + Wording.count(table.rows(), "row"));
        }
        if (next < columns.size()) {
            part.add(next + " of " + Wording.count(columns.size(), "column"));
        }
        if (rows < table.rows() || next < columns.size()) {
            html.element("p class=\"aside\"", part.toString());
        }
    }

    private static int width(Column column, int rows) {
        IntStream lengths =
                IntStream.range(0, rows).map(row -> column.display(row).length());
        return 3 + lengths.reduce(Math.min(column.name().length(), 24), Math::max);
    }

    private static String kind(Column column) {
        return column instanceof Column.Texts ? " class=\"text\"" : "";
    }

    private static void write(String caption, List<Column> columns, int rows, Html html) throws IOException {
        html.markup(rows <= 25 ? "<table class=\"short\">" : "<table>")
                .element("caption", caption)
                .markup("<thead><tr>");
        for (Column column : columns) {
            html.markup("<th" + kind(column) + ">").element("div", column.name());
            if (column instanceof Column.Numbers numbers && !numbers.unit().isEmpty()) {
                html.element("div class=\"unit\"", "[" + numbers.unit() + "]");
            }
            html.markup("</th>");
        }
        html.markup("</tr></thead><tbody>\n");
        for (int row = 0; row < rows; row++) {
            html.markup("<tr>");
            for (Column column : columns) {
                html.element("td" + kind(column), column.display(row));
            }
            html.markup("</tr>\n");
        }
        html.markup("</tbody></table>\n");
    }
}
