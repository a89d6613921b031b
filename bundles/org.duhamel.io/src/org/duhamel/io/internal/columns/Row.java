package org.duhamel.io.internal.columns;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.io.internal.text.Numerals;

/**
 * A line of a text, or a row of a sheet.
 *
 * @param line from 1
 * @param point the decimal mark of its numbers
 */
record Row(int line, String text, List<String> cells, char point) {
    private static final int LONGEST_CELL = 200;
    private static final Pattern ERROR =
            Pattern.compile("(?i)#[A-Z/0]+[!?]?|#{3,}|n/?a|nan|null|none|[-+]?(inf|infinity|∞)");
    private static final Pattern COMMENT =
            Pattern.compile("(?i)#|%(?!g)|//|!|```|\\*+ *\\p{L}|(end|eof|end.of.(data|file|record))\\W*$");
    private static final Pattern NUMBER_LIKE = Pattern.compile("(?U)[-+−(~<>]?[.,]?\\d.*|\\S+ [-+−]?\\d*[.,]\\d+");
    private static final Pattern DATE = Pattern.compile("\\d{1,4}([-/.])\\w{1,3}\\1\\d{1,4}(T\\d\\d\\.[\\d.]+)?");

    static String trim(String cell) {
        return cell.replace('\u00A0', ' ').trim();
    }

    /** Whether a line, without its indent, is a remark or marks the end of the data. */
    static boolean isComment(String line) {
        if (line.isEmpty() || line.charAt(0) == '-' || Character.isDigit(line.charAt(0))) {
            return false;
        }
        Matcher error = ERROR.matcher(line);
        return COMMENT.matcher(line).lookingAt()
                && !(error.lookingAt()
                        && (line.matches("#{3,}") || error.group().matches("#(N/A|[A-Z/0]+[!?])")));
    }

    boolean isComment() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return isComment(cell.startsWith("*") ? text.strip() : cell);
            }
        }
        return false;
    }

    boolean isEmpty() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** A cell; empty beyond the last. */
    String cell(int position) {
        return position < cells.size() ? cells.get(position) : "";
    }

    /** The number in a cell, or NaN. */
    double number(int position) {
        return Numerals.parse(cell(position), point);
    }

    /** The cells that hold a number or a time of day. */
    BitSet shape() {
        BitSet shape = new BitSet();
        for (int c = 0; c < cells.size(); c++) {
            shape.set(c, !Double.isNaN(number(c)) || Clock.reads(cell(c)));
        }
        return shape;
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Whether a cell that holds no number was meant to, and is no label, date or remark. */
    boolean isDamaged(int position) {
        String cell = cell(position);
        return cell.length() < LONGEST_CELL
                && (ERROR.matcher(cell).matches() && !"none".equalsIgnoreCase(cell)
                        || NUMBER_LIKE.matcher(cell).matches()
                                && !DATE.matcher(cell).matches());
    }
}
