package org.duhamel.io.internal.binary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.duhamel.analysis.record.MatrixFileReader;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.StoredMatrix;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;

/** Matrices in NumPy's and MATLAB's files. */
public final class ArrayMatrixReader implements MatrixFileReader {
    @Override
    public boolean recognises(RecordFile file) {
        return ArrayFiles.recognises(file);
    }

    @Override
    public List<StoredMatrix> read(RecordFile file) throws RecordException {
        List<Variable> variables = ArrayFiles.variables(file);
        List<StoredMatrix> matrices = new ArrayList<>();
        for (Variable variable : variables) {
            switch (variable) {
                case Variable.Dense dense
                when dense.rows() > 0 && dense.columns() > 0 -> matrices.add(finite(dense, matrix(dense)));
                case Variable.Sparse sparse -> matrices.add(finite(sparse, sparse.matrix()));
                case Variable.Complex complex -> matrices.add(new StoredMatrix(complex.name(), Optional.empty()));
                default -> {}
            }
        }
        if (matrices.isEmpty()) {
            throw ArrayFiles.lacking("matrix", variables);
        }
        return matrices;
    }

    private static SparseMatrix matrix(Variable.Dense dense) throws RecordException {
        if (Math.max(dense.rows(), dense.columns()) > Limits.ENTRIES) {
            throw new RecordException(
                    0,
                    dense.label() + " is beyond the limit of " + Wording.count(Limits.ENTRIES, "row")
                            + " or columns. Save the matrix in a file of its own.");
        }
        SparseMatrix.Builder matrix = new SparseMatrix.Builder(dense.rows(), dense.columns());
        for (int i = 0; i < dense.rows() * dense.columns(); i++) {
            matrix.add(i % dense.rows(), i / dense.rows(), dense.entries().applyAsDouble(i));
        }
        return matrix.build();
    }

    private static StoredMatrix finite(Variable variable, SparseMatrix matrix) throws RecordException {
        if (BinarySeries.firstGap(matrix.times(Vectors.of(matrix.columns(), _ -> 1))) > 0) {
            throw new RecordException(
                    0,
                    variable.label()
                            + " has an entry that is no finite number. Correct it, or save the matrices without it.");
        }
        return new StoredMatrix(variable.name(), Optional.of(matrix));
    }
}
