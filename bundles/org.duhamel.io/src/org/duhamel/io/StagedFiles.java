package org.duhamel.io;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.duhamel.analysis.export.Document;
import org.duhamel.model.problem.FileIdentity;

/**
 * Writes a set of files whole or not at all. Each is first written beside its place under another name, and all are
 * moved into place only when the last is complete.
 */
public final class StagedFiles implements AutoCloseable {
    private final Map<Path, Path> staged = new LinkedHashMap<>();
    private final List<Path> obsolete = new ArrayList<>();

    /** Sets these files apart from those of other writers, and from what a kill has left. */
    private final String suffix =
            "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".partial";

    /** A link to a folder is followed. A link that has the file's own name is replaced, and its target left alone. */
    public void add(Path file, Document.Content content) throws IOException {
        Path place = place(file);
        Files.createDirectories(place.getParent());
        if (Files.isDirectory(place)) {
            throw new FileSystemException(file.toString(), null, "a folder has this name");
        }
        Path partial = place.resolveSibling("." + place.getFileName() + suffix);
        if (Files.exists(partial)) {
            throw new FileSystemException(
                    file.toString(), null, "another result goes to the same file, by a link or in other letter case");
        }
        staged.put(partial, place);
        try (FileOutputStream stream = new FileOutputStream(partial.toFile())) {
            OutputStream buffered = new BufferedOutputStream(stream, 1 << 16);
            content.writeTo(buffered);
            buffered.flush();
            stream.getFD().sync();
        }
    }

    private static Path place(Path file) {
        return FileIdentity.realPath(file.toAbsolutePath().getParent()).resolve(file.getFileName());
    }

    /** Has a file of an earlier run removed, since it would pass for a result of this one. */
    public void remove(Path file) {
        obsolete.add(place(file));
    }

    /** Removal comes first, since a link may give an obsolete file and a new one the same place. */
    public void commit() throws IOException {
        for (Path file : obsolete) {
            if (Files.isRegularFile(file)) {
                Files.deleteIfExists(file);
            }
        }
        for (Map.Entry<Path, Path> file : staged.entrySet()) {
            Files.move(file.getKey(), file.getValue(), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        for (Path partial : staged.keySet()) {
            Files.deleteIfExists(partial);
        }
    }
}
