package org.duhamel.io.internal.export;

import org.duhamel.analysis.export.Document;
import org.duhamel.analysis.result.Chart;
import org.duhamel.scene.sheet.Png;
import org.duhamel.scene.sheet.Sheets;

/** Each chart as PNG. */
public final class PngExporter extends ChartExporter {
    @Override
    Document document(String path, Chart chart) {
        return new Document(path, out -> Png.write(Sheets.of(chart), out));
    }
}
