package org.duhamel.solver.study;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.duhamel.numerics.Parallel;
import org.duhamel.testing.Call;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    private static final String OSCILLATOR =
            "model M: line\nlet k = 4 N/m\nlet m = 1\nnode B { mass = m }\nspring S ground -> B { k = k }\nanalysis X: modal\n";
    private static final String SWEEP = OSCILLATOR
            + "analysis W: sweep { parameter = m, values = linspace(1, 7, 7), results = [X.modes[1].omega] }\n";

    @TempDir
    Path folder;

    @Test
    void aGridRunsItsLastParameterFastest() {
        Run run = Run.of(
                        OSCILLATOR
                                + "analysis W: sweep { parameters = [k, m], values = [[4 N/m, 0.036 kN/m], [1, 4, 16]], results = [X.modes[1].omega, m * X.modes[1].omega^2] }")
                .quietly();
        assertClose(new double[] {2, 1, 0.5, 6, 3, 1.5}, run.column("W.sweep", "X.modes[1].omega"), 1e-14);
        assertClose(run.column("W.sweep", "k"), run.column("W.sweep", "m*X.modes[1].omega^2"), 1e-14);
        assertEquals(
                "X.modes[1].omega [rad/s]",
                run.table("W.sweep").columns().get(2).header());
    }

    @Test
    void aFailedCaseIsARowWithItsReason() {
        Run run = Run.of(SWEEP.replace("linspace(1, 7, 7)", "[1, -1, 4]")).says("1 case of 3 failed", "m = -1");
        assertArrayEquals(new double[] {2, Double.NaN, 1}, run.column("W.sweep", "X.modes[1].omega"));
        assertTrue(run.table("W.sweep").column("status").display(1).startsWith("line 4: 'mass' cannot be negative"));
        Run.refused(SWEEP.replace(".omega", ".omga"), "Every case", "Did you mean 'omega'");
    }

    @Test
    void faultsAreFoundBeforeAnyCaseRuns() {
        Run.refused(SWEEP.replace("parameter = m", "parameter = k"), "is a force per length");
        Run.refused(SWEEP.replace("parameter = m", "parameter = B"), "not a parameter");
        Run.refused(SWEEP.replace("X.modes", "X.mode"), "Did you mean 'modes'");
        Run.refused(SWEEP.replace("X.modes[1].omega", "B.ux"), "cell of a result");
        Run.refused(SWEEP.replace("X.modes[1].omega", "W.sweep[1].m"), "its own result");
    }

    private String suite() throws IOException {
        for (int n = 1; n <= 5; n++) {
            Files.writeString(
                    folder.resolve("r" + n + ".csv"), "time [s],force [N]\n0," + n * n + "\n9," + n * n + "\n");
        }
        return OSCILLATOR
                + "let push = Suite[1]\nsignal Suite: record { file = \"r*.csv\" }\nload L { force B.ux = push }\nanalysis T: transient { load = L }\n"
                + "analysis W: sweep { parameters = [push, k], values = [Suite, [2 N/m, 1 N/m]], results = [T.peaks[B.ux].peak] }\n";
    }

    @Test
    void aSuiteGetsItsStatistics() throws IOException {
        Run run = Run.in(folder, suite());
        assertEquals("r2.csv", run.table("W.sweep").column("push").display(2));
        Map.of("mean", 11.0, "median", 9.0, "p16", 1 + 0.64 * 3, "p84", 16 + 0.36 * 9, "max", 25.0)
                .forEach((name, value) ->
                        assertClose(new double[] {value, 2 * value}, run.column("W.statistics", name), 1e-8));
    }

    private Call run(String text, Object... options) throws IOException {
        return call("run", text, options);
    }

    private Call call(String command, String text, Object... options) throws IOException {
        return Call.of(Stream.concat(
                        Stream.of(command, Files.writeString(folder.resolve("m.sdyn"), text)), Stream.of(options))
                .toArray());
    }

    @Test
    void threadsDoNotChangeTheTable() throws IOException {
        try {
            assertEquals(
                    run(suite(), "--analysis", "W", "--table", "sweep", "--threads", 1),
                    run(suite(), "--analysis", "W", "--table", "sweep", "--threads", 5));
        } finally {
            System.clearProperty(Parallel.THREADS);
        }
    }

    @Test
    void aKilledStudyGoesOnUnlessItsInputsHaveChanged() throws IOException {
        Path out = folder.resolve("out");
        String model = suite();
        assertEquals(0, run(model, "--out", out).status());
        String whole = Files.readString(out.resolve("W/sweep.csv"));
        Path saved = out.resolve("W/cases").toFile().listFiles()[0].toPath();
        List<String> lines = Files.readAllLines(saved);
        Files.writeString(
                saved,
                String.join("\n", lines.subList(0, 4)) + "\n" + lines.get(4).substring(0, 12));
        assertTrue(run(model, "--out", out).out().contains("3 cases came from"));
        assertEquals(whole, Files.readString(out.resolve("W/sweep.csv")));
        assertTrue(run(model, "--out", out).out().contains("10 cases came from"));
        Files.writeString(folder.resolve("r5.csv"), "time [s],force [N]\n0,100\n9,100\n");
        for (Call changed : List.of(
                run(model, "--out", out),
                run(model, "--out", out, "--set", "m=2"),
                run(model.replace("let m = 1", "let m = 3"), "--out", out))) {
            assertTrue(
                    changed.err().contains("has changed") && !changed.out().contains("came from"), changed.toString());
        }
    }

    @Test
    void aChangedFileThatOnlyOneCaseReadsIsNoticed() throws IOException {
        String model = suite().replace("let push = Suite[1]", "let push = Suite\nlet name = \"r1.csv\"")
                .replace("\"r*.csv\"", "name")
                .replaceFirst("parameters = .*]], ", "parameter = name, values = [\"r1.csv\", \"r2.csv\"], ");
        run(model, "--out", folder);
        Files.writeString(folder.resolve("r2.csv"), "time [s],force [N]\n0,100\n9,100\n");
        assertTrue(run(model, "--out", folder).out().contains("1 case came from"));
        assertClose(
                50,
                Double.parseDouble(
                        Files.readAllLines(folder.resolve("W/sweep.csv")).get(2).split(",")[1]),
                1e-8);
    }

    @Test
    void sharesMergeIntoTheWholeAndMissingOnesAreNamed() throws IOException {
        Path out = folder.resolve("out");
        run(SWEEP, "--shard", "1/3", "--out", out);
        Call early = call("merge", SWEEP, "--out", out);
        assertTrue(early.status() == 1 && early.err().contains("shard 2/3 and 3/3"), early.toString());
        run(SWEEP, "--shard", "2/3", "--out", out);
        run(SWEEP, "--shard", "3/3", "--out", out);
        assertFalse(Files.exists(out.resolve("W/sweep.csv")));
        assertEquals(0, call("merge", SWEEP, "--out", out).status());
        assertEquals(
                run(SWEEP, "--analysis", "W", "--table", "sweep").out(), Files.readString(out.resolve("W/sweep.csv")));
        assertEquals(2, run(SWEEP, "--shard", "4/3").status());
    }

    /** Den Hartog's absorber is within a fraction of a percent of the true optimum, which lies on a crease. */
    @Test
    void optimisationFindsDenHartogsAbsorber() {
        Run run = Run.of(
                        "model M: line\nlet f = 1\nlet c = 0.001\nnode A { mass = 1 }\nnode B { mass = 0.05 }\nspring K ground -> A { k = 1 }\nspring H A -> B { k = 0.05 * f^2 }\ndashpot D A -> B { c = c }\n"
                                + "load F { force A.ux = 1 }\nanalysis S: harmonic { load = F, range = [0.1, 0.25] }\nanalysis O: optimize { parameters = [f, c], bounds = [[0.5, 1.5], [1e-4, 1]], minimize = S.peaks[A.ux].peak }")
                .quietly();
        assertClose(1 / 1.05, run.cell("O.optimum", "f", "value"), 1e-3);
        assertClose(0.1 * Math.sqrt(0.15 / (8 * Math.pow(1.05, 3))), run.cell("O.optimum", "c", "value"), 0.03);
        assertClose(Math.sqrt(41), run.cell("O.optimum", "objective", "value"), 2e-3);
    }

    @Test
    void oneParameterWithAUnitAndABound() {
        String model = OSCILLATOR + "analysis O: optimize { parameters = k, bounds = [1 N/m, 20 N/m], minimize = ";
        assertClose(9, Run.of(model + "abs(X.modes[1].omega - 3 rad/s) }").cell("O.optimum", "k", "value"), 1e-4);
        assertClose(
                20,
                Run.of(model + "X.modes[1].period }").says("on a bound of k").cell("O.optimum", "k", "value"),
                1e-5);
    }

    @Test
    void checksPassOrSetTheExitStatus() throws IOException {
        Call passed = run(
                OSCILLATOR
                        + "check X.modes[1].frequency > 1.9 rad/s\ncheck X.modes[1].omega < 0.32 Hz\ncheck 3.2 >= X.modes[1].period");
        assertEquals(0, passed.status(), passed.toString());
        assertTrue(
                passed.out().contains("Passed: X.modes[1].omega < 0.32 Hz, as 2 rad/s < 2.011 rad/s."), passed.out());
        Call failed = run(OSCILLATOR + "for i = 1 to 3 { check X.modes[1].omega > i * 0.9 rad/s }", "--out", folder);
        assertEquals(3, failed.status());
        assertTrue(
                failed.err().contains("m.sdyn:7:18: warning: Failed:")
                        && failed.err().contains("2 rad/s is not > 2.7 rad/s"),
                failed.err());
        assertTrue(Files.exists(folder.resolve("X/modes.csv")));
        assertTrue(run(OSCILLATOR + "check X.modes[1].period > 1 m").err().contains("compares a time with a length"));
        assertEquals(1, run(OSCILLATOR + "check X.modes[2].period > 1 s").status());
    }
}
