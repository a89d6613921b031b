package org.duhamel.io.internal.matrix;

import java.util.Optional;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.StoredMatrix;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;

/**
 * One matrix of a Nastran OUTPUT4 file, whether in text or in binary. After a header come its columns, each with its
 * number, its first row and a count of words. A first row of zero means that the column holds strings of neighbouring
 * entries, each with a length and a row of its own. A column beyond the last ends the matrix.
 */
final class Op4Matrix {
    /**
     * A string's one word holds its row below this, and its length in multiples of it. Larger matrices use two words.
     */
    static final int PACKED = 65_536;

    private static final int DIAGONAL = 3;
    private static final int IDENTITY = 8;

    private final Entries entries;
    private final String name;
    private final int form;
    private final int type;
    private final boolean big;

    /** @param header columns, rows, form and type. Negative rows mark the two-word strings. */
    Op4Matrix(Entries entries, double[] header, String name, int line) throws RecordException {
        if (!Numerals.isWhole(header[3], 1, 4)) {
            throw new RecordException(
                    line,
                    "the header of a matrix belongs here, with a type from 1 to 4. The file is damaged: write it again.");
        }
        entries.start(Math.abs(header[1]), header[0], line);
        this.entries = entries;
        this.name = name.replaceAll("[\\s\\p{Cc}]", "");
        form = (int) header[2];
        type = (int) header[3];
        big = header[1] < 0 || header[1] >= PACKED;
    }

    boolean isBig() {
        return big;
    }

    boolean isDouble() {
        return type % 2 == 0;
    }

    boolean isEnd(double column) {
        return column > entries.columns();
    }

    /** The entries of a complex matrix are only passed over. */
    void add(double row, double column, double value, int line) throws RecordException {
        if (type <= 2) {
            entries.add(row, column, value, line);
        }
    }

    RecordException damaged(int line) {
        return new RecordException(
                line,
                "the matrix " + Numerals.quote(name)
                        + " does not hold the entries that it announces. The file is cut short or damaged: write or copy it again.");
    }

    /** A diagonal matrix may be stored as one column, and an identity as none. */
    StoredMatrix stored() {
        SparseMatrix matrix = entries.build();
        SparseMatrix whole = form == DIAGONAL && matrix.columns() == 1
                ? SparseMatrix.diagonal(Vectors.of(matrix.rows(), i -> matrix.get(i, 0)))
                : form == IDENTITY && matrix.isZero()
                        ? SparseMatrix.diagonal(Vectors.of(matrix.rows(), _ -> 1))
                        : matrix;
        return new StoredMatrix(name, type <= 2 ? Optional.of(whole) : Optional.empty());
    }
}
