package org.duhamel.io.internal.record;

import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.GrowingArray;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;

/** The numbers in one column of a LabVIEW measurement file. */
final class LvmColumn {
    private final boolean slow;
    private final GrowingArray values = new GrowingArray();
    private final GrowingArray times = new GrowingArray();
    private int gapLine;

    /** @param slow whether it has fewer samples in each block than others, and so leaves cells empty */
    LvmColumn(boolean slow) {
        this.slow = slow;
    }

    boolean isSlow() {
        return slow;
    }

    /**
     * Takes the cell in a stretch of the present line.
     *
     * @param time that of its row, or NaN
     * @return its number, or NaN if it is empty
     */
    double take(Lines lines, int from, int to, double time) throws RecordException {
        // Old files do not say which decimal mark they have.
        double number = Numerals.parse(lines.text(), from, to, '.');
        number = Double.isNaN(number) ? Numerals.parse(lines.text(), from, to, ',') : number;
        if (Double.isNaN(number)) {
            String cell = lines.text().substring(from, to).strip();
            if (cell.isEmpty()) {
                gapLine = gapLine == 0 ? lines.number() : gapLine;
                return Double.NaN;
            }
            number = Numerals.parse(cell.replace(',', '.'));
            if (Double.isNaN(number)) {
                throw Numerals.notANumber(lines.number(), cell);
            }
        }
        if (gapLine > 0 && !slow) {
            throw Numerals.notANumber(gapLine, "");
        }
        values.add(number);
        if (slow && !Double.isNaN(time)) {
            times.add(time);
        }
        return number;
    }

    double[] values() {
        return values.toArray();
    }

    /** Of a slow column, those of the rows in which it has a number. */
    double[] times() {
        return times.toArray();
    }
}
