package org.duhamel.model.eval;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.duhamel.numerics.SparseMatrix;

/** Gives {@code read(…)} its matrices. The formats are known further up, where plugins are. */
@FunctionalInterface
public interface MatrixFiles {
    /**
     * @param name which of the file's matrices, if the call names one
     * @throws IOException with a message fit for the user, which starts with the file and the line
     */
    SparseMatrix matrix(Path file, Optional<String> name) throws IOException;
}
