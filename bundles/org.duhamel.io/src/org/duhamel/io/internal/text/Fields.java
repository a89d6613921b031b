package org.duhamel.io.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.model.problem.Wording;

/**
 * The numbers of one line after another, in fields of a fixed width or parted by blanks or by nothing but their signs.
 */
public final class Fields {
    private final Lines lines;
    private final int width;
    private double[] numbers = new double[16];
    private int count;

    /** How many more lines have kept to the width than have not. */
    private int fixedLines;

    private String offender = "";

    /** @param width that of the format's fields, or zero. A line that does not keep to it is read freely. */
    public Fields(Lines lines, int width) {
        this.lines = lines;
        this.width = width;
    }

    /** Reads the present line, and tells whether it holds nothing but numbers. */
    public boolean scan() {
        if (width > 0 && (lines.end() - lines.begin()) % width == 0 && scanFixed()) {
            fixedLines++;
            return true;
        }
        fixedLines -= width > 0 ? 1 : 0;
        return scanFree();
    }

    /** Reads the present line, which must hold nothing but numbers. */
    public void require() throws RecordException {
        if (!scan()) {
            throw lines.isUnterminated()
                            && lines.text().endsWith(offender)
                            && !Double.isNaN(Numerals.parse(offender + "0"))
                    ? Numerals.cutWithin(offender, lines.number())
                    : Numerals.notANumber(lines.number(), offender);
        }
    }

    /** The numbers of the next line of a header, which has at least so many. */
    public double[] nextHeader(int least) throws RecordException {
        lines.nextHeader();
        require();
        if (count < least) {
            throw lines.fault("this line of the header needs " + Wording.count(least, "number") + ", and has " + count
                    + ". Get the file again.");
        }
        return Arrays.copyOf(numbers, count);
    }

    public int count() {
        return count;
    }

    public double get(int index) {
        return numbers[index];
    }

    private boolean add(double number) {
        if (count == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * count);
        }
        numbers[count++] = number;
        return !Double.isNaN(number);
    }

    /** Either all fields have a decimal point or none has, lest a longer number be cut in two. */
    private boolean scanFixed() {
        String text = lines.text();
        int pointed = 0;
        count = 0;
        for (int at = lines.begin(); at < lines.end(); at += width) {
            if (!add(Numerals.parse(text, Lines.skipGap(text, at, at + width), at + width, '.'))) {
                return false;
            }
            pointed += text.indexOf('.', at, at + width) < 0 ? 0 : 1;
        }
        return pointed == 0 || pointed == count;
    }

    private boolean scanFree() {
        String text = lines.text();
        int to = lines.end();
        count = 0;
        for (int at = Lines.skipGap(text, lines.begin(), to); at < to; ) {
            int end = fieldEnd(text, at, to);
            if (!add(Numerals.parse(text, at, end, '.'))) {
                offender = text.substring(at, end);
                return false;
            }
            at = Lines.skipGap(text, end, to);
        }
        return true;
    }

    /** Refuses a text that ends on this line, within its last number. */
    public void requireWholeEnd() throws RecordException {
        if (lines.isUnterminated()) {
            Numerals.requireWhole(split(lines.text().substring(Math.max(0, lines.end() - 400))), true, lines.number());
            int length = lines.end() - lines.begin();
            if (width > 0 && fixedLines >= 0 && length % width != 0) {
                throw Numerals.cutWithin(
                        lines.line().substring(length - length % width).strip(), lines.number());
            }
        }
    }

    /** The words and numbers of a line. */
    public static List<String> split(String line) {
        List<String> fields = new ArrayList<>();
        for (int at = Lines.skipGap(line, 0, line.length()); at < line.length(); ) {
            int end = fieldEnd(line, at, line.length());
            fields.add(line.substring(at, end));
            at = Lines.skipGap(line, end, line.length());
        }
        return fields;
    }

    /**
     * A field ends at a blank, or at the sign of a decimal that touches it. A no-break space within digits groups them.
     */
    public static int fieldEnd(String text, int from, int to) {
        int end = from + 1;
        for (; end < to; end++) {
            char c = text.charAt(end);
            if (c >= '.' && c < '\u00A0') {
                continue;
            }
            boolean afterDigit = Character.isDigit(text.charAt(end - 1));
            if (c <= ' '
                    || c == '\u00A0' && !(afterDigit && isGroup(text, end + 1, to))
                    || Numerals.isSign(c) && afterDigit && startsDecimal(text, end + 1, to)) {
                break;
            }
        }
        return end;
    }

    private static int skipDigits(String text, int from, int to) {
        int at = from;
        while (at < to && Character.isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isGroup(String text, int from, int to) {
        return skipDigits(text, from, to) == from + 3;
    }

    private static boolean startsDecimal(String text, int from, int to) {
        int at = skipDigits(text, from, to);
        return at < to && text.charAt(at) == '.';
    }
}
