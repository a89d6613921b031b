package org.duhamel.cli;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.duhamel.model.problem.Limits;
import org.duhamel.testing.Call;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private static final String MODEL = """
            model M: line
            let k = 4 N/m
            let record = "a.csv"
            node B { mass = 1 }
            spring S ground -> B { k = k }
            signal G: record { file = record }
            load L { base ux.acceleration = G }
            analysis Modes: modal
            analysis Shake: transient { load = L, outputs = [B.ux, -base.ux.acceleration] }
            """;

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void write() throws IOException {
        model = Files.writeString(folder.resolve("m.sdyn"), MODEL);
        Files.writeString(folder.resolve("a.csv"), "time,acc (m/s^2)\n0,0\n0.02,1\n0.04,-2\n0.06,0.5\n");
    }

    @Test
    void checkPrintsFileLineAndColumn() throws IOException {
        assertEquals(new Call(0, "", ""), Call.of("check", model));
        Path faulty =
                Files.writeString(folder.resolve("tank.sdyn"), "model M: line\r\n\r\nnode Tank { mass = 100 kip }");
        assertEquals(
                new Call(
                        1,
                        "",
                        faulty
                                + ":3:20: error: 'mass' needs a mass, but 100 kip is a force. Did you mean 'weight'? [dimension]\n"),
                Call.of("check", model, faulty));
        assertTrue(Call.of("check", folder.resolve("none.sdyn")).err().contains("no such file"));
    }

    @Test
    void aTableIsCsvAndNothingElse() {
        List<String> lines = Call.of("run", model, "--analysis", "Shake", "--table", "history")
                .out()
                .lines()
                .toList();
        assertEquals("time [s],B.ux [m],'-base.ux.acceleration [m/s^2]", lines.getFirst());
        assertEquals(5, lines.size());
        assertTrue(lines.get(4).startsWith("0.06,"));
        assertClose(
                -(0.02 - Math.sin(0.04) / 2) / 0.08,
                Double.parseDouble(lines.get(2).split(",")[1]),
                1e-11);
    }

    @Test
    void timingNamesEachStageAndLeavesTheOutputAlone() {
        Call timed = Call.of("run", model, "--analysis", "Modes", "--timing");
        assertEquals(Call.of("run", model, "--analysis", "Modes").out(), timed.out());
        assertEquals(
                List.of("timing: model", "timing: Modes", "timing: output"),
                timed.err().replaceAll(" \\d+\\.\\d{3} s", "").lines().toList());
    }

    @Test
    void settingsTakeUnitsAndPaths() throws IOException {
        assertTrue(Call.of("run", model, "--analysis", "Modes", "--table", "modes", "--set", "k=0.009 kN/m")
                .out()
                .contains("\n1,9,3,"));
        Path other = Files.writeString(
                folder.resolve("other one.AT2"),
                "PEER\nMade up\nACCELERATION IN UNITS OF G\nNPTS= 3, DT= .5 SEC\n .0E+00 .1E+01-.1E+01\n");
        assertTrue(Call.of("run", model, "--analysis", "Shake", "--table", "history", "--set", "record=" + other)
                .out()
                .strip()
                .endsWith(",9.80665"));
        Call bare = Call.of("run", model, "--set", "k=3");
        assertEquals(1, bare.status());
        assertTrue(bare.err().contains("N/m"), bare.err());
    }

    @Test
    void aFailedRunLeavesEarlierOutputWhole() throws IOException {
        Path out = folder.resolve("out");
        assertEquals(0, Call.of("run", model, "--out", out).status());
        String before = Files.readString(out.resolve("Modes/modes.csv"));
        Files.writeString(
                model, MODEL.replace("4 N/m", "9 N/m") + "node Loose\nnode Too\nspring T Loose -> Too { k = 1 }");
        assertEquals(1, Call.of("run", model, "--out", out).status());
        assertEquals(before, Files.readString(out.resolve("Modes/modes.csv")));
    }

    @Test
    void aTableThatARunNoLongerGivesIsRemoved() throws IOException {
        Path out = folder.resolve("out");
        Files.writeString(Files.createDirectories(out.resolve("Modes")).resolve("sweeps.csv"), "stale");
        Files.writeString(out.resolve("Modes/mine.csv"), "the user's");
        assertEquals(0, Call.of("run", model, "--out", out).status());
        assertFalse(Files.exists(out.resolve("Modes/sweeps.csv")));
        assertTrue(Files.exists(out.resolve("Modes/mine.csv")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--analysis Mode",
                "--table modes",
                "--analysis Modes --table peaks",
                "--set k",
                "--set kk=1",
                "--fast"
            })
    void aWrongCallExitsWithTwo(String flags) {
        Call call = Call.of(Stream.concat(Stream.of("run", model), Stream.of(flags.split(" ")))
                .toArray());
        assertEquals(2, call.status());
        assertEquals("", call.out());
    }

    @Test
    void textBeyondTheLimitIsRefusedUnread() throws IOException {
        try (RandomAccessFile huge = new RandomAccessFile(model.toFile(), "rw")) {
            huge.setLength(Limits.TEXT + 1L);
        }
        assertTrue(Call.of("run", model).err().contains("limit of 50 MB"));
    }
}
