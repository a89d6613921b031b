package org.duhamel.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What is promised to plugins is enough, and is kept. One plugin, in frozen/plugin, was compiled against release 0.1.0.
 * The other, in releng/stepper, is a dynamic solver.
 */
class PluginsTest {
    /** A mass of 2 kg on a spring of 200 N/m, with 5% damping. */
    private static final double OMEGA = 10;

    private static final double ZETA = 0.05;
    private static final double DAMPED = OMEGA * Math.sqrt(1 - ZETA * ZETA);

    private static final String OSCILLATOR = """
            model M: line
            node G { fix = all }
            node A { mass = 2 }
            spring S G -> A { k = 200 }
            damping D: modal { ratio = 5%% }
            signal Step: table { time = [0], value = [1], hold = true }
            signal Ramp: table { time = [0, 2], value = [0, 2] }
            load L { %s }
            analysis T: trapezoidal { load = L, step = 0.2 ms, duration = 1 s, outputs = [%s] }
            """;

    @TempDir
    static Path folder;

    private static Path dropins;

    @BeforeAll
    static void install() throws IOException {
        Call.of(folder, "cp", "-R", Built.RECORDS.resolve("frozen/plugin") + "/.", ".")
                .succeeded();
        dropins = Files.createDirectories(folder.resolve("duhamel/dropins"));
        Files.move(folder.resolve("released.jar"), dropins.resolve("released.jar"));
        Path stepper = Built.ROOT.resolve("releng/stepper");
        Path sources = stepper.resolve("src/org/example/stepper");
        Path classes = folder.resolve("classes");
        // Only a release has the jar of the folder sdk.
        Path library = Boolean.getBoolean("release")
                ? Built.ROOT.resolve("releng/library/target/duhamel.jar")
                : Built.PRODUCT.resolve("lib/duhamel.jar");
        Built.tool(
                "javac",
                "-encoding",
                "UTF-8",
                "-d",
                classes,
                "-cp",
                library,
                sources.resolve("Trapezoidal.java"),
                sources.resolve("PrintFrames.java"));
        Built.tool("jar", "cf", dropins.resolve("stepper.jar"), "-C", classes, ".", "-C", stepper, "plugin.xml");
    }

    private static Call duhamel(Object... arguments) {
        return Built.duhamel(folder, folder, Call.words(arguments));
    }

    /** Runs a program of the plugins, which has them and the product on its class path. */
    private static Call java(String program, Object... arguments) throws IOException {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Built.PRODUCT.resolve("lib/jvm.options"),
                "-cp",
                Built.PRODUCT.resolve("lib/duhamel.jar") + File.pathSeparator + Built.classPath(dropins),
                program);
        java.command().addAll(Call.words(arguments));
        return Call.of(java.directory(folder.toFile())).quietly();
    }

    /** Two masses of 2 kg in a chain on springs of 200 N/m, with 10 N on the last. */
    @Test
    void theReleasedAnalysisGetsTheSameAnswersFromTheSystem() {
        double square = 100 * (3 - Math.sqrt(5)) / 2;
        double modalDamping = 2 * ZETA * Math.sqrt(square);
        double effectiveMass = 2 + 4 / Math.sqrt(5);
        Call facts = duhamel("run", "chain.sdyn", "--table", "facts").says("note: line with A.ux in all 2 modes");
        double[] expected = {
            square,
            square,
            1,
            modalDamping,
            modalDamping,
            0,
            effectiveMass,
            1,
            4,
            4,
            2,
            0.01,
            0.1,
            400,
            -0.03,
            3,
            60,
            0.1
        };
        assertArrayEquals(expected, facts.column(1), 1e-12, facts.out());
        assertArrayEquals(
                new double[] {0.2, 20},
                duhamel("run", "chain.sdyn", "--table", "outputs").column(2),
                1e-12);
    }

    @Test
    void theReleasedSignalsCurveDampingAndMatrixReaderServeBuiltInAnalyses() {
        assertEquals(
                20.0 / 200 * (1 + Math.exp(-ZETA * OMEGA * Math.PI / DAMPED)),
                duhamel("run", "oscillator.sdyn", "--analysis", "Step", "--table", "peaks")
                        .quietly()
                        .column(2)[0],
                1e-9);
        assertEquals(
                3 / (OMEGA * OMEGA),
                duhamel("run", "oscillator.sdyn", "--analysis", "Code", "--table", "estimates")
                        .column(4)[0],
                1e-12);
    }

    /** At the peak the work F·u of 15 N equals the strain energy k·u²/2 + k·u⁴/4a², which it does at u = a = 0.1 m. */
    @Test
    void theReleasedLawHardens() {
        assertEquals(
                0.1,
                duhamel("run", "hardening.sdyn", "--table", "peaks").quietly().column(2)[0],
                1e-6);
    }

    @Test
    void theReleasedReaderReadsAndItsExporterWrites() throws IOException {
        assertEquals(2.5, duhamel("record", "samples.txt").quietly().column(5)[0], 1e-12);
        duhamel("run", "chain.sdyn", "--out", "out", "--format", "lst").succeeded();
        assertEquals(
                List.of(
                        "2 coordinates",
                        "Survey response B.ux",
                        "Survey unit m",
                        "Survey value 0.2",
                        "Frequencies against mode"),
                Files.readAllLines(folder.resolve("out/chain.lst")));
    }

    @Test
    void theReleasedProgramUsesTheJavaApi() throws IOException {
        List<String> lines = java("org.example.released.Program").out().lines().toList();
        assertEquals("[Survey] []", lines.get(0));
        assertEquals(Math.sqrt(400 * (3 - Math.sqrt(5)) / 2), Double.parseDouble(lines.get(1)), 1e-12);
        assertEquals("ERROR VALUE 9 height", lines.get(2));
    }

    /** A class file also names the types in the signatures of all that it calls. */
    @Test
    void theStepperMentionsOnlyPromisedTypes() throws IOException {
        Set<String> mentioned = new TreeSet<>();
        for (Path file : Built.files(folder.resolve("classes"))) {
            Pattern.compile("org/duhamel/[\\w/]+")
                    .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                    .results()
                    .forEach(name -> mentioned.add(name.group().replace('/', '.')));
        }
        assertTrue(mentioned.contains("org.duhamel.mechanics.Excitation"), mentioned::toString);
        mentioned.removeAll(Built.PROMISED);
        assertEquals(Set.of(), mentioned);
    }

    /** e^(−ζωt)·(cos ω_d·t + sign·ζω/ω_d·sin ω_d·t). */
    private static double decay(double time, int sign) {
        return Math.exp(-ZETA * OMEGA * time)
                * (Math.cos(DAMPED * time) + sign * ZETA * OMEGA / DAMPED * Math.sin(DAMPED * time));
    }

    private static Path oscillator(String load, String outputs) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "m", ".sdyn"), OSCILLATOR.formatted(load, outputs));
    }

    /** The method lags by (ωh)²/12 radians in each radian, which is 3·10⁻⁶ by the end. */
    private static void assertFollows(DoubleUnaryOperator expected, double amplitude, Call history, int column) {
        assertEquals(5001, history.column(0).length);
        assertArrayEquals(
                Arrays.stream(history.column(0)).map(expected).toArray(), history.column(column), 4e-6 * amplitude);
    }

    @Test
    void theStepperFollowsASuddenForce() throws IOException {
        Call history = duhamel("run", oscillator("force A.ux = 20 N * Step", "A.ux, S.force"), "--table", "history")
                .quietly();
        assertFollows(time -> 0.1 * (1 - decay(time, 1)), 0.1, history, 1);
        assertFollows(time -> 20 * (1 - decay(time, 1)), 20, history, 2);
    }

    @Test
    void theStepperFollowsABaseThatAccelerates() throws IOException {
        Path model = oscillator("base ux.acceleration = 3 m/s^2 * Step", "A.ux, A.ux.total_acceleration");
        Call history = duhamel("run", model, "--table", "history").quietly();
        assertFollows(time -> -0.03 * (1 - decay(time, 1)), 0.03, history, 1);
        assertFollows(time -> 3 * (1 - decay(time, -1)), 3, history, 2);
    }

    /** The support moves off at 1 m/s, so the mass starts with −1 m/s relative to it. */
    @Test
    void theStepperAnimatesAMovingSupport() throws IOException {
        Call frames = java("org.example.stepper.PrintFrames", oscillator("support G.ux = 1 m * Ramp", "A.ux"), "T");
        assertFollows(time -> time, 1e-6, frames, 1);
        assertFollows(time -> time - Math.exp(-ZETA * OMEGA * time) * Math.sin(DAMPED * time) / DAMPED, 0.1, frames, 2);
    }
}
