package org.duhamel.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Vectors;

/** The numbers of a sheet or of a file of plain columns, and the rows of text above them. */
final class Grid {
    private final char point;
    private final List<String> header = new ArrayList<>();
    private double[] values = new double[1024];
    private int[] lineOf = new int[256];
    private int count;
    private int rows;
    private int columns;
    private int shortRow;

    Grid(char point) {
        this.point = point;
    }

    /** Takes the next line. Text is a header until the numbers start, and a fault after that. */
    void add(int line, String text, List<String> cells) throws RecordException {
        if (cells.isEmpty()) {
            return;
        }
        if (isComment(cells.getFirst()) || rows == 0 && isHeader(cells)) {
            if (rows == 0) {
                header.add(text.strip().replaceFirst("^(#+|%+(?!g)|//|!)\\s*", ""));
            }
            return;
        }
        if (shortRow > 0 || rows > 0 && cells.size() > columns) {
            throw new RecordException(
                    shortRow > 0 ? shortRow : line,
                    "this row has another number of values than the " + columns
                            + " of the first. Fill in or remove the odd cells, or the rows above the data that hold only numbers.");
        }
        if (rows >= Limits.SAMPLES) {
            throw new RecordException(
                    line,
                    "there are more than the limit of " + Wording.count(Limits.SAMPLES, "row") + ". Split the file.");
        }
        columns = rows == 0 ? cells.size() : columns;
        shortRow = cells.size() < columns ? line : 0;
        values = count + cells.size() > values.length ? Arrays.copyOf(values, 2 * (count + cells.size())) : values;
        lineOf = rows == lineOf.length ? Arrays.copyOf(lineOf, 2 * rows) : lineOf;
        lineOf[rows++] = line;
        for (String cell : cells) {
            values[count] = Numerals.parse(cell, point);
            if (Double.isNaN(values[count++])) {
                throw cell.matches("[-+]?\\d[\\d.,' ]*")
                        ? new RecordException(
                                line,
                                "'" + cell + "' has a thousands separator, or "
                                        + "the file mixes decimal points and commas. Save the numbers with one decimal mark and no grouping.")
                        : Numerals.notANumber(line, cell);
            }
        }
    }

    private static boolean isComment(String cell) {
        return cell.startsWith("#") && !cell.matches("#[A-Z/0]+[!?]?")
                || cell.startsWith("%")
                || cell.startsWith("//")
                || cell.startsWith("!");
    }

    /**
     * A row that starts with a number and goes on with a gap or an error mark is data, and must not be skipped as a
     * title.
     */
    private boolean isHeader(List<String> cells) {
        return cells.stream()
                .anyMatch(cell -> Double.isNaN(Numerals.parse(cell, point))
                        && !cell.isEmpty()
                        && !cell.matches("(?i)#[A-Z/0]+[!?]?|n/?a|nan|null|[-+]?inf|-|[-+]?\\d[\\d.,' ]*"));
    }

    List<String> header() {
        return header;
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    int line(int row) {
        return lineOf[row];
    }

    /** The line of a last row that is shorter than the others, or zero. */
    int shortRow() {
        return shortRow;
    }

    /** A column, over the rows that have it. */
    double[] column(int column) {
        return Vectors.of((count - column + columns - 1) / columns, row -> values[row * columns + column]);
    }

    /** All values, row after row. */
    double[] all() {
        return Arrays.copyOf(values, count);
    }
}
