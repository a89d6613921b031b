package org.duhamel.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.Session;
import org.duhamel.analysis.result.Column;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.dsl.ModelReader;
import org.duhamel.model.problem.Problem;
import org.duhamel.model.problem.Source;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;

/** Runs the text of a model, and reads its results. */
public final class Run {
    private final Session session;
    private final Map<String, Result> results = new LinkedHashMap<>();

    private Run(Source source, String... settings) {
        session = ModelReader.open(
                source,
                Stream.of(settings)
                        .map(setting -> setting.split("=", 2))
                        .map(parts -> ModelReader.setting(parts[0], parts[1], Path.of("")))
                        .toList(),
                Extensions.installed());
        if (!session.hasErrors()) {
            session.analyses()
                    .keySet()
                    .forEach(name -> session.run(name, Progress.NONE).ifPresent(result -> results.put(name, result)));
        }
    }

    /** The checkout. */
    public static Path root() {
        return Path.of(System.getProperty("duhamel.root"));
    }

    /** A file of the shared samples. The test is skipped where they are absent. */
    public static Path shared(String name) {
        Path file = root().resolveSibling("shared").resolve(name);
        assumeTrue(Files.exists(file), "the shared samples are absent");
        return file;
    }

    /** A run that must succeed. */
    public static Run of(String text, String... settings) {
        return in(Path.of(""), text, settings);
    }

    /** A run that must succeed, whose paths start from a folder. */
    public static Run in(Path folder, String text, String... settings) {
        return new Run(new Source("test.sdyn", folder, text), settings).succeeded();
    }

    public static Run example(String name, String... settings) {
        return new Run(ModelReader.load(root().resolve("examples").resolve(name + ".sdyn")), settings).succeeded();
    }

    /** A run that may fail. */
    public static Run attempt(Path folder, String text) {
        return new Run(new Source("test.sdyn", folder, text));
    }

    /** Asserts that a model is refused, with messages that hold all the given words. */
    public static void refused(String text, String... words) {
        attempt(Path.of(""), text).wasRefused(words);
    }

    public void wasRefused(String... words) {
        assertTrue(session.hasErrors(), "it was not refused");
        says(words);
    }

    private Run succeeded() {
        assertFalse(session.hasErrors(), messages());
        return this;
    }

    public String messages() {
        return session.problems().stream().map(Problem::toString).collect(Collectors.joining("\n"));
    }

    public Run says(String... words) {
        Stream.of(words)
                .forEach(
                        word -> assertTrue(messages().contains(word), () -> "'" + word + "' is not in: " + messages()));
        assertFalse(messages().contains("[plugin]"), messages());
        return this;
    }

    public boolean isRefused() {
        return session.hasErrors();
    }

    public Run quietly() {
        assertEquals("", messages());
        return this;
    }

    public Result result(String analysis) {
        return results.get(analysis);
    }

    /** The table that "Analysis.table" names. */
    public Table table(String name) {
        return result(name.split("\\.")[0]).table(name.split("\\.")[1]).orElseThrow();
    }

    public double[] column(String table, String column) {
        return table(table).numbers(column);
    }

    /** A cell by its row, counted from 1. */
    public double cell(String table, int row, String column) {
        return column(table, column)[row - 1];
    }

    /** A cell by the label in its first column. */
    public double cell(String table, String label, String column) {
        int row = ((Column.Texts) table(table).columns().getFirst()).values().indexOf(label);
        assertTrue(row >= 0, () -> table + " has no row " + label);
        return column(table, column)[row];
    }

    /** Asserts that a message holds all the given words, and blames no plugin. */
    public static void assertSays(String message, String... words) {
        Stream.of(words)
                .forEach(word -> assertTrue(message.contains(word), () -> "'" + word + "' is not in: " + message));
        assertFalse(message.contains("plugin"), message);
    }

    public static void assertClose(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, tolerance * Math.abs(expected));
    }

    /** The tolerance is a fraction of the largest value expected. */
    public static void assertClose(double[] expected, double[] actual, double tolerance) {
        assertArrayEquals(expected, actual, tolerance * Vectors.maxAbs(expected));
    }
}
