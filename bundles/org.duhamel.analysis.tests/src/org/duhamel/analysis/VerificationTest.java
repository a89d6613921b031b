package org.duhamel.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the published problems in {@code published.txt}, and holds docs/verification.md to the results. With the
 * environment variable DUHAMEL_UPDATE set, it writes that page instead.
 */
class VerificationTest {
    private static final String HEAD = """
        # Verification

        Published values beside Duhamel's. `VerificationTest` runs each model and fails if a value leaves its tolerance;
        `DUHAMEL_UPDATE=1 releng/test -Dtest=VerificationTest` writes this page. El Centro is the 1940 north-south record in
        Chopra's version, 1,560 samples at 0.02 s, which is not part of Duhamel. Chopra is A. K. Chopra, *Dynamics of Structures*.
        """;

    /** @param rows each: the quantity, the cell as table, row and column, the published value, and the tolerance */
    private record Published(String title, String example, String setting, String source, List<String[]> rows) {
        @Override
        public String toString() {
            return title;
        }
    }

    static List<Published> problems() throws IOException {
        try (InputStream in = VerificationTest.class.getResourceAsStream("published.txt")) {
            return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .strip()
                            .split("\\R\\R"))
                    .map(block -> {
                        List<String> lines = block.lines().toList();
                        String[] head = (lines.getFirst() + " | ").split(" \\| ", -1);
                        return new Published(
                                head[0],
                                head[1],
                                head[2],
                                lines.get(1),
                                lines.stream()
                                        .skip(2)
                                        .map(line -> line.split(" \\| "))
                                        .toList());
                    })
                    .toList();
        }
    }

    private static String section(Published problem) {
        String setting = "El Centro".equals(problem.setting)
                ? "record=" + Run.shared("data/records/elcentro_chopra.csv")
                : problem.setting;
        Run run = Run.example(
                "verification/" + problem.example, setting.isEmpty() ? new String[0] : new String[] {setting});
        StringBuilder text = new StringBuilder(
                "\n## %s\n\n%s Model: [%s.sdyn](../examples/verification/%<s.sdyn)%s.\n\n| Quantity | Published | Duhamel | Tolerance |\n|---|--:|--:|--:|\n"
                        .formatted(
                                problem.title,
                                problem.source,
                                problem.example,
                                problem.setting.contains("=") ? ", with `" + problem.setting + "`" : ""));
        for (String[] row : problem.rows) {
            String[] cell = row[1].split(" ");
            double found = "max".equals(cell[1])
                    ? Vectors.maxAbs(run.column(cell[0], cell[2]))
                    : cell[1].matches("\\d+")
                            ? run.cell(cell[0], Integer.parseInt(cell[1]), cell[2])
                            : run.cell(cell[0], cell[1], cell[2]);
            double published = Double.parseDouble(row[2]);
            assertEquals(
                    published,
                    found,
                    row[3].endsWith("%")
                            ? Math.abs(published) * Double.parseDouble(row[3].replace("%", "")) / 100
                            : Double.parseDouble(row[3]),
                    problem.title + ": " + row[0]);
            int decimals = row[2].contains(".") ? row[2].length() - row[2].indexOf('.') : 1;
            text.append(String.format(
                    Locale.ROOT, "| %s | %s | %." + decimals + "f | %s |\n", row[0], row[2], found, row[3]));
        }
        return text.toString();
    }

    @ParameterizedTest
    @MethodSource("problems")
    void agreesWithThePublication(Published problem) throws IOException {
        String section = section(problem);
        assertTrue(
                System.getenv("DUHAMEL_UPDATE") != null
                        || Files.readString(Run.root().resolve("docs/verification.md"))
                                .contains(section),
                () -> "docs/verification.md lacks" + section);
    }

    @Test
    void thePageHoldsNothingElse() throws IOException {
        String page = HEAD + problems().stream().map(VerificationTest::section).collect(Collectors.joining());
        Path file = Run.root().resolve("docs/verification.md");
        if (System.getenv("DUHAMEL_UPDATE") != null) {
            Files.writeString(file, page);
        }
        assertEquals(page, Files.readString(file));
    }
}
