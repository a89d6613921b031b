package org.duhamel.analysis.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * One file of an export.
 *
 * @param path from the folder of the export, with / between folders and without the format's extension
 */
public record Document(String path, Content content) {
    /** Writes the bytes of a file. */
    @FunctionalInterface
    public interface Content {
        /** @throws IOException with a message fit for the user, also where the format cannot hold the content */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes the characters of a file. */
    @FunctionalInterface
    public interface Characters {
        /** Writes the text. The caller flushes and closes the writer. */
        void writeTo(Writer out) throws IOException;
    }

    /** A file of text in UTF-8. */
    public static Document text(String path, Characters characters) {
        return new Document(path, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            characters.writeTo(writer);
            writer.flush();
        });
    }
}
