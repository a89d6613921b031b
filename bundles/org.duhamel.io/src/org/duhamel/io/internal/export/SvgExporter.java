package org.duhamel.io.internal.export;

import org.duhamel.analysis.export.Document;
import org.duhamel.analysis.result.Chart;
import org.duhamel.scene.sheet.Sheets;
import org.duhamel.scene.sheet.Svg;

/** Each chart as SVG. */
public final class SvgExporter extends ChartExporter {
    @Override
    Document document(String path, Chart chart) {
        String declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
        return Document.text(path, out -> out.append(declaration).append(Svg.of(Sheets.of(chart))));
    }
}
