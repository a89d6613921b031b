package org.duhamel.analysis.export;

import java.util.List;

/**
 * A format of results, as the extension point {@code org.duhamel.analysis.exporters} contributes it. It only says what
 * the files hold. Its caller decides where they go, and writes them whole or not at all.
 */
public interface Exporter {
    /** The files for some results; none if they hold nothing that suits the format. */
    List<Document> documents(Calculation calculation);
}
