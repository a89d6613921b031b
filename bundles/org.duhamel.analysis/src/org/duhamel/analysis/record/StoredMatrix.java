package org.duhamel.analysis.record;

import java.util.List;
import java.util.Optional;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.SparseMatrix;

/**
 * One matrix of a file.
 *
 * @param name empty where the format has no names
 * @param real empty for a complex matrix
 */
public record StoredMatrix(String name, Optional<SparseMatrix> real) {
    /** The matrix with a name, in any letter case, or with no name the only one. */
    public static SparseMatrix pick(List<StoredMatrix> matrices, Optional<String> name) throws RecordException {
        List<StoredMatrix> matching = matrices.stream()
                .filter(matrix -> name.isEmpty()
                        || matrix.name.equalsIgnoreCase(name.get().strip()))
                .toList();
        List<String> names =
                matrices.stream().map(matrix -> "\"" + matrix.name + "\"").toList();
        if (matching.size() != 1) {
            throw new RecordException(
                    0,
                    matrices.size() == 1 && matrices.getFirst().name.isEmpty()
                            ? "its matrix has no name. Give read() the path alone."
                            : name.isEmpty()
                                    ? "it holds " + Wording.all(names) + ". Name one, as in read(\"...\", "
                                            + names.getFirst() + ")."
                                    : matching.isEmpty()
                                            ? "it holds no matrix \"" + name.get() + "\". Use " + Wording.either(names)
                                                    + "."
                                            : "it holds " + matching.size() + " matrices called \"" + name.get()
                                                    + "\". Write them under different names.");
        }
        StoredMatrix found = matching.getFirst();
        return found.real.orElseThrow(
                () -> new RecordException(
                        0,
                        (found.name.isEmpty() ? "its matrix" : "\"" + found.name + "\"")
                                + " is complex, and only real matrices can be used. Write its real part as a matrix of its own."));
    }
}
