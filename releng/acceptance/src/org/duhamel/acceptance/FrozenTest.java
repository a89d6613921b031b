package org.duhamel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each line of frozen/commands.txt in a copy of that folder, and compares its exit status and its output with
 * frozen/results. Words must be equal, and numbers equal to six digits or to 1e-9 of the largest in their line.
 */
class FrozenTest {
    private static final Path FROZEN = Built.RECORDS.resolve("frozen");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    @TempDir
    Path folder;

    static Stream<String> commands() throws IOException {
        return Files.readAllLines(FROZEN.resolve("commands.txt")).stream().filter(line -> !line.startsWith("#"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void givesItsRecordedResult(String line) throws IOException {
        Call.of(folder, "cp", "-R", FROZEN + "/.", ".").succeeded();
        List<String> words = List.of(line.split(" +"));
        Call call = Built.duhamel(folder, words.subList(1, words.size()));
        StringBuilder found = new StringBuilder("status " + call.status() + "\n");
        // The wording of messages is free to improve. Their places and codes are what scripts read.
        call.err()
                .lines()
                .filter(message -> message.contains(": error: "))
                .forEach(message -> found.append(message.replaceAll("error: .* \\[", "error ["))
                        .append('\n'));
        found.append(words.contains("--table") || !words.get(1).equals("run") ? call.out() : "");
        String text = found.toString()
                .replace("\r", "")
                .replaceAll("(?s) *\"(program\": \"[^\"]*\"|(facts|messages)\": \\[.*?]),\n", "");
        Path recorded = FROZEN.resolve("results").resolve(words.getFirst() + ".txt");
        if (Built.RECORDING) {
            Files.writeString(recorded, text);
        }
        String wanted = Files.readString(recorded);
        assertEquals(
                NUMBER.matcher(wanted).replaceAll("#"), NUMBER.matcher(text).replaceAll("#"), call.err());
        Iterator<String> lines = text.lines().iterator();
        wanted.lines().forEach(row -> compare(row, lines.next()));
    }

    private static void compare(String wanted, String found) {
        double[] expected = numbers(wanted);
        double[] actual = numbers(found);
        double floor = 1e-9 * Arrays.stream(expected).map(Math::abs).max().orElse(0);
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], actual[i], 1e-6 * Math.abs(expected[i]) + floor, wanted + " became " + found);
        }
    }

    private static double[] numbers(String line) {
        return NUMBER.matcher(line)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }
}
