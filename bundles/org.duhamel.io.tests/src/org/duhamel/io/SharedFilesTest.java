package org.duhamel.io;

import static org.duhamel.testing.Run.assertClose;
import static org.duhamel.testing.Run.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.duhamel.analysis.Extensions;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Call;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;

/** The public sample files, against their published values. */
class SharedFilesTest {
    private static List<String[]> rows(String table) throws IOException {
        return Files.readAllLines(Run.shared("data/" + table)).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    @Test
    void records() throws IOException {
        for (String[] row : rows("records.csv")) {
            Call call = Call.of("record", Run.shared("data/" + row[0]), "--channel", row[1]);
            assertEquals("", call.err());
            String[] found = call.out()
                    .lines()
                    .toList()
                    .get(1)
                    .replaceFirst("\".*\"", "name")
                    .split(",");
            assertEquals(
                    List.of(row[1], row[2], row[3], row[6]), List.of(found[0], found[2], found[3], found[6]), row[0]);
            assertClose(Double.parseDouble(row[4]), Double.parseDouble(found[4]), 1e-12);
            assertClose(Double.parseDouble(row[5]), Double.parseDouble(found[5]), 1e-8);
        }
    }

    @Test
    void matrices() throws IOException {
        for (String[] row : rows("matrices.csv")) {
            Path file = Run.shared("data/" + row[0]);
            Optional<String> name = Optional.of(row[1]).filter(_ -> row[0].endsWith(".op4"));
            if (row[1].endsWith("CMAT")) {
                assertSays(
                        assertThrows(
                                        IOException.class,
                                        () -> Extensions.installed().matrix(file, name))
                                .getMessage(),
                        "\"" + row[1] + "\" is complex");
                continue;
            }
            SparseMatrix matrix = Extensions.installed().matrix(file, name);
            assertEquals(row[2] + " " + row[3], matrix.rows() + " " + matrix.columns());
            assertClose(
                    Double.parseDouble(row[4]), Vectors.norm(matrix.toDense().data()), 1e-10);
        }
    }

    @Test
    void theWholePublishedSpectrum() throws IOException {
        List<String[]> published = rows("psa_RSN8883_13849360.csv");
        double[] psa = Run.in(Run.shared("data/records"), """
        model M: line
        signal G: record { file = "RSN8883_14383980_13849360.AT2" }
        analysis S: spectrum { signal = G, periods = [%s] }
        """.formatted(
                                published.stream().map(row -> row[0]).collect(Collectors.joining(", "))))
                .column("S.spectrum", "psa");
        for (int i = 0; i < psa.length; i++) {
            assertClose(9.80665 * Double.parseDouble(published.get(i)[2]), psa[i], 0.01);
        }
    }
}
