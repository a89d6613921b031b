package org.duhamel.analysis.export;

import java.util.concurrent.Callable;

/**
 * What an exporter declares about itself.
 *
 * @param name the word after {@code --format}, and the extension of its files
 * @param label a few words for a menu
 * @param plugin the bundle that contributes it
 * @param factory makes its implementation, loading the class only then
 */
public record ExportFormat(String name, String label, Per per, String plugin, Callable<Exporter> factory) {
    /** What each file holds. */
    public enum Per {
        TABLE,
        CHART,
        MODEL
    }
}
