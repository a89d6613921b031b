package org.duhamel.io.internal.columns;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.numerics.Lists;

/**
 * The titles of a table's columns.
 *
 * @param rows none, a row of titles, or one of names and one of units
 */
record Titles(List<List<String>> rows, int line, Likeness likeness) {
    static final Titles NONE = new Titles(List.of(), 0, Likeness.PROSE);

    private static final String COMMENT_MARK = "^(#+(?![,;\\t])|%+(?!g)|//|!)\\s*";
    private static final Pattern TITLE =
            Pattern.compile("\"[^\"]*\"|(?:[^\\s(\\[]+|[(\\[][^)\\]]*[)\\]]|\\s+(?=[(\\[]))++");
    private static final String DIRECTION = "[xyznsewuvlh]|n-?s|e-?w|u-?d|up|north|east|vert\\w*";
    private static final Pattern CHANNEL = Pattern.compile("(?i)" + DIRECTION + "|\\p{L}{1,2}|\\p{L}.*[\\d_].*");

    /** How much a row looks like titles, and not like a line that happens to have a word for each column. */
    enum Likeness {
        /** Any words. */
        PROSE,
        /** A few words in each cell, parted by more than a blank. */
        LABELS,
        /** One names time, or each has a unit or is called as channels are. */
        NAMES
    }

    /**
     * The last row above the data that has a title for each column, and the one above it too if either holds units.
     * Only rules and statements about the whole may stand between, unless the titles are sure.
     */
    static Titles of(Grid grid) {
        List<Row> header = grid.layout().header();
        boolean adjacent = true;
        for (int k = header.size() - 1; k >= 0; k--) {
            if (isPassedOver(header.get(k))) {
                continue;
            }
            Titles found = in(header.get(k), grid);
            if (!found.isEmpty() && (adjacent || found.sure())) {
                Titles above = k > 0 && !isPassedOver(header.get(k - 1)) ? in(header.get(k - 1), grid) : NONE;
                return !above.isEmpty() && (found.isUnitRow() || above.isUnitRow())
                        ? new Titles(List.of(above.rows.getFirst(), found.rows.getFirst()), found.line, Likeness.NAMES)
                        : found;
            }
            adjacent = false;
        }
        return NONE;
    }

    private static String text(Row row) {
        return Row.trim(row.text())
                .replaceFirst(COMMENT_MARK, "")
                .replaceFirst("(?i)^(columns?|fields?|data ?sequence) *[:=] *", "");
    }

    private static boolean isPassedOver(Row row) {
        String text = text(row);
        return text.matches("(?i)[-+=_*`\\s,;|]*|```\\w*|sep=.?")
                || StatedUnits.isStatement(text)
                || Layout.statesNumber(row);
    }

    private static Titles in(Row row, Grid grid) {
        int[] positions = grid.layout().positions();
        String text = text(row);
        List<String> cells = Arrays.stream(positions)
                .mapToObj(row::cell)
                .map(cell -> cell.replaceFirst("^(#+|%+(?!g)|//|!)\\s*", ""))
                .toList();
        if (positions.length == 1 && Heading.start(text).matches(".*[:=]\\s*[-+.]?\\d.*")) {
            return NONE;
        }
        long named = cells.stream().filter(cell -> !cell.isEmpty()).count();
        if (grid.isPositional()
                && (named == cells.size()
                        || named > 0
                                && (cells.stream().allMatch(Heading::suitsUnitRow)
                                        || named == cells.size() - 1
                                                && cells.getFirst().isEmpty()))) {
            boolean withUnit = positions.length == 1
                    && positions[0] == 0
                    && row.filled() == 2
                    && Heading.suitsUnitRow(row.cell(1));
            return of(withUnit ? List.of(cells.getFirst() + " " + row.cell(1)) : cells, row, true);
        }
        List<String> apart = List.of(text.split("\\s*[\\t,;]\\s*|\\s{2,}"));
        List<String> spaced = TITLE.matcher(text)
                .results()
                .map(title -> title.group().replace("\"", ""))
                .toList();
        for (List<String> words : List.of(apart, spaced, List.of(text))) {
            if (words.size() > 1 && words.stream().anyMatch(word -> word.matches("(?s)[^(\\[]*(:|=.*|: .*)"))) {
                continue;
            }
            if (words.size() == positions.length) {
                return of(words, row, words == apart);
            }
            if (!grid.isPositional()
                    && words.size() == grid.cellsInRow()
                    && words.size() > positions[positions.length - 1]) {
                return of(Arrays.stream(positions).mapToObj(words::get).toList(), row, words == apart);
            }
        }
        return NONE;
    }

    /** @param apart whether more than a blank parts the words */
    private static Titles of(List<String> words, Row row, boolean apart) {
        List<Heading> headings = Lists.map(words, word -> Heading.of(List.of(word)));
        boolean names = headings.stream().anyMatch(Heading::isTime)
                || headings.stream()
                        .allMatch(heading -> !heading.unit().isEmpty()
                                || CHANNEL.matcher(heading.name()).matches());
        boolean labels = apart
                && words.stream().allMatch(word -> Double.isNaN(Numerals.parse(word)) && word.split(" ").length <= 3);
        return new Titles(
                List.of(words), row.line(), names ? Likeness.NAMES : labels ? Likeness.LABELS : Likeness.PROSE);
    }

    boolean sure() {
        return likeness != Likeness.PROSE;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    private boolean isUnitRow() {
        return rows.getFirst().stream().allMatch(Heading::suitsUnitRow);
    }

    Heading heading(int column) {
        return Heading.of(Lists.map(rows, row -> row.get(column)));
    }

    /** Whether the first is a direction other than x, which cannot stand above times: then all are out of place. */
    boolean startsWithDirection() {
        return !isEmpty() && heading(0).name().matches("(?i)(?![xns]$)(" + DIRECTION + ")");
    }
}
