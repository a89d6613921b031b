package org.duhamel.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.model.problem.FileIdentity;
import org.duhamel.model.problem.Source;

/** The files that a calculation came from, which nothing may replace or remove: the model, and all that it reads. */
public final class SourceFiles {
    private final Map<FileIdentity, Path> files = new HashMap<>();

    public SourceFiles(Calculation calculation) {
        calculation.inputs().forEach(input -> add(input.path()));
        Source model = calculation.source();
        // The source of a model that came from a file is named by its path, or by the last part of that.
        File named = new File(model.folder().toAbsolutePath().toFile(), new File(model.name()).getName());
        if (named.isFile()) {
            add(named.toPath());
        }
    }

    private void add(Path file) {
        files.putIfAbsent(FileIdentity.of(file), file);
    }

    boolean contains(Path file) {
        return files.containsKey(FileIdentity.of(file));
    }

    /** @throws IOException with a message fit for the user, if a path leads to one of these files */
    public void refuse(Path target) throws IOException {
        Path source = files.get(FileIdentity.of(target));
        if (source != null) {
            String alias = source.equals(target.toAbsolutePath()) ? "" : ", as " + source;
            throw new IOException("Nothing is written to " + target + ", since the model reads this file" + alias
                    + ". Choose another folder or name.");
        }
    }
}
