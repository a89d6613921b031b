package org.duhamel.io.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.duhamel.numerics.Vectors;

/**
 * How a file of plain columns parts its cells and writes its decimals.
 *
 * @param separator a space stands for any run of blanks
 */
record Dialect(char separator, char point) {
    private static final Pattern NUMERIC = Pattern.compile("[-+−\\d.,;|\"eEdD\\s\\h]*");
    private static final Pattern SPACED = Pattern.compile("[\\d.\"][\\s\\h]+[-+−\\d.\"]");
    private static final Pattern BLANKS = Pattern.compile("[\\s\\h]+");
    private static final Pattern TITLE =
            Pattern.compile("\"[^\"]*\"|(?:[^\\s(\\[]+|[(\\[][^)\\]]*[)\\]]|\\s+(?=[(\\[]))++");
    private static final int SAMPLE = 2000;

    /** Judges by the lines that hold nothing but numbers. */
    static Dialect of(String text) {
        List<String> sample = text.lines()
                .filter(line -> NUMERIC.matcher(line).matches() && line.chars().anyMatch(Character::isDigit))
                .limit(SAMPLE)
                .map(String::strip)
                .toList();
        Predicate<Predicate<String>> most =
                test -> 2 * sample.stream().filter(test).count() > sample.size();
        char separator = ";\t|"
                .chars()
                .filter(c -> most.test(line -> line.indexOf(c) >= 0))
                .mapToObj(c -> (char) c)
                .findFirst()
                .orElse(most.test(line -> SPACED.matcher(line).find()) ? ' ' : ',');
        if (separator == ',' && isOneColumnOfDecimalCommas(sample)) {
            return new Dialect(';', ',');
        }
        Dialect guess = new Dialect(separator, '.');
        boolean commas = sample.stream()
                .flatMap(line -> guess.cells(line).stream())
                .anyMatch(cell -> cell.matches(".*\\d,\\d.*"));
        boolean dots = sample.stream().anyMatch(line -> line.contains("."));
        return commas && !dots ? new Dialect(separator, ',') : guess;
    }

    /** "0,125" could be a time and a value, but then the times would rise. */
    private static boolean isOneColumnOfDecimalCommas(List<String> sample) {
        if (sample.isEmpty() || !sample.stream().allMatch(line -> line.matches("[-+−]?\\d+(,\\d+)?([eE][-+]?\\d+)?"))) {
            return false;
        }
        double[] whole = sample.stream()
                .mapToDouble(line -> Numerals.parse(line.split(",")[0], '.'))
                .toArray();
        return 4 * Vectors.indices(whole.length - 1, i -> whole[i + 1] > whole[i]).length < 3 * (whole.length - 1);
    }

    /** The cells of a line, trimmed, and without the empty ones at its end. */
    List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        if (line.indexOf('"') >= 0 && separator != ' ') {
            cells.addAll(quoted(line));
        } else if (separator == ' ') {
            Collections.addAll(
                    cells,
                    BLANKS.split(line.replace('"', ' ').replace('\u00A0', ' ').strip()));
        } else {
            for (int from = 0; from <= line.length(); ) {
                int end = line.indexOf(separator, from);
                cells.add(line.substring(from, end < 0 ? line.length() : end));
                from += cells.getLast().length() + 1;
            }
        }
        cells.replaceAll(cell -> cell.replace('\u00A0', ' ').trim());
        while (!cells.isEmpty() && cells.getLast().isEmpty()) {
            cells.removeLast();
        }
        return cells;
    }

    /** The cells of a header, where a unit in brackets belongs to the name before it even after a space. */
    List<String> titles(String line, int columns) {
        List<String> cells = separator == ' ' ? List.of() : cells(line);
        if (cells.size() > 1 || columns == 1) {
            return cells.isEmpty() ? List.of(line.strip()) : cells;
        }
        List<String> wide = List.of(line.strip().split("\\s*[\\t,;]\\s*|\\s{2,}"));
        return wide.size() == columns
                ? wide
                : TITLE.matcher(line.strip())
                        .results()
                        .map(title -> title.group().replace("\"", ""))
                        .toList();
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
}
