package org.duhamel.io.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.Times;
import org.duhamel.io.internal.text.UnitSpelling;

/** What the rows above a table say: the titles of its columns, and facts about the whole. */
final class Header {
    private static final Pattern TITLE =
            Pattern.compile("\"[^\"]*\"|(?:[^\\s(\\[]+|[(\\[][^)\\]]*[)\\]]|\\s+(?=[(\\[]))++");
    private static final String GAP = "[\\s:=,;\"]*";
    private static final Pattern UNIT = Pattern.compile(
            "(?i)(?:\\bunits?\\b" + GAP
                    + "(?:of |are |is |in )?[(\\[]?|\\bacceleration[a-z ]*?(?: in |[(\\[]))([^\\s,;()\\[\\]\"]+?)[)\\].\\s,;\"]*$");
    private static final String VALUE =
            "\\s*(?:[(\\[](\\w+)[)\\]])?" + GAP + "((?:\\d*[.,])?\\d+(?:e[-+]?\\d+)?)\\s*(\\p{L}*)";
    private static final Pattern STEP = Pattern.compile(
            "(?i)\\b(?:dt|delta[ _]?t|time[ _]?step|sampl(?:e|ing)[ _](?:interval|period)|(?:equal spacing|intervals) of)"
                    + VALUE);
    private static final Pattern RATE = Pattern.compile("(?i)\\bsampl(?:e|ing)[ _]?(?:rate|frequency)" + VALUE);
    private static final Pattern COUNT = Pattern.compile("(?i)\\bnpts" + GAP + "(\\d{1,9})\\b");
    private static final Pattern FACTOR = Pattern.compile(
            "(?i)\\b(?:scale[ _]factor|multiplier|multiply by)" + GAP + "(?!1([.,]0*)?(?![\\d.,eE]))[\\d.]");

    private final Grid grid;
    private final List<String> lines;
    private final List<List<String>> titles = new ArrayList<>();

    Header(Grid grid) {
        this.grid = grid;
        List<Row> rows = grid.layout().header();
        lines = rows.stream().map(row -> Heading.start(row.text())).toList();
        // The last row that has a title for each column is taken, and the one above it too if either holds units.
        for (int k = rows.size() - 1; k >= 0 && titles.isEmpty(); k--) {
            List<String> cells = titles(rows.get(k));
            if (!cells.isEmpty()) {
                List<String> above = k > 0 ? titles(rows.get(k - 1)) : List.of();
                titles.addAll(
                        !above.isEmpty() && (isUnitRow(cells) || isUnitRow(above))
                                ? List.of(above, cells)
                                : List.of(cells));
            }
        }
    }

    private static boolean isUnitRow(List<String> cells) {
        return cells.stream().allMatch(Heading::suitsUnitRow);
    }

    /** A title for each column, or none where the row is of another kind. */
    private List<String> titles(Row row) {
        int[] positions = grid.layout().positions();
        String text = Row.trim(row.text()).replaceFirst("^(#+(?![,;\\t])|%+(?!g)|//|!)\\s*", "");
        if (text.matches("(?i)[-=_*`\\s,;|]*|```\\w*|sep=.?")
                || Stream.of(STEP, RATE, COUNT, FACTOR)
                        .anyMatch(fact -> fact.matcher(Heading.start(text)).find())) {
            return List.of();
        }
        List<String> cells = Arrays.stream(positions)
                .mapToObj(row::cell)
                .map(cell -> cell.replaceFirst("^(#+|%+(?!g)|//|!)\\s*", ""))
                .toList();
        long named = cells.stream().filter(cell -> !cell.isEmpty()).count();
        if (grid.isPositional()
                && (named == cells.size()
                        || named > 0
                                && (isUnitRow(cells)
                                        || named == cells.size() - 1
                                                && cells.getFirst().isEmpty()))) {
            return positions.length == 1 && positions[0] == 0 && row.filled() == 2 && Heading.suitsUnitRow(row.cell(1))
                    ? List.of(cells.getFirst() + " " + row.cell(1))
                    : cells;
        }
        for (List<String> words : List.of(
                List.of(text.split("\\s*[\\t,;]\\s*|\\s{2,}")),
                TITLE.matcher(text)
                        .results()
                        .map(title -> title.group().replace("\"", ""))
                        .toList(),
                List.of(text))) {
            if (words.size() == positions.length) {
                return words;
            }
            if (!grid.isPositional()
                    && words.size() == grid.cellsInRow()
                    && words.size() > positions[positions.length - 1]) {
                return Arrays.stream(positions).mapToObj(words::get).toList();
            }
        }
        return List.of();
    }

    boolean hasTitles() {
        return !titles.isEmpty();
    }

    Heading heading(int column) {
        return Heading.of(titles.stream().map(row -> row.get(column)).toList());
    }

    /** The one unit, other than of time, that lines such as "Units: g" state; or an empty text. */
    String unit() {
        List<String> units = lines.stream()
                .filter(line -> !line.matches("(?i).*(peak|max|pga|range|rms|scale).*"))
                .map(UNIT::matcher)
                .filter(Matcher::find)
                .flatMap(found -> UnitSpelling.of(found.group(1), found.group()).stream())
                .filter(unit -> UnitSpelling.seconds(unit).isEmpty())
                .distinct()
                .toList();
        return units.size() == 1 ? units.getFirst() : "";
    }

    /** The step that a line such as "dt = 0.02 s" or "Sample rate: 100 Hz" states. */
    Channel.Timing timing() throws RecordException {
        for (int i = 0; i < lines.size(); i++) {
            Matcher step = STEP.matcher(lines.get(i));
            Matcher rate = RATE.matcher(lines.get(i));
            boolean isStep = step.find();
            if (isStep || rate.find()) {
                Matcher found = isStep ? step : rate;
                String unit = Objects.requireNonNullElse(found.group(1), found.group(3));
                double number = Numerals.parse(found.group(2).replace(',', '.'));
                double seconds = isStep
                        ? number
                                * (unit.isEmpty()
                                        ? 1
                                        : UnitSpelling.seconds(unit).orElse(Double.NaN))
                        : (unit.matches("(?i)|hz|sps") ? 1 : "khz".equalsIgnoreCase(unit) ? 1e-3 : Double.NaN) / number;
                if (!Double.isNaN(seconds) && !found.group(2).matches("[1-9]\\d*,\\d{3}")) {
                    return Times.step(seconds, grid.layout().header().get(i).line());
                }
            }
        }
        return new Channel.Untimed();
    }

    /** Doubts about a series of so many samples. */
    List<String> remarks(int samples) {
        List<String> remarks = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Row row = grid.layout().header().get(i);
            Matcher count = COUNT.matcher(lines.get(i));
            if (FACTOR.matcher(lines.get(i)).find()) {
                remarks.add("Line " + row.line()
                        + " states a factor, which is not applied. If the values need it, put it into the unit.");
            } else if (count.find() && Integer.parseInt(count.group(1)) > samples) {
                remarks.add("Line " + row.line() + " promises " + count.group(1) + " samples, but there are " + samples
                        + ". The file may be cut short.");
            } else if (i == lines.size() - 1 && !row.isComment() && resemblesData(row)) {
                remarks.add("Line " + row.line() + " has both numbers and text, and is taken as a title.");
            }
        }
        if (grid.columns() == 1
                && lines.size() > 1
                && heading(0).unit().isEmpty()
                && !Heading.of(List.of(lines.get(lines.size() - 2))).unit().isEmpty()
                && !grid.layout().header().getLast().isComment()) {
            remarks.add("Line " + grid.layout().header().getLast().line()
                    + " stands between a title and the values, and is taken as a title too.");
        }
        return remarks;
    }

    private boolean resemblesData(Row row) {
        return row.cells().size() == grid.cellsInRow()
                && Arrays.stream(grid.layout().positions()).anyMatch(row.shape()::get)
                && !(hasTitles() && heading(0).isTime())
                && Stream.of(STEP, RATE, COUNT)
                        .noneMatch(fact -> fact.matcher(lines.getLast()).find());
    }
}
