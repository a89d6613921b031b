package org.duhamel.ui.saving;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.TextFiles;

/** Tells texts apart. A file's time cannot: a touch changes it, and some programs keep it when they write. */
record Checksum(String digits) {
    static Checksum of(String text) {
        return new Checksum(
                UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString());
    }

    /**
     * The checksums of a file, decoded in the encoding that its bytes suggest, and in the one that an
     * editor uses. None if it cannot be read.
     */
    static Set<Checksum> of(Path file, Charset used) {
        try {
            byte[] bytes = TextFiles.read(file, Limits.DATA_FILE);
            return Set.copyOf(List.of(of(TextFiles.decode(bytes)), of(new String(bytes, used))));
        } catch (IOException _) {
            return Set.of();
        }
    }
}
