package org.duhamel.model.value;

import java.util.Objects;
import java.util.StringTokenizer;
import org.duhamel.model.problem.Limits;
import org.duhamel.numerics.SparseMatrix;

/** A matrix as XMI holds it: its rows and columns, and then the row, column and value of each entry, from 0. */
public final class MatrixText {
    private MatrixText() {}

    public static String format(SparseMatrix matrix) {
        StringBuilder text = new StringBuilder(matrix.rows() + " " + matrix.columns());
        matrix.forEach((i, j, value) ->
                text.append(' ').append(i).append(' ').append(j).append(' ').append(value));
        return text.toString();
    }

    /** @throws RuntimeException if the text is no such matrix */
    public static SparseMatrix parse(String text) {
        StringTokenizer words = new StringTokenizer(text);
        int rows = Objects.checkIndex(Integer.parseInt(words.nextToken()), Limits.ENTRIES + 1);
        int columns = Objects.checkIndex(Integer.parseInt(words.nextToken()), Limits.ENTRIES + 1);
        SparseMatrix.Builder matrix = new SparseMatrix.Builder(rows, columns);
        while (words.hasMoreTokens()) {
            matrix.add(
                    Integer.parseInt(words.nextToken()),
                    Integer.parseInt(words.nextToken()),
                    Double.parseDouble(words.nextToken()));
        }
        return matrix.build();
    }
}
