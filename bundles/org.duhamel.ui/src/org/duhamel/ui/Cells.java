package org.duhamel.ui;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.duhamel.analysis.result.Column;
import org.duhamel.model.problem.Wording;
import org.eclipse.swt.dnd.TextTransfer;

/**
 * Columns as a spreadsheet takes them from the clipboard: parted by tabs, in full precision, with the locale's decimal
 * mark.
 */
public final class Cells {
    /** The most that a spreadsheet holds, less the header. */
    public static final int MOST_ROWS = 1_048_575;

    private Cells() {}

    /** A column that is too short for a row leaves its cell empty. */
    public static String of(List<Column> columns, int[] rows) {
        char mark = DecimalFormatSymbols.getInstance().getDecimalSeparator();
        StringBuilder text = new StringBuilder(
                columns.stream().map(column -> inert(column.header())).collect(Collectors.joining("\t")));
        for (int row : rows) {
            text.append(System.lineSeparator());
            for (int k = 0; k < columns.size(); k++) {
                text.append(k == 0 ? "" : "\t")
                        .append(row < columns.get(k).size() ? cell(columns.get(k), row, mark) : "");
            }
        }
        return text.append(System.lineSeparator()).toString();
    }

    private static String cell(Column column, int row, char mark) {
        if (column instanceof Column.Numbers(var _, var _, double[] values)) {
            String digits = Double.isNaN(values[row]) ? "" : Double.toString(values[row]);
            return digits.replaceFirst("\\.0$", "").replace('.', mark);
        }
        return inert(column.display(row));
    }

    /** Keeps a text from starting a formula or ending its cell. */
    private static String inert(String text) {
        return text.replaceAll("[\\t\\r\\n]", " ").replaceFirst("^(?=\\s*[=+\\-@\"])", "'");
    }

    /** Copies in the background, or says why not. */
    public static void copy(Background background, long rows, Supplier<String> text) {
        if (rows > MOST_ROWS) {
            Views.complain("A spreadsheet holds " + Wording.count(MOST_ROWS + 1, "row")
                    + ", which is too few for these. Export them as CSV.");
        } else {
            background.run(_ -> text.get(), made -> Views.copy(made, TextTransfer.getInstance()), Views::complain);
        }
    }
}
