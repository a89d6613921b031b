package org.duhamel.io.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.MemoryCheck;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Memory;

/**
 * The numbers of a sheet or of a file of plain columns. The first rows are held until they show the {@link Layout}.
 * From there on, text among the numbers is a fault.
 */
final class Grid {
    private static final int SAMPLE_ROWS = 1000;
    private static final int SAMPLE_CELLS = 20_000;
    private static final int MOST_GAPS = Limits.SAMPLES / 5;

    private final boolean positional;
    private final List<Row> held = new ArrayList<>();
    private final Map<Integer, Clock> clocks = new HashMap<>();
    private int heldRows;
    private int heldCells;
    private Layout layout = new Layout(List.of(), new int[0], 0, new BitSet());
    private double[] values = new double[1024];
    private int[] lineOf = new int[256];
    private int rows;
    private int gaps;
    private int cellsInRow;

    /** @param positional whether an empty cell keeps its place, as it does not between blanks */
    Grid(boolean positional) {
        this.positional = positional;
    }

    void add(Row row) throws RecordException {
        if (row.isEmpty()) {
            return;
        }
        if (columns() > 0) {
            take(row);
            return;
        }
        if (row.isComment()) {
            if (held.size() - heldRows < SAMPLE_ROWS) {
                held.add(row);
            }
            return;
        }
        held.add(row);
        heldCells += row.cells().size();
        if (++heldRows >= SAMPLE_ROWS || heldCells >= SAMPLE_CELLS && heldRows >= 8) {
            finish();
        }
    }

    /** Takes the rows that are still held. */
    void finish() throws RecordException {
        if (columns() == 0) {
            layout = Layout.of(held);
            Row first = held.get(layout.header().size());
            cellsInRow = first.cells().size();
            IntStream.range(0, columns())
                    .filter(c -> Clock.reads(first.cell(layout.positions()[c])))
                    .forEach(c -> clocks.put(c, new Clock()));
            for (Row row : held.subList(layout.header().size(), held.size())) {
                take(row);
            }
            held.clear();
        }
    }

    /** How many numbers a row has, where it has nothing else; zero otherwise, and until that is known. */
    int plainWidth() {
        return columns() > 0 && layout.positions()[columns() - 1] == columns() - 1 && clocks.isEmpty() ? columns() : 0;
    }

    private void take(Row row) throws RecordException {
        int[] positions = layout.positions();
        int width = Math.min(layout.aside(), row.cells().size());
        if (row.isComment()
                || row.cell(positions[0]).isEmpty()
                        && IntStream.range(0, width)
                                .allMatch(c -> row.cell(c).isEmpty()
                                        || layout.spectra().get(c))) {
            return;
        }
        double[] numbers = new double[columns()];
        for (int c = 0; c < numbers.length; c++) {
            String cell = row.cell(positions[c]);
            Clock clock = clocks.get(c);
            numbers[c] = clock == null || cell.isEmpty() ? row.number(positions[c]) : clock.seconds(cell, row.line());
            if (Double.isNaN(numbers[c]) && (!cell.isEmpty() || ++gaps > MOST_GAPS)) {
                throw Numerals.notANumber(row.line(), cell);
            }
        }
        // Only an empty cell sets something aside.
        int end = row.cell(layout.aside()).isEmpty() ? width : row.cells().size();
        for (int position = 0; position < end; position++) {
            if (Arrays.binarySearch(positions, position) < 0
                    && !layout.spectra().get(position)
                    && !Double.isNaN(row.number(position))) {
                throw ragged(row.line());
            }
        }
        if (Double.isNaN(numbers[0]) && Arrays.stream(numbers).allMatch(Double::isNaN)) {
            throw Numerals.notANumber(row.line(), Row.trim(row.text()));
        }
        add(row.line(), numbers);
    }

    private RecordException ragged(int line) {
        return new RecordException(
                line,
                "this row has another number of values than the " + columns() + " of line " + line(0)
                        + ". Fill in or remove the odd cells, or any rows above the data that hold only numbers.");
    }

    private static RecordException tooManyRows(int line) {
        return new RecordException(
                line, "there are more than the limit of " + Wording.count(Limits.SAMPLES, "row") + ". Split the file.");
    }

    /**
     * Refuses a text whose rows are beyond the limit or cannot fit, since counting them is far quicker than reading
     * them. They are counted only where a guess at their number is near to either.
     */
    void requireRoom(String text, double guess) throws RecordException {
        if (2 * guess <= Limits.SAMPLES && Memory.fits(bytes(text, 2 * guess))) {
            return;
        }
        int count = countRows(text);
        MemoryCheck.require(
                bytes(text, count), "its " + Wording.count(count, "row"), "Split the file, or allow more memory.");
    }

    /** Counts the lines that start with a number, from the first row of data on. */
    private int countRows(String text) throws RecordException {
        int first = line(0);
        int count = 0;
        int line = 1;
        boolean starting = true;
        char before = ' ';
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n' || c == '\r') {
                line += c == '\n' && before == '\r' ? 0 : 1;
                starting = true;
            } else if (starting && c != ' ' && c != '-' && c != '+' && c != '.') {
                starting = false;
                if (c >= '0' && c <= '9' && line >= first && ++count > Limits.SAMPLES) {
                    throw tooManyRows(line);
                }
            }
            before = c;
        }
        return count;
    }

    /** The file as bytes and as text, and for each row its line, its numbers, and at least one of them in a channel. */
    private double bytes(String text, double count) {
        return 2.0 * text.length() + count * (Integer.BYTES + Double.BYTES * (columns() + 1.0));
    }

    /**
     * Makes room for about so many rows in all. Later rows tend to be longer, so a guess from the first seldom falls
     * short.
     */
    void expect(double total) {
        int room = (int) Math.clamp(1.02 * total, rows, Math.max(rows, Limits.SAMPLES / columns()));
        values = Arrays.copyOf(values, room * columns());
        lineOf = Arrays.copyOf(lineOf, room);
    }

    /** @param numbers one for each column; NaN where the cell is empty */
    void add(int line, double[] numbers) throws RecordException {
        if (rows == lineOf.length) {
            if (rows == Limits.SAMPLES) {
                throw tooManyRows(line);
            }
            lineOf = Arrays.copyOf(lineOf, Math.min(Limits.SAMPLES, 2 * rows));
        }
        int count = rows * numbers.length;
        if (count + numbers.length > values.length) {
            values = Arrays.copyOf(values, 2 * (count + numbers.length));
        }
        for (int c = 0; c < numbers.length; c++) {
            values[count + c] = numbers[c];
        }
        lineOf[rows++] = line;
    }

    Layout layout() {
        return layout;
    }

    /** The cells in the first row of data, those with text included. */
    int cellsInRow() {
        return cellsInRow;
    }

    boolean isPositional() {
        return positional;
    }

    boolean isClock(int column) {
        return clocks.containsKey(column);
    }

    int rows() {
        return rows;
    }

    int columns() {
        return layout.positions().length;
    }

    int line(int row) {
        return lineOf[row];
    }

    /** Whether no cell is empty. */
    boolean isFull() {
        return gaps == 0;
    }

    /** A column, down to its last number. */
    double[] column(int column) throws RecordException {
        return series(column, columns());
    }

    /** All numbers, row after row. */
    double[] all() throws RecordException {
        return series(0, 1);
    }

    private double[] series(int first, int stride) throws RecordException {
        int count = rows * columns() / stride;
        while (count > 0 && Double.isNaN(values[first + (count - 1) * stride])) {
            count--;
        }
        double[] series = new double[count];
        for (int i = 0; i < count; i++) {
            series[i] = values[first + i * stride];
            if (Double.isNaN(series[i])) {
                throw missing((first + i * stride) / columns());
            }
        }
        return series;
    }

    /** The fault of a row that lacks a number. */
    RecordException missing(int row) {
        if (row == 1 && rows > 2 && Double.isNaN(values[3 * columns() - 1])) {
            return new RecordException(
                    line(1),
                    "a value is missing, since line " + line(0)
                            + " has more than the rows after it. Fill them in, or start that line with # if it is a title.");
        }
        return new RecordException(
                line(row),
                row == rows - 1
                        ? "a value is missing in the last row, so the file may be cut short. Complete the row, or remove it."
                        : "a value is missing, or this row is shorter than the others. Put a number in its place, or remove the row.");
    }
}
