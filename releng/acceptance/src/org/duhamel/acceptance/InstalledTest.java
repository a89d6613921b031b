package org.duhamel.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

/** The Linux archive, unpacked in a read-only folder with a space in its name, with the examples built against it. */
class InstalledTest {
    @TempDir
    static Path folder;

    private static Path product;
    private static Path earthquake;
    private static Path machine;
    private User user;

    @BeforeAll
    static void install() throws IOException {
        Path archive = Built.archive("linux-x86_64.tar.gz");
        product = Files.createDirectories(folder.resolve("My Tools")).resolve(Built.NAME);
        Call.of(product.getParent(), "tar", "xf", archive).succeeded();
        earthquake = product.resolve("examples/earthquake.sdyn");
        machine = product.resolve("examples/plugin/machine.sdyn");
        Call.of(folder, "cp", "-R", product.resolve("examples"), "examples").succeeded();
        maven(
                product.resolve("sdk"),
                "org.apache.maven.plugins:maven-install-plugin:3.1.4:install-file",
                "-Dfile=duhamel.jar",
                "-Dsources=duhamel-sources.jar",
                "-Djavadoc=duhamel-javadoc.jar");
        for (String jar : List.of("plugin/target/machinery-1.0.jar", "element-plugin/target/inerter-1.0.jar")) {
            Path built = folder.resolve("examples").resolve(jar);
            maven(built.getParent().getParent(), "package");
            Files.copy(built, product.resolve("dropins").resolve(built.getFileName()));
        }
        addDriver();
        Call.of(folder, "chmod", "a+rx", folder).succeeded();
        Call.of(folder, "chmod", "-R", "a-w", product).succeeded();
    }

    @AfterAll
    static void allowRemoval() {
        Call.of(folder, "chmod", "-R", "u+w", folder).succeeded();
    }

    @BeforeEach
    void logIn(TestInfo test) throws IOException {
        user = User.of(
                product,
                folder.resolve("home of " + test.getTestMethod().orElseThrow().getName()));
    }

    private static Call maven(Path project, String... goals) {
        List<String> words = new ArrayList<>(List.of(
                System.getProperty("maven.home") + "/bin/mvn",
                "-B",
                "-q",
                "-Dstyle.color=never",
                "-Dmaven.repo.local=" + System.getProperty("maven.repository")));
        if (Files.isRegularFile(Path.of(System.getProperty("maven.settings")))) {
            words.addAll(List.of("-s", System.getProperty("maven.settings")));
        }
        words.addAll(List.of(goals));
        return Call.of(project, words.toArray()).succeeded();
    }

    /** The driver is one more bundle of the installed window. */
    private static void addDriver() throws IOException {
        Path source = Built.ROOT.resolve("releng/driver");
        Path classes = folder.resolve("driver");
        Built.tool(
                "javac",
                "-proc:none",
                "-d",
                classes,
                "-cp",
                Built.classPath(product.resolve("plugins")),
                source.resolve("src/org/duhamel/driver/Driver.java"));
        Built.tool(
                "jar",
                "cfm",
                product.resolve("plugins/driver.jar"),
                source.resolve("META-INF/MANIFEST.MF"),
                "-C",
                classes,
                ".",
                "-C",
                source,
                "plugin.xml");
        Files.writeString(
                product.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
                "\norg.duhamel.driver,1.0.0,plugins/driver.jar,4,false\n",
                StandardOpenOption.APPEND);
    }

    private static Call periods(User by, Object stiffness) {
        return by.duhamel(
                "run",
                earthquake,
                "--analysis",
                "Modes",
                "--table",
                "modes",
                "--set",
                "stiffness=" + stiffness + " kip/in");
    }

    @Test
    void twoFirstRunsAtOnceGiveTheirOwnResults() {
        CompletableFuture<Call> other =
                CompletableFuture.supplyAsync(() -> periods(user, 20), Thread::startVirtualThread);
        assertArrayEquals(Built.periods(50), periods(user, 50).quietly().column(4), 1e-10);
        assertArrayEquals(Built.periods(20), other.join().quietly().column(4), 1e-10);
    }

    @Test
    void itRunsByALinkWithItsClassCacheAndWritesEveryFormat() throws IOException {
        Path link = Files.createSymbolicLink(user.home().resolve("duhamel"), product.resolve("duhamel"));
        user.with("DUHAMEL_JAVA_OPTIONS", "-XX:AOTMode=on -Xmx2g")
                .run(link, "run", earthquake, "--out", "out", "--format", "csv,json,xlsx,svg,png,html")
                .quietly();
        assertEquals(
                Set.of("csv", "json", "xlsx", "svg", "png", "html"),
                Built.files(user.home().resolve("out")).stream()
                        .map(file -> file.toString().replaceAll(".*\\.", ""))
                        .collect(Collectors.toSet()));
    }

    @Test
    void whereOpenBlasCannotLoadJavaTakesOverWithOneWarning() throws IOException {
        periods(user, 50).quietly();
        for (Path library : Built.files(user.home().resolve(".cache"))) {
            byte[] content = Files.readAllBytes(library);
            // The ELF header now names another processor.
            content[18]++;
            Files.write(library, content);
        }
        Call call = periods(user, 50).says("warning: OpenBLAS", "LAPACK runs in Java");
        assertEquals(1, call.err().lines().count(), call.err());
        assertArrayEquals(Built.periods(50), call.column(4), 1e-10);
    }

    @Test
    void everyCommandHasHelpAndBashCompletesThem() {
        String script = user.duhamel("completion").quietly().out();
        String trial =
                "\nCOMP_WORDS=(duhamel run --ana) COMP_CWORD=2 COMP_LINE='duhamel run --ana'; _complete_duhamel; echo $COMPREPLY";
        assertEquals(
                "--analysis\n",
                Call.of(folder, "bash", "-c", script + trial).succeeded().out());
        for (String command : List.of("check", "run", "record", "spectrum", "submit", "merge", "keys")) {
            assertTrue(user.duhamel(command, "--help").quietly().out().contains("  duhamel " + command + " "), command);
        }
    }

    @Test
    void aSeparateMavenProjectUsesTheLibrary() throws IOException {
        String printed = maven(folder.resolve("examples/java"), "compile", "exec:exec")
                .out()
                .replaceAll("\\e\\[\\d*m", "")
                .strip();
        assertArrayEquals(
                Built.periods(40),
                Stream.of(printed.replaceAll("[\\[\\]]", "").split(", "))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                1e-10);
        assertTrue(Built.tool("jar", "tf", product.resolve("sdk/duhamel-javadoc.jar"))
                .contains("api/Simulation.html"));
        assertTrue(Built.tool("jar", "tf", product.resolve("sdk/duhamel-sources.jar"))
                .contains("api/Simulation.java"));
        String target = Files.readString(Built.ROOT.resolve("targetplatform/duhamel.target"));
        Pattern.compile("<artifactId>(?!openblas)[^<]*</artifactId><version>[^<]*<")
                .matcher(Files.readString(Built.ROOT.resolve("releng/library/duhamel.pom")))
                .results()
                .forEach(library -> assertTrue(target.contains(library.group()), library.group()));
    }

    @Test
    void thePluginsKindsRunAndReachTheReport() throws IOException {
        // With k in kN/m and m in t, the roots solve 2·0.5·λ² − (2·8000 + 0.5·10000)·λ + 2000·8000 = 0.
        double root = Math.sqrt(21_000.0 * 21_000 - 4 * 16e6);
        double[] hertz = {Math.sqrt((21_000 - root) / 2) / (2 * Math.PI), Math.sqrt((21_000 + root) / 2) / (2 * Math.PI)
        };
        Call margins = user.duhamel("run", machine, "--analysis", "Margins", "--table", "margins")
                .quietly();
        assertArrayEquals(new double[] {1 - hertz[0] / 15, 1 - hertz[1] / 30}, margins.column(3), 1e-10);
        assertEquals(
                0.08 * 9.80665,
                user.duhamel("record", machine.resolveSibling("floor.log"))
                        .quietly()
                        .column(5)[0],
                1e-12);
        user.duhamel("run", machine, "--out", "out", "--format", "html").succeeded();
        String report = Files.readString(Built.files(user.home().resolve("out")).getFirst());
        assertTrue(report.contains("Separation")
                && report.contains("harmonics of a running speed")
                && report.contains("floor.log"));
        assertTrue(user.duhamel("keys", "run_up").quietly().out().contains("org.example.machinery"));
    }

    /** The span's first frequency is (π/2)·√(EI/m·L⁴) = 25·π/4 Hz. */
    @Test
    void aPluginsAnalysisGoesThroughTheSelfChecks() throws IOException {
        String span = """
    model M: plane
    material U { E = 1e10 }
    section P { A = 1, I = 1e-4 }
    node A { at = [0, 0], fix = [ux, uy] }
    node C { at = [4, 0], fix = [ux, uy] }
    beam B A -> C { material = U, section = P, mass_per_length = 25, divisions = %s }
    analysis X: resonance { speed = 3 Hz }
    """;
        Path model = Files.writeString(user.home().resolve("span.sdyn"), span.formatted(1));
        assertTrue(user.duhamel("run", model, "--table", "self_checks")
                .says("The mesh of 'B' is too coarse for 'X'")
                .out()
                .contains("false"));
        Files.writeString(model, span.formatted("auto"));
        assertEquals(
                25 * Math.PI / 4,
                user.duhamel("run", model, "--table", "margins").quietly().column(1)[0],
                0.1);
    }

    /** Without its dashpots, the roots solve 200·20·λ² − (200·k + 20·(2000 + k))·λ + 2000·k = 0, in t and kN/m. */
    @Test
    void thePluginsElementRunsAndIsKnownToTheEditor() throws IOException {
        Path damper = product.resolve("examples/element-plugin/damper.sdyn");
        Path model = Files.writeString(
                user.home().resolve("damper.sdyn"), Files.readString(damper) + "analysis Undamped: modal\n");
        double k = 20 * 10 / 1.21;
        double half = (200 * k + 20 * (2000 + k)) / 8000;
        double root = Math.sqrt(half * half - k / 2);
        assertArrayEquals(
                new double[] {half - root, half + root},
                user.duhamel("run", model, "--analysis", "Undamped", "--table", "modes")
                        .succeeded()
                        .column(1),
                1e-10);
        user.duhamel("run", damper, "--out", "out", "--format", "html,png").quietly();
        Built.duhamel(folder, Call.words("check", damper)).says("No statement starts with 'inerter'", "plugin");
        Call.of(user.home(), "chmod", "a+rw", model).succeeded();
        user.window(model, """
            menu|Run All
            hover|inerter Flywheel|relative acceleration of its ends
            replace|b = ratio * mass|b = 1 m
            problem|'b' needs a mass
            replace|analysis Undamped: modal|inert
            completion|inerter
            """).succeeded();
    }

    @Test
    void withoutThePluginAModelNamesTheUnknownKinds() {
        assertEquals(
                1,
                Built.duhamel(folder, Call.words("check", machine))
                        .says("'resonance' is unknown", "'run_up' is unknown", "plugin")
                        .status());
    }

    @Test
    void twoWindowsAtOnceRunTheEarthquakeAndThePlugin() throws IOException {
        CompletableFuture<Call> first =
                CompletableFuture.supplyAsync(() -> user.window(earthquake, """
menu|Run All
pick|Response|History of roof
chart|Response: History of roof
"""), Thread::startVirtualThread);
        Call.of(folder, "cp", "-R", "examples/plugin", user.home()).succeeded();
        Call.of(user.home(), "chmod", "-R", "a+rwX", "plugin").succeeded();
        user.window(user.home().resolve("plugin/machine.sdyn"), """
menu|Run Margins
pick|Margins|Separation
chart|Margins: Separation
hover|resonance|harmonics of a running speed
hover|run_up|unbalance
replace|resonance { speed = 15 Hz }|resonance { speed = 15 kN }
problem|'speed'
replace|resonance { speed = 15 kN }|reso
completion|resonance
replace|analysis Margins: reso|// none
offer|Add Analysis|resonance
""").succeeded();
        first.join().succeeded();
        for (Path file : Built.files(user.home())) {
            if (file.endsWith(".log") || file.toString().matches(".*/\\d+\\.log")) {
                assertEquals("", Files.readString(file), file.toString());
            }
        }
    }

    @Test
    void unsavedTextOutlivesTwoKills() throws IOException, InterruptedException {
        String text = "model M: line // saved\nnode A { mass = 1 }\n";
        Path model = Files.writeString(
                Files.createDirectory(user.home().resolve("work")).resolve("m.sdyn"), text);
        Call.of(user.home(), "chmod", "-R", "a+rwX", "work").succeeded();
        Path copies = user.home().resolve(".local/share/duhamel/recovery");

        killOnceCopied(user.openWindow(model, "replace|saved|first"), copies, "first");
        killOnceCopied(user.openWindow(model, "press|Restore\nreplace|first|first, second"), copies, "second");
        assertEquals(List.of(model), Built.files(model.getParent()));
        assertEquals(text, Files.readString(model));

        user.window(model, "press|Restore\nreplace|second|second, third\nsave").succeeded();
        assertEquals(text.replace("saved", "first, second, third"), Files.readString(model));
        assertEquals(List.of(), Built.files(copies));
    }

    /** The driver ends a window in which a step never works, so this does not wait for ever. */
    private void killOnceCopied(Process window, Path copies, String word) throws IOException, InterruptedException {
        try {
            while (!holdsOnly(copies, word)) {
                assertFalse(
                        window.waitFor(100, TimeUnit.MILLISECONDS),
                        Files.readString(user.home().resolve("window.out")));
            }
        } finally {
            window.destroyForcibly();
        }
        assertEquals(128 + 9, window.waitFor(), "the status after SIGKILL");
    }

    private static boolean holdsOnly(Path copies, String word) throws IOException {
        File[] found = copies.toFile().listFiles((_, name) -> name.endsWith(".txt"));
        try {
            return found != null
                    && found.length == 1
                    && Files.readString(found[0].toPath()).contains(word);
        } catch (NoSuchFileException _) {
            return false;
        }
    }

    @Test
    void faultyPluginsAreNamedAndHarmNothingElse() throws IOException {
        Path dropins = user.dropins();
        Faulty.write(dropins, Files.createDirectories(user.home().resolve("work")), product.resolve("sdk/duhamel.jar"));
        Call sound = periods(user, 50)
                .says(
                        "cut.jar is ignored",
                        "unreadable.jar is ignored",
                        "org.example.faulty offers the analysis 'modal'",
                        "org.example.faulty offers the reader 'PEER AT2'",
                        "org.duhamel.analysis.analysis'");
        assertArrayEquals(Built.periods(50), sound.column(4), 1e-10);

        Path model = Files.writeString(
                user.home().resolve("m.sdyn"),
                "model M: line\nnode A { mass = 1 }\nspring S ground -> A { k = 4 }\n"
                        + "analysis T: throwing\nanalysis A: asserting\nanalysis N: silent\nanalysis Modes: modal\n");
        Call failed = user.duhamel("run", model)
                .says(
                        "'throwing' of the plugin org.example.faulty",
                        "'asserting' of the plugin org.example.faulty",
                        "'silent' of the plugin org.example.faulty");
        assertEquals(1, failed.status());
        assertTrue(failed.out().contains("0.3183"), failed.out());
        Files.writeString(model, "analysis G: classless\n", StandardOpenOption.APPEND);
        user.duhamel("check", model).says("'classless' of the plugin org.example.faulty", "Absent");

        Path record = Files.writeString(user.home().resolve("r.csv"), "time (s),acc (m/s^2)\n0,0\n0.1,-3\n0.2,1\n");
        assertEquals(
                3,
                user.duhamel("record", record)
                        .says("reader from the plugin org.example.faulty")
                        .column(5)[0]);
    }
}
