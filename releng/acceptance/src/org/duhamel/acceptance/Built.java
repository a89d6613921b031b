package org.duhamel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the build has made. */
final class Built {
    static final Path ROOT = Path.of(System.getProperty("duhamel.root"));
    static final Path PRODUCT = ROOT.resolve("releng/product/target/duhamel");
    static final Path RECORDS = ROOT.resolve("releng/acceptance");
    static final String NAME = "duhamel-" + System.getProperty("duhamel.version");

    /** With -Drecord, the tests that compare with a record write it anew. */
    static final boolean RECORDING = Boolean.getBoolean("record");

    /** The names of the types that later releases keep. */
    static final Set<String> PROMISED = promised();

    private Built() {}

    private static Set<String> promised() {
        try (Stream<String> lines = Files.lines(RECORDS.resolve("promised.txt"))) {
            return lines.filter(line -> line.startsWith("org.")).collect(Collectors.toSet());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The test is skipped in a build without -Drelease. */
    static Path archive(String suffix) {
        assumeTrue(Boolean.getBoolean("release"), "the archives were not asked for");
        return PRODUCT.resolveSibling("release").resolve(NAME + "-" + suffix);
    }

    /** Runs the product, without the plugins of whoever runs the tests. */
    static Call duhamel(Path folder, List<String> arguments) {
        return duhamel(folder, PRODUCT.resolve("none"), arguments);
    }

    /** Runs the product with the plugins in the folder duhamel/dropins of some user's data. */
    static Call duhamel(Path folder, Path data, List<String> arguments) {
        ProcessBuilder program = new ProcessBuilder(
                Stream.concat(Stream.of(PRODUCT.resolve("duhamel").toString()), arguments.stream())
                        .toList());
        program.environment().put("XDG_DATA_HOME", data.toString());
        return Call.of(program.directory(folder.toFile()));
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Runs one of the JDK's tools, and returns what it printed. */
    static String tool(String name, Object... arguments) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text, true);
        assertEquals(
                0,
                java.util.spi.ToolProvider.findFirst(name)
                        .orElseThrow()
                        .run(out, out, Call.words(arguments).toArray(String[]::new)),
                text::toString);
        return text.toString();
    }

    static String classPath(Path folder) throws IOException {
        return files(folder).stream()
                .map(Path::toString)
                .filter(file -> file.endsWith(".jar"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** The periods of a chain of five equal storeys of 100 kip, with a stiffness in kip/in. */
    static double[] periods(double stiffness) {
        double omega = Math.sqrt(stiffness * 9.80665 / 0.0254 / 100);
        return IntStream.rangeClosed(1, 5)
                .mapToDouble(j -> Math.PI / (omega * Math.sin((2 * j - 1) * Math.PI / 22)))
                .toArray();
    }
}
