package org.duhamel.io.internal.columns;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Fields;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.UnitSpelling;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;

/**
 * How a file of plain columns parts its cells and writes its decimals.
 *
 * @param separator a space stands for any run of blanks
 */
record Dialect(char separator, char point) {
    private static final int SAMPLE_LINES = 1000;
    private static final int SCORED_LINES = 100;
    private static final int SAMPLE_CHARACTERS = 60_000;
    private static final int SAMPLE_WIDTH = 2000;
    private static final Dialect COMMAS = new Dialect(',', '.');
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+−]?\\d+(,\\d+)?([eE][-+]?\\d+)?");

    /**
     * The one in which most of the first lines' digits are part of numbers. Of equals, it is the one in which most rows
     * have their numbers in the same cells.
     *
     * @param series whether the file holds samples, so that a single column is likelier than two of whole numbers
     */
    static Dialect of(String text, boolean series) throws RecordException {
        List<String> head = head(text);
        List<String> sample = head.reversed().stream()
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .limit(SCORED_LINES)
                .toList()
                .reversed();
        List<String> late = sample.subList(sample.size() / 2, sample.size());
        IntToLongFunction holding =
                c -> late.stream().filter(line -> line.strip().indexOf(c) >= 0).count();
        String separators = ";|\t"
                .chars()
                .filter(c -> 2 * holding.applyAsLong(c) > late.size())
                .mapToObj(c -> c == '\t' ? "\t ," : Character.toString(c))
                .findFirst()
                .orElse(",; ");
        Dialect best = COMMAS;
        long highest = -1;
        for (char separator : separators.toCharArray()) {
            for (Dialect candidate : List.of(new Dialect(separator, '.'), new Dialect(separator, ','))) {
                long score = candidate.score(sample);
                best = score > highest ? candidate : best;
                highest = Math.max(score, highest);
            }
        }
        if (series
                && best.separator != ' '
                && separators.length() > 1
                && separators.charAt(0) == ','
                && isOneColumnOfDecimalCommas(head)) {
            best = new Dialect(';', ',');
        } else if (series && best.equals(new Dialect(';', ',')) && separators.length() > 1) {
            best = COMMAS;
        }
        best.requirePlainMark(head);
        return best;
    }

    private static List<String> head(String text) {
        List<String> head = new ArrayList<>();
        int size = 0;
        for (Lines lines = new Lines(text);
                head.size() < SAMPLE_LINES && size < SAMPLE_CHARACTERS && lines.advanceToContent(); ) {
            String line = text.substring(lines.begin(), Math.min(lines.end(), lines.begin() + SAMPLE_WIDTH));
            if (!Row.isComment(line.strip())) {
                head.add(line);
                size += line.length();
            }
        }
        return head;
    }

    private long score(List<String> sample) {
        long digits = 0;
        Map<BitSet, Integer> shapes = new HashMap<>();
        for (String line : sample) {
            Row row = row(0, line);
            BitSet shape = row.shape();
            digits += shape.stream()
                    .mapToLong(
                            c -> row.cell(c).chars().filter(Character::isDigit).count())
                    .sum();
            shapes.merge(shape, 1, Integer::sum);
        }
        // Runs of blanks close up a missing cell, which would shift its neighbours.
        Stream<Long> tabs =
                sample.stream().map(line -> line.chars().filter(c -> c == '\t').count());
        boolean aligned = separator == '\t'
                && tabs.skip(sample.size() / 10 + 1).distinct().count() == 1;
        int regular = aligned
                ? sample.size()
                : shapes.values().stream().max(Integer::compare).orElse(0);
        return digits * (SAMPLE_LINES + 1) + regular;
    }

    /** "0,125" could be a time and a value, but then the times would rise, or two titles would stand above them. */
    private static boolean isOneColumnOfDecimalCommas(List<String> head) {
        int first = head.size();
        while (first > 0 && DECIMAL_COMMA.matcher(head.get(first - 1).strip()).matches()) {
            first--;
        }
        List<String> body = head.subList(first, head.size());
        double[] whole = Vectors.of(body, line -> Numerals.parse(line.split(",")[0]));
        List<String> titles = first == 0 ? List.of() : COMMAS.cells(head.get(first - 1));
        if (titles.size() == 2 && UnitSpelling.of(titles.getLast()).isEmpty()
                || body.stream().noneMatch(line -> line.contains(","))) {
            return false;
        }
        return 4 * Vectors.indices(whole.length - 1, i -> whole[i + 1] > whole[i]).length < 3 * (whole.length - 1)
                || body.stream().anyMatch(line -> !line.contains(","));
    }

    /** Refuses numbers such as 1,234 and 987 where nothing shows whether the mark parts decimals or thousands. */
    private void requirePlainMark(List<String> sample) throws RecordException {
        if (point == '.' && separator != ';'
                || sample.stream().noneMatch(line -> line.indexOf(separator) >= 0 || point == ',')) {
            return;
        }
        List<String> numbers = sample.stream()
                .flatMap(line -> cells(line).stream())
                .filter(cell -> !Double.isNaN(Numerals.parse(cell, point)))
                .toList();
        List<String> marked =
                numbers.stream().filter(cell -> cell.indexOf(point) >= 0).toList();
        if (!marked.isEmpty()
                && marked.size() < numbers.size()
                && marked.stream().allMatch(cell -> cell.matches("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}"))) {
            throw new RecordException(
                    0,
                    "in " + Numerals.quote(marked.getFirst()) + " the '" + point
                            + "' may be a decimal mark or a thousands separator. Save the numbers with no grouping, and with decimal points and commas between them.");
        }
    }

    Row row(int number, String line) {
        return new Row(number, line, cells(line), point);
    }

    /** The cells of a line, trimmed. */
    private List<String> cells(String line) {
        List<String> cells = separator == ' '
                ? Fields.split(line.replace('"', ' '))
                : line.indexOf('"') >= 0
                        ? quoted(line)
                        : List.of(line.split(separator == '|' ? "\\|" : String.valueOf(separator)));
        String[] trimmed = new String[cells.size()];
        Arrays.setAll(trimmed, c -> Row.trim(cells.get(c)));
        return List.of(trimmed);
    }

    private List<String> quoted(String line) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setLenientEof(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.getRecords().getFirst().toList();
        } catch (IOException | UncheckedIOException _) {
            return List.of(line);
        }
    }

    /** Reads a line that holds exactly so many numbers and nothing else, without making a string of any. */
    boolean scan(Lines lines, double[] numbers) {
        String text = lines.text();
        int to = lines.end();
        int at = lines.begin();
        for (int c = 0; c < numbers.length; c++) {
            while (at < to && (text.charAt(at) == ' ' || separator == ' ' && text.charAt(at) == '\t')) {
                at++;
            }
            if (at >= to) {
                return false;
            }
            int end = separator == ' '
                    ? Fields.fieldEnd(text, at, to)
                    : c == numbers.length - 1 && text.charAt(to - 1) != separator
                            ? to
                            : text.indexOf(separator, at, to);
            if (end < 0) {
                return false;
            }
            numbers[c] = Numerals.parse(text, at, end, point);
            if (Double.isNaN(numbers[c])) {
                return false;
            }
            at = separator == ' ' ? end : end + 1;
        }
        return at >= to;
    }

    /** All rows of a text. */
    Grid read(String text) throws RecordException {
        Grid grid = new Grid(separator != ' ');
        Lines lines = new Lines(text);
        double[] numbers = {};
        while (lines.advance()) {
            if (numbers.length > 0 && scan(lines, numbers)) {
                grid.add(lines.number(), numbers);
            } else {
                boolean laidOut = grid.columns() > 0;
                grid.add(row(lines.number(), lines.line()));
                double guess = grid.rows() * (double) text.length() / Math.max(1, lines.end());
                if (!laidOut && grid.columns() > 0) {
                    grid.requireRoom(text, guess);
                }
                if (numbers.length < grid.plainWidth()) {
                    numbers = new double[grid.plainWidth()];
                    grid.expect(guess);
                }
            }
        }
        grid.finish();
        if (lines.isUnterminated()) {
            List<List<String>> last = text.substring(Math.max(0, text.length() - 4 * SAMPLE_WIDTH))
                    .lines()
                    .map(this::cells)
                    .filter(cells -> !cells.isEmpty())
                    .toList();
            // The last number is printed like those above it in a table, and like those before it in a wrapped series.
            requireWhole(Lists.map(last, List::getLast), lines.number());
            requireWhole(last.stream().flatMap(List::stream).toList(), lines.number());
        }
        return grid;
    }

    private void requireWhole(List<String> cells, int line) throws RecordException {
        List<String> backwards = cells.reversed().stream()
                .takeWhile(cell -> !Double.isNaN(Numerals.parse(cell, point)))
                .toList();
        Numerals.requireWhole(backwards.reversed(), false, line);
    }
}
