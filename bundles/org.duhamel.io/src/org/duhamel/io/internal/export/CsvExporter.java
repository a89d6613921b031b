package org.duhamel.io.internal.export;

import java.io.IOException;
import java.io.Writer;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.result.Table;
import org.duhamel.io.CsvTables;

/** Each table as CSV. */
public final class CsvExporter extends TableExporter {
    @Override
    void write(Calculation calculation, Calculation.Outcome outcome, Table table, Writer out) throws IOException {
        CsvTables.write(table, out);
    }
}
