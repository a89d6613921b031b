package org.duhamel.io.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.export.Document;
import org.duhamel.analysis.export.Exporter;
import org.duhamel.analysis.result.Table;

/** A format with a file {@code ANALYSIS/TABLE} for each table. */
abstract class TableExporter implements Exporter {
    @Override
    public List<Document> documents(Calculation calculation) {
        return calculation.outcomes().stream()
                .flatMap(outcome -> outcome.result().tables().stream()
                        .filter(this::suits)
                        .map(table -> Document.text(
                                outcome.name() + "/" + table.name(), out -> write(calculation, outcome, table, out))))
                .toList();
    }

    boolean suits(Table table) {
        return true;
    }

    abstract void write(Calculation calculation, Calculation.Outcome outcome, Table table, Writer out)
            throws IOException;
}
