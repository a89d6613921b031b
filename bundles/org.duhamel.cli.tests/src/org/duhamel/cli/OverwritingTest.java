package org.duhamel.cli;

import static org.duhamel.testing.Run.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.duhamel.testing.Call;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No path leads a result onto a file that the model reads. */
class OverwritingTest {
    private static final String RECORD = "time,acc (g)\n0,0\n0.1,0.5\n0.2,-0.25\n";
    private static final String MODEL = """
        model M: line
        let record = "%s"
        node B { mass = 1 }
        spring S ground -> B { k = 4 }
        signal G: record { file = record }
        analysis Modes: modal
        """;
    private static final String SWEEP =
            "analysis W: sweep { parameter = record, values = [%s], results = [Modes.modes[1].omega] }\n";

    @TempDir
    Path folder;

    private Path work;

    @BeforeEach
    void makeFolder() throws IOException {
        work = Files.createDirectory(folder.resolve("work"));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(work.resolve(name).getParent());
        return Files.writeString(work.resolve(name), text);
    }

    private static void assertRefused(Call call, Path kept, String content) throws IOException {
        assertEquals(content, Files.readString(kept));
        assertEquals(1, call.status());
        assertSays(call.err(), "the model reads this file", "Choose another folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"work", "link", "deep/..", "absent/../link", "ahead", "part", "soft", "hard"})
    void aRecordIsKnownByAnyPath(String out) throws IOException {
        Path record = write("Modes/modes.csv", RECORD);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("work"));
        Files.createSymbolicLink(folder.resolve("deep"), record.getParent());
        Files.createSymbolicLink(folder.resolve("ahead"), Path.of("absent/../link"));
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("part")).resolve("Modes"), record.getParent());
        Files.createSymbolicLink(
                Files.createDirectories(folder.resolve("soft/Modes")).resolve("modes.csv"), record);
        Files.createLink(Files.createDirectories(folder.resolve("hard/Modes")).resolve("modes.csv"), record);
        Path model = write("m.sdyn", MODEL.formatted("Modes/modes.csv"));
        assertRefused(Call.of("run", model, "--out", folder.resolve(out)), record, RECORD);
        assertArrayEquals(
                new String[] {"modes.csv"}, record.getParent().toFile().list());
    }

    @ParameterizedTest
    @ValueSource(strings = {"data/modes.csv", "data/*.csv", "alias.csv", "data/../Modes/modes.csv"})
    void aRecordThatIsReadThroughALinkIsKept(String named) throws IOException {
        Path record = write("Modes/modes.csv", RECORD);
        Files.createSymbolicLink(work.resolve("data"), record.getParent());
        Files.createSymbolicLink(work.resolve("alias.csv"), record);
        assertRefused(Call.of("run", write("m.sdyn", MODEL.formatted(named)), "--out", work), record, RECORD);
    }

    @Test
    void theModelAndItsMatricesAreKept() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), work);
        String matrix = "%%MatrixMarket matrix coordinate real general\n1 1 1\n1 1 4\n";
        Path stiffness = write("A/stiffness.mtx", matrix);
        String text =
                "model M: line\nmatrices q { mass = [[1]], stiffness = read(\"A/stiffness.mtx\") }\nanalysis A: assembly";
        Path model = write("m.html", text);
        assertRefused(Call.of("run", model, "--out", link, "--format", "mtx"), stiffness, matrix);
        assertRefused(Call.of("run", model, "--out", link, "--format", "html"), model, text);
    }

    @Test
    void aRecordThatOnlyACaseReadsIsKeptByARunAndByAMerge() throws IOException {
        write("g.csv", RECORD);
        Path record = write("W/sweep.csv", RECORD);
        Path model = write("m.sdyn", MODEL.formatted("g.csv") + SWEEP.formatted("\"g.csv\", \"W/sweep.csv\""));
        assertRefused(Call.of("run", model, "--out", work), record, RECORD);
        assertRefused(Call.of("merge", model, "--out", work), record, RECORD);
    }

    @Test
    void theHistoryOfAFailedRunSparesARecord() throws IOException {
        Path record = write("T/partial_history.csv", RECORD);
        Path model = write("m.sdyn", MODEL.formatted("T/partial_history.csv") + """
            node N
            law Y: bilinear { yield = 1 }
            spring Weak B -> N { k = 100, law = Y }
            signal R: table { time = [0, 2], value = [0, 2] }
            load Q { force N.ux = R }
            analysis T: transient { load = Q, duration = 2, step = 0.03 }
            """);
        assertRefused(Call.of("run", model, "--analysis", "T", "--out", work), record, RECORD);
    }

    @Test
    void clearingUpRemovesAnOldTableButNoRecord() throws IOException {
        Path record = write("Modes/sweeps.csv", RECORD);
        Path link = Files.createSymbolicLink(folder.resolve("link"), work);
        assertEquals(
                0,
                Call.of("run", write("m.sdyn", MODEL.formatted("Modes/sweeps.csv")), "--out", link)
                        .status());
        assertEquals(RECORD, Files.readString(record));
        write("g.csv", RECORD);
        assertEquals(
                0,
                Call.of("run", write("m.sdyn", MODEL.formatted("g.csv")), "--out", link)
                        .status());
        assertFalse(Files.exists(record));
    }

    @Test
    void savedCasesNeitherRemoveNorExtendARecord() throws IOException {
        Path record = write("g.csv", RECORD);
        Path other = write("W/cases/0123456789abcdef-1-of-1.txt", RECORD);
        Path model = write("m.sdyn", MODEL.formatted("g.csv") + SWEEP.formatted("\"g.csv\""));
        assertEquals(0, Call.of("run", model, "--out", work).status());
        assertEquals(RECORD, Files.readString(other));
        try (Stream<Path> files = Files.list(other.getParent())) {
            Path journal = files.filter(file -> !file.equals(other)).findAny().orElseThrow();
            Files.delete(journal);
            Files.createSymbolicLink(journal, record);
        }
        assertSays(Call.of("run", model, "--out", work).err(), "something other than saved cases");
        assertEquals(RECORD, Files.readString(record));
    }

    @Test
    void twoResultsNeverShareAFile() throws IOException {
        write("g.csv", RECORD);
        Path earlier = write("Modes/modes.csv", "earlier");
        Files.createSymbolicLink(work.resolve("More"), earlier.getParent());
        Path model = write("m.sdyn", MODEL.formatted("g.csv") + "analysis More: modal");
        assertSays(Call.of("run", model, "--out", work).err(), "another result goes to the same file");
        assertArrayEquals(
                new String[] {"modes.csv"}, earlier.getParent().toFile().list());
        assertEquals("earlier", Files.readString(earlier));
    }

    @Test
    void aFolderIsMadeBehindALinkAndTheSummarySaysWhereTheFilesWent() throws IOException {
        write("g.csv", RECORD);
        Path model = write("m.sdyn", MODEL.formatted("g.csv") + SWEEP.formatted("\"g.csv\""));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("scratch/results"));
        assertSays(Call.of("run", model, "--out", link).out(), " files to " + link + ".");
        assertSays(Call.of("run", model, "--out", link, "--format", "xlsx").out(), "Wrote " + link.resolve("m.xlsx"));
        for (String name : List.of("m.xlsx", "W/sweep.csv")) {
            assertTrue(Files.isRegularFile(folder.resolve("scratch/results").resolve(name)), name);
        }
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertSays(Call.of("run", model, "--analysis", "Modes", "--out", loop).err(), "Choose another folder");
    }
}
