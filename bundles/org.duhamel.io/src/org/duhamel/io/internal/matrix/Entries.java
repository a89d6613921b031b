package org.duhamel.io.internal.matrix;

import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.SparseMatrix;

/** Collects the entries of the matrices in one file, and checks each against the size that its header states. */
final class Entries {
    private SparseMatrix.Builder matrix = new SparseMatrix.Builder(0, 0);
    private int rows;
    private int columns;
    private long claimed;

    /** Starts a matrix. A size beyond the limit is refused before anything is allocated for it. */
    void start(double rowCount, double columnCount, int line) throws RecordException {
        claimed += (long) Math.min(Math.max(rowCount, columnCount), Integer.MAX_VALUE);
        if (!Numerals.isWhole(rowCount, 1, Limits.ENTRIES)
                || !Numerals.isWhole(columnCount, 1, Limits.ENTRIES)
                || claimed > 4L * Limits.ENTRIES) {
            throw new RecordException(
                    line,
                    "the header claims " + Wording.number(rowCount, 12) + " rows and " + Wording.number(columnCount, 12)
                            + " columns, and a matrix has from 1 to the limit of "
                            + Wording.count(Limits.ENTRIES, "row") + " or columns. Check the header.");
        }
        rows = (int) rowCount;
        columns = (int) columnCount;
        matrix = new SparseMatrix.Builder(rows, columns);
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    /** Rows and columns count from 1. Entries in the same place add up. */
    void add(double row, double column, double value, int line) throws RecordException {
        if (!Numerals.isWhole(row, 1, rows) || !Numerals.isWhole(column, 1, columns) || !Double.isFinite(value)) {
            throw new RecordException(
                    line,
                    "the entry at row " + Wording.number(row, 12) + ", column " + Wording.number(column, 12)
                            + (Double.isFinite(value)
                                    ? " lies outside a matrix of " + rows + " by " + columns + ", which counts from 1."
                                    : " is not a finite number.")
                            + " Correct it, or write the file again.");
        }
        matrix.add((int) row - 1, (int) column - 1, value);
    }

    SparseMatrix build() {
        return matrix.build();
    }
}
