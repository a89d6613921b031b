package org.duhamel.io.internal.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.export.Document;
import org.duhamel.analysis.export.Exporter;
import org.duhamel.analysis.result.Chart;

/** A format with a file for each chart, named after its title, in the folder of its analysis. */
abstract class ChartExporter implements Exporter {
    private static final int LONGEST_NAME = 60;

    @Override
    public List<Document> documents(Calculation calculation) {
        List<Document> documents = new ArrayList<>();
        for (Calculation.Outcome outcome : calculation.outcomes()) {
            Set<String> taken = new HashSet<>();
            for (Chart chart : outcome.result().charts()) {
                String stem = stem(chart.title());
                String name = stem;
                for (int copy = 2; !taken.add(name); copy++) {
                    name = stem + "_" + copy;
                }
                documents.add(document(outcome.name() + "/" + name, chart));
            }
        }
        return documents;
    }

    private static String stem(String title) {
        String words = title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .replace(' ', '_');
        return words.isEmpty() ? "chart" : words.replaceFirst("(.{" + LONGEST_NAME + "}).+", "$1");
    }

    abstract Document document(String path, Chart chart);
}
