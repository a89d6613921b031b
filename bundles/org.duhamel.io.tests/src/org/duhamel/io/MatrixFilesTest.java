package org.duhamel.io;

import static org.duhamel.io.Specimens.MATRIX;
import static org.duhamel.testing.Run.assertClose;
import static org.duhamel.testing.Run.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.StoredMatrix;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Matrices through read(…). */
class MatrixFilesTest {
    @TempDir
    Path folder;

    private static void same(Object content) throws RecordException {
        SparseMatrix matrix = StoredMatrix.pick(Extensions.installed().matrices(Reads.file(content)), Optional.empty());
        assertArrayEquals(
                MATRIX,
                IntStream.range(0, matrix.rows())
                        .mapToObj(i -> Vectors.of(matrix.columns(), j -> matrix.get(i, j)))
                        .toArray(),
                content::toString);
    }

    private static void refused(Object content, String... words) {
        assertSays(assertThrows(RecordException.class, () -> same(content)).describe(Path.of("file")), words);
    }

    private Run run(String file, Object content, String statements) throws IOException {
        Files.write(folder.resolve(file), Reads.file(content).bytes());
        return Run.attempt(folder, "model M: line\n" + statements);
    }

    @Test
    void matrixMarket() throws RecordException {
        same(Specimens.market());
        same(Specimens.market().replaceAll("(?m)^(\\d) (\\d) ", "$2 $1 ").replace("real", "REAL"));
        same("%%MatrixMarket matrix array real symmetric\n4 4\n4\n-1\n0\n.5\n3\n-2\n0\n6.25\n0\n8\n");
        SparseMatrix wide = Extensions.installed()
                .matrices(Reads.file("%%MatrixMarket matrix array integer general\n2 3\n1\n2\n3\n4\n5\n6\n"))
                .getFirst()
                .real()
                .orElseThrow();
        assertArrayEquals(new double[] {1, 2, 3, 4, 5, 6}, wide.toDense().data());
        assertEquals(3, wide.get(0, 1));
        refused(Specimens.market().replace("4 4 7", "4 4 8"), "8 entries", "cut short");
        refused(Specimens.market().replace("3 2 -2", "2 3 -2"), "file:9", "both sides");
        refused(Specimens.market().replace("4 1 0.5", "5 1 0.5"), "file:7", "outside");
        refused(Specimens.market().replace("4 4 7", "1000000000 1000000000 7"), "file:4", "limit");
        refused(Specimens.market().replace("real", "pattern"), "without values");
        refused(Specimens.market().replace("real", "complex"), "complex");
    }

    @Test
    void op4InEveryStoragePrecisionAndOrder() throws RecordException {
        for (Specimens.Storage storage : Specimens.Storage.values()) {
            for (boolean wide : List.of(false, true)) {
                same(Specimens.op4("KAA", storage, wide));
                for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
                    same(Specimens.op4(storage, wide, order, 4));
                    same(Specimens.op4(storage, wide, order, 8));
                }
            }
        }
        refused(
                Specimens.op4("KAA", Specimens.Storage.DENSE, true).replace(" 8.0000000000000000D+00\n", ""),
                "'KAA'",
                "cut short");
    }

    @Test
    void plainColumns() throws RecordException {
        String rows = "4,-1,0,0.5\n-1,3,-2,0\n0,-2,6.25,0\n0.5,0,0,8\n";
        same(rows);
        same(rows.replace(',', ';').replace('.', ','));
        same("% stiffness\n" + rows.replace(",", "   "));
        same("dof,a,b,c,d\n" + rows.replaceAll("(?m)^", "q.ux,"));
        refused(rows.replace("6.25,0", "6.25"), "file:3", "missing");
    }

    @Test
    void aFileWithSeveralListsThem() throws IOException {
        String both = Specimens.op4("KAA", Specimens.Storage.DENSE, true)
                + Specimens.op4("MAA", Specimens.Storage.STRINGS, false);
        run("m.op4", both, "let K = read(\"m.op4\")").says(": error:", "m.op4", "\"KAA\" and \"MAA\"");
        run("m.op4", both, "let K = read(\"m.op4\", \"BAA\")").says(": error:", "no matrix \"BAA\"");
        Run same = run(
                        "m.op4",
                        both,
                        "matrices q { stiffness = 9 * read(\"m.op4\", \"kaa\"), mass = read(\"m.op4\", \"MAA\") }\nanalysis A: modal")
                .quietly();
        assertArrayEquals(new double[] {3, 3, 3, 3}, same.column("A.modes", "omega"), 1e-12);
    }

    @Test
    void aReadMatrixComputesAsAWrittenOneDoes() throws IOException {
        String model = """
            units kN, mm
            let K = %s
            matrices q {
              stiffness = (transpose(K) * K / 4 + 2 * K - diag([1, 1, 1, 1]) + abs(K) + inverse(K) * K[3, 3]) * 1 N/m
              mass = K
              influence = K * [1, 2, 3, 4]
            }
            analysis A: modal
            """;
        Run read = run("k.mtx", Specimens.market(), model.formatted("read(\"k.mtx\")"))
                .quietly();
        Run written = Run.of("model M: line\n" + model.formatted(Arrays.deepToString(MATRIX)));
        for (String column : List.of("omega", "gamma_ux")) {
            assertClose(written.column("A.modes", column), read.column("A.modes", column), 1e-10);
        }
        run("k.mtx", Specimens.market(), "matrices q { stiffness = read(\"k.mtx\") * 1 kg }")
                .says(": error:", "needs a force per length");
    }

    /** With K = I and M = I + share·11ᵀ/n, all moving alike have ω² = 1/(1 + share), and every other mode has 1. */
    private Run withFullMass(double share) throws IOException {
        int n = 256;
        String rows = IntStream.range(0, n)
                .mapToObj(i -> Arrays.toString(Vectors.of(n, j -> (i == j ? 1 : 0) + share / n)))
                .map(row -> row.substring(1, row.length() - 1) + "\n")
                .collect(Collectors.joining());
        return run(
                "m.csv",
                rows,
                "matrices q { mass = read(\"m.csv\"), stiffness = diag(linspace(1, 1, 256)) }\nanalysis A: modal");
    }

    @Test
    void aFullMassMayBeSingularButNotNegative() throws IOException {
        assertClose(
                Vectors.of(256, j -> j == 0 ? 0.5 : 1),
                withFullMass(1).quietly().column("A.modes", "eigenvalue"),
                1e-12);
        assertClose(Vectors.of(255, _ -> 1), withFullMass(-1).quietly().column("A.modes", "eigenvalue"), 1e-12);
        withFullMass(-1.01).says(": error:", "'mass' is negative");
    }

    /** The inverse of [[2, 1], [1, 3]] is [[0.6, −0.2], [−0.2, 0.4]], whatever the units. */
    @Test
    void eachEntryTakesTheUnitOfItsRowAndColumn() throws IOException {
        Files.writeString(folder.resolve("stiffness.txt"), "2 1\n1 3\n");
        Files.writeString(folder.resolve("flexibility.txt"), "0.6 -0.2\n-0.2 0.4\n");
        for (String key : List.of("stiffness", "flexibility")) {
            Run run = Run.in(folder, """
                model M: plane
                units kN, mm
                node A { at = [0, 0] }
                matrices q { on = [A.ux, A.rz], %1$s = read("%1$s.txt") }
                load P { force A.ux = 1 kN, force A.rz = 2 kN*mm }
                analysis S: static { load = P }
                """.formatted(key));
            assertClose(new double[] {0.2, 0.6}, run.column("S.displacements", "value"), 1e-12);
        }
    }

    /** A dense matrix of this order would take 13 GB. The fixed-free chain has ω₁ = 2·sin(π/(4n + 2)). */
    @Test
    void aLargeGzippedMatrixStaysSparse() throws IOException {
        int n = 40_000;
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(packed), StandardCharsets.US_ASCII)) {
            out.write("%%MatrixMarket matrix coordinate real symmetric\n" + n + " " + n + " " + (2 * n - 1) + "\n");
            for (int i = 1; i <= n; i++) {
                out.write(i + " " + i + (i < n ? " 2\n" + (i + 1) + " " + i + " -1\n" : " 1\n"));
            }
        }
        Files.writeString(folder.resolve("m.txt"), "2\n".repeat(n));
        Run run = run(
                "k.gz",
                packed.toByteArray(),
                "let K = read(\"k.gz\") * 1 N/m\nmatrices q { stiffness = K + transpose(K), mass = diag(read(\"m.txt\")) }\nanalysis A: modal { count = 1 }");
        assertClose(2 * Math.sin(Math.PI / (4 * n + 2)), run.cell("A.modes", 1, "omega"), 1e-7);
        run("k.gz", packed.toByteArray(), "let F = inverse(read(\"k.gz\"))").says(": error:", "[limit]");
        run("cut.gz", Arrays.copyOf(packed.toByteArray(), 1000), "let K = read(\"cut.gz\")")
                .says(": error:", "cut short");
    }
}
