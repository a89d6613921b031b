package org.duhamel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the archives and the update site hold. */
class ArchivesTest {
    @TempDir
    Path folder;

    private static List<String> entries(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "linux-x86_64.tar.gz, duhamel, gtk.linux.x86_64, linux-x86_64, linux-x86-64",
        "windows-x86_64.zip, duhamel.cmd, win32.win32.x86_64, windows-x86_64, win32-x86-64",
        "macos-aarch64.tar.gz, duhamel, cocoa.macosx.aarch64, macosx-arm64, darwin-aarch64",
        "macos-x86_64.tar.gz, duhamel, cocoa.macosx.x86_64, macosx-x86_64, darwin-x86-64"
    })
    void eachHoldsItsScriptAndOnlyItsOwnNativeLibraries(
            String suffix, String script, String swt, String openblas, String jna) throws IOException {
        Path archive = Built.archive(suffix);
        (suffix.endsWith(".zip")
                        ? Call.of(folder, Path.of(System.getProperty("java.home"), "bin", "jar"), "xf", archive)
                        : Call.of(folder, "tar", "xf", archive))
                .succeeded();
        Path home = folder.resolve(Built.NAME);
        Set<String> origins = new TreeSet<>();
        for (String jar : Built.classPath(home).split(File.pathSeparator)) {
            entries(Path.of(jar)).stream()
                    .filter(name -> name.matches(".*\\.(so[.\\d]*|dll|dylib|jnilib|a)"))
                    .forEach(name -> origins.add(
                            name.contains("/")
                                    ? Path.of(name).getParent().getFileName().toString()
                                    : jar.replaceAll(".*org.eclipse.swt.|_\\d+\\.\\d.*", "")));
        }
        assertEquals(new TreeSet<>(List.of(swt, openblas, jna)), origins);
        assertEquals(suffix.startsWith("linux"), Files.exists(home.resolve("runtime")));
        assertTrue(Files.readString(home.resolve(script)).contains("needs Java 25"));
        if (suffix.startsWith("macos")) {
            ProcessBuilder start = new ProcessBuilder(home.resolve(script).toString(), "--version");
            assertEquals(
                    Built.NAME,
                    Call.of(start)
                            .quietly()
                            .out()
                            .strip()
                            .toLowerCase(Locale.ROOT)
                            .replace(' ', '-'));
            start.environment().put("DUHAMEL_JAVA", "/nowhere/bin/java");
            assertEquals(1, Call.of(start).says("needs Java 25", "JAVA_HOME").status());
        }
    }

    @Test
    void theUpdateSiteHoldsTheFeatureAndItsLibraries() {
        List<String> site = entries(Built.archive("update-site.zip"));
        for (String start : List.of(
                "content.",
                "artifacts.",
                "features/org.duhamel.feature_",
                "plugins/org.duhamel.ui_",
                "plugins/org.eclipse.xtext_",
                "plugins/org.eclipse.swtchart_",
                "plugins/wrapped.arpack")) {
            assertTrue(site.stream().anyMatch(name -> name.startsWith(start)), start);
        }
    }
}
