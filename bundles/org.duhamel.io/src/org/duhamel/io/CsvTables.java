package org.duhamel.io;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.duhamel.analysis.result.Column;
import org.duhamel.analysis.result.Table;

/** Writes tables as CSV, at full precision. */
public final class CsvTables {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private CsvTables() {}

    public static void write(Table table, Appendable out) throws IOException {
        StringBuilder line = new StringBuilder();
        List<Column> columns = table.columns();
        for (int row = -1; row < table.rows(); row++) {
            line.setLength(0);
            for (int c = 0; c < columns.size(); c++) {
                if (row >= 0 && columns.get(c) instanceof Column.Numbers numbers) {
                    appendNumber(line.append(c == 0 ? "" : ","), numbers.values()[row]);
                } else {
                    Column column = columns.get(c);
                    FORMAT.print(inert(row < 0 ? column.header() : column.display(row)), line, c == 0);
                }
            }
            out.append(line.append('\n'));
        }
    }

    /** A spreadsheet runs a cell that starts like a formula, unless an apostrophe leads it. */
    private static String inert(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** The shortest digits that read back as the same number. */
    private static void appendNumber(StringBuilder line, double value) {
        if (Double.isInfinite(value)) {
            line.append(value > 0 ? "inf" : "-inf");
        } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            line.append((long) value);
        } else if (!Double.isNaN(value)) {
            line.append(value);
        }
    }
}
