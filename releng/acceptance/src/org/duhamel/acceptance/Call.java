package org.duhamel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that has run. */
record Call(int status, String out, String err) {
    static Call of(Path folder, Object... words) {
        return of(new ProcessBuilder(words(words)).directory(folder.toFile()));
    }

    static List<String> words(Object... words) {
        return Stream.of(words).map(Object::toString).toList();
    }

    static Call of(ProcessBuilder program) {
        try {
            Path out = Files.createTempFile("duhamel", ".out");
            Path err = Files.createTempFile("duhamel", ".err");
            Process process = program.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(8, TimeUnit.MINUTES)) {
                process.destroyForcibly().waitFor();
            }
            Call call = new Call(process.exitValue(), Files.readString(out), Files.readString(err));
            Files.delete(out);
            Files.delete(err);
            return call;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    Call succeeded() {
        assertEquals(0, status, out + err);
        return this;
    }

    Call quietly() {
        assertEquals("", succeeded().err);
        return this;
    }

    /** Asserts that the messages hold some words, and no stack trace. */
    Call says(String... words) {
        Stream.of(words).forEach(word -> assertTrue(err.contains(word), "'" + word + "' is not in: " + err));
        assertFalse(err.contains("\tat "), err);
        return this;
    }

    /** A column of the CSV that it printed, counted from 0. */
    double[] column(int index) {
        return succeeded()
                .out
                .lines()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",")[index]))
                .toArray();
    }
}
