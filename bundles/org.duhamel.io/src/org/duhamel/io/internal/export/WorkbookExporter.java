package org.duhamel.io.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.export.Document;
import org.duhamel.analysis.export.Exporter;
import org.duhamel.analysis.result.Column;
import org.duhamel.analysis.result.Table;
import org.duhamel.io.Product;
import org.duhamel.model.problem.Wording;

/** One XLSX workbook with a sheet for each table. Text is stored as text, so none of it runs as a formula. */
public final class WorkbookExporter implements Exporter {
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_TEXT = 32_767;
    private static final int ROWS_HELD = 1000;

    @Override
    public List<Document> documents(Calculation calculation) {
        return calculation.outcomes().stream()
                        .allMatch(outcome -> outcome.result().tables().isEmpty())
                ? List.of()
                : List.of(new Document(calculation.name(), out -> write(calculation, out)));
    }

    private static void write(Calculation calculation, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Duhamel", Product.VERSION.replaceFirst("\\.\\d+$", ""));
        Set<String> taken = new HashSet<>(Set.of("history"));
        for (Calculation.Outcome outcome : calculation.outcomes()) {
            for (Table table : outcome.result().tables()) {
                if (table.rows() >= Worksheet.MAX_ROWS || table.columns().size() > Worksheet.MAX_COLS) {
                    throw new IOException("The table '" + table.name() + "' is larger than a sheet, which holds "
                            + Wording.count(Worksheet.MAX_ROWS, "row") + " and "
                            + Wording.count(Worksheet.MAX_COLS, "column")
                            + ". Export it as CSV, or ask for a longer step.");
                }
                write(table, book.newWorksheet(name(outcome.name(), table.name(), taken)));
            }
        }
        book.finish();
    }

    /**
     * Excel allows a sheet's name 31 characters and no brackets, ignores their case, and keeps "History" for itself.
     */
    private static String name(String analysis, String table, Set<String> taken) {
        String owner = analysis.replace('[', '(').replace(']', ')');
        for (int copy = 1; ; copy++) {
            String tail = cut(table, LONGEST_NAME - 10) + (copy > 1 ? " " + copy : "");
            String name = (cut(owner, LONGEST_NAME - 1 - tail.length()) + " " + tail).strip();
            if (taken.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }

    private static String cut(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length);
    }

    private static void write(Table table, Worksheet sheet) throws IOException {
        List<Column> columns = table.columns();
        sheet.freezePane(1, 1);
        for (int c = 0; c < columns.size(); c++) {
            Column column = columns.get(c);
            int longest = column instanceof Column.Texts texts
                    ? texts.values().stream().mapToInt(String::length).max().orElse(0)
                    : 0;
            sheet.width(c, Math.clamp(Math.max(longest, column.header().length()) + 3, 13, 60));
            sheet.value(0, c, cut(column.header(), LONGEST_TEXT));
            String alignment = column instanceof Column.Texts ? "left" : "right";
            sheet.style(0, c).bold().horizontalAlignment(alignment).set();
        }
        for (int row = 0; row < table.rows(); row++) {
            for (int c = 0; c < columns.size(); c++) {
                if (columns.get(c) instanceof Column.Numbers numbers && Double.isFinite(numbers.values()[row])) {
                    sheet.value(row + 1, c, numbers.values()[row]);
                } else if (!columns.get(c).display(row).isEmpty()) {
                    sheet.value(row + 1, c, cut(columns.get(c).display(row), LONGEST_TEXT));
                }
            }
            if (row % ROWS_HELD == ROWS_HELD - 1 && row + 1 < table.rows()) {
                sheet.flush();
            }
        }
        sheet.finish();
    }
}
