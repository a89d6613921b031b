package org.duhamel.ui.saving;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;

/**
 * Text that is not saved, as a recovery copy holds it: three lines of header, an empty one, and the text, in UTF-8.
 *
 * @param file where it belongs
 * @param base what that file held before the edits
 */
record Draft(Path file, Checksum base, String text) {
    private static final String HEADER = "Duhamel recovery copy, format 1";

    byte[] encode() {
        return String.join("\n", HEADER, file.toUri().toString(), base.digits(), "", text)
                .getBytes(StandardCharsets.UTF_8);
    }

    static Draft decode(byte[] bytes) throws IOException {
        String[] parts = new String(bytes, StandardCharsets.UTF_8).split("\n", 5);
        if (parts.length < 5 || !HEADER.equals(parts[0])) {
            throw new IOException("it is damaged, or comes from a later version of Duhamel");
        }
        try {
            return new Draft(Path.of(URI.create(parts[1])), new Checksum(parts[2]), parts[4]);
        } catch (IllegalArgumentException | FileSystemNotFoundException e) {
            throw new IOException("it names no file", e);
        }
    }
}
