package org.duhamel.io.internal.columns;

import java.util.ArrayList;
import java.util.List;
import org.duhamel.io.internal.text.Fields;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;

/**
 * A way to take the first numbers of a text as a bare count and step, as in "2000 0.02", which DEEPSOIL, SHAKE and many
 * scripts write. They look like data, so only the number of samples that follow can show what they are.
 *
 * @param step as it is written, or empty
 * @param plausible whether a count in this place is likelier to be wrong than to be data, if data cannot stand there
 */
record SizeLine(Numbers first, Numbers last, int count, String step, boolean plausible) {
    private static final int LONGEST_HEADER = 60;
    private static final String COUNT = "[3-9]|[1-9]\\d{1,8}";
    private static final String STEP = "0?[.,]\\d+|\\d(?:[.,]\\d*)?[eEdD]-\\d+";
    private static final String WHOLE = "-?\\d+";

    /** A line that starts with a number, and where it stands in the text. */
    record Numbers(int line, int begin, int end, List<String> fields) {
        boolean is(int field, String form) {
            return field < fields.size() && fields.get(field).matches(form);
        }

        double first() {
            return Numerals.parse(fields.getFirst().replace(',', '.'));
        }

        int count(int field) {
            return Integer.parseInt(fields.get(field));
        }
    }

    /** All that are worth trying, the likeliest first. */
    static List<SizeLine> in(String text, Dialect dialect) {
        List<Numbers> rows = firstRows(text, dialect.point());
        List<SizeLine> ways = new ArrayList<>();
        if (rows.size() < 2) {
            return ways;
        }
        Numbers first = rows.get(0);
        Numbers second = rows.get(1);
        int width = first.fields.size();
        for (int at = 0; at < 2; at++) {
            // In data, the next row has a like number in the same place, or a later time.
            boolean unlike = second.fields.size() != width
                    || !second.is(at, COUNT)
                            && !(at == 1 && second.first() > first.first() && second.first() < 3 * first.first());
            if (first.is(at, COUNT) && first.is(1 - at, STEP) && unlike) {
                boolean plausible = at == 0 || second.fields.size() != width;
                ways.add(new SizeLine(first, first, first.count(at), first.fields.get(1 - at), plausible));
            }
        }
        boolean stacked = width == 1 && second.fields.size() == 1 && rows.size() > 2;
        boolean widens = stacked && rows.get(2).fields.size() > 1;
        if (stacked && first.is(0, COUNT) && second.is(0, STEP)) {
            ways.add(new SizeLine(first, second, first.count(0), second.fields.getFirst(), widens));
        }
        if (stacked && first.is(0, STEP) && second.is(0, COUNT)) {
            ways.add(new SizeLine(first, second, second.count(0), first.fields.getFirst(), widens));
        }
        if (width == 1
                && first.is(0, COUNT)
                && !(stacked && second.is(0, WHOLE) && rows.get(2).is(0, WHOLE))) {
            ways.add(new SizeLine(first, first, first.count(0), "", !stacked));
        }
        return ways;
    }

    private static List<Numbers> firstRows(String text, char point) {
        List<Numbers> rows = new ArrayList<>();
        for (Lines lines = new Lines(text);
                rows.size() < 3 && lines.number() < LONGEST_HEADER && lines.advanceToContent(); ) {
            List<String> fields = Fields.split(lines.header().replaceAll(point == ',' ? "[\";|]" : "[\",;|]", " "));
            if (!fields.isEmpty() && !Double.isNaN(Numerals.parse(fields.getFirst(), point))) {
                rows.add(new Numbers(lines.number(), lines.begin(), lines.end(), fields));
            }
        }
        return rows;
    }

    /** The text with words in place of the bare numbers, line for line. */
    String restate(String text) {
        return text.substring(0, first.begin) + "NPTS = " + count + (step.isEmpty() ? "" : "  DT = " + step)
                + "\n".repeat(last.line - first.line) + text.substring(last.end);
    }
}
