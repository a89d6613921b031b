package org.duhamel.io.internal.columns;

import java.util.List;
import java.util.Optional;
import org.duhamel.analysis.record.MatrixFileReader;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.StoredMatrix;
import org.duhamel.numerics.SparseMatrix;

/** A matrix as plain columns of text, a row to a line. Titles above it and labels beside it are passed over. */
public final class GridMatrixReader implements MatrixFileReader {
    @Override
    public boolean recognises(RecordFile file) {
        return ColumnsReader.isText(file);
    }

    @Override
    public List<StoredMatrix> read(RecordFile file) throws RecordException {
        Grid grid = Dialect.of(file.text(), false).read(file.text());
        double[] entries = grid.all();
        if (!grid.isFull()) {
            throw grid.missing(grid.rows() - 1);
        }
        SparseMatrix.Builder matrix = new SparseMatrix.Builder(grid.rows(), grid.columns());
        for (int k = 0; k < entries.length; k++) {
            matrix.add(k / grid.columns(), k % grid.columns(), entries[k]);
        }
        return List.of(new StoredMatrix("", Optional.of(matrix.build())));
    }
}
