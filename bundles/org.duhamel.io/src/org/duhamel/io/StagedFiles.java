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
import org.duhamel.analysis.export.Document;

/**
 * Writes a set of files whole or not at all. Each is first written beside its place under another name, and all are
 * moved into place only when the last is complete.
 */
public final class StagedFiles implements AutoCloseable {
    private final Map<Path, Path> staged = new LinkedHashMap<>();
    private final List<Path> obsolete = new ArrayList<>();

    public void add(Path file, Document.Content content) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "a folder has this name");
        }
        Path partial = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
        staged.put(partial, file);
        try (FileOutputStream stream = new FileOutputStream(partial.toFile())) {
            OutputStream buffered = new BufferedOutputStream(stream, 1 << 16);
            content.writeTo(buffered);
            buffered.flush();
            stream.getFD().sync();
        }
    }

    /** Has a file of an earlier run removed, since it would pass for a result of this one. */
    public void remove(Path file) {
        obsolete.add(file);
    }

    public void commit() throws IOException {
        for (Map.Entry<Path, Path> file : staged.entrySet()) {
            Files.move(file.getKey(), file.getValue(), StandardCopyOption.ATOMIC_MOVE);
        }
        for (Path file : obsolete) {
            Files.deleteIfExists(file);
        }
    }

    @Override
    public void close() throws IOException {
        for (Path partial : staged.keySet()) {
            Files.deleteIfExists(partial);
        }
    }
}
