package org.duhamel.numerics.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * Loads the OpenBLAS library that this bundle carries. It is called through the JDK's foreign function interface, which
 * lets BLAS work on parts of Java arrays in place.
 */
final class OpenBlas {
    private static final String VERSION = "0.3.31";
    /** The system property whose value "java" leaves the library unused. */
    private static final String CHOICE = "duhamel.lapack";

    private static final Optional<SymbolLookup> SYMBOLS =
            "java".equals(System.getProperty(CHOICE)) ? Optional.empty() : load();

    /** Where this is false, BLAS and LAPACK run in their translation to Java. */
    static final boolean LOADED = SYMBOLS.isPresent();

    static {
        MethodHandle set = function("openblas_set_num_threads", FunctionDescriptor.ofVoid(ValueLayout.JAVA_INT));
        BlasThreads.connect(Runtime.getRuntime().availableProcessors(), threads -> {
            try {
                set.invokeExact(threads);
            } catch (Throwable thrown) {
                throw rethrow(thrown);
            }
        });
    }

    private OpenBlas() {}

    /** A function of the library, or without the library a handle that does nothing. */
    static MethodHandle function(String name, FunctionDescriptor descriptor, Linker.Option... options) {
        return SYMBOLS.isPresent()
                ? Linker.nativeLinker().downcallHandle(SYMBOLS.get().findOrThrow(name), descriptor, options)
                : MethodHandles.empty(descriptor.toMethodType());
    }

    /** Passes on what a native call threw, which can only be unchecked. */
    static RuntimeException rethrow(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
    }

    private static Optional<SymbolLookup> load() {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        String machine = System.getProperty("os.arch", "");
        String processor = "aarch64".equals(machine) ? "arm64" : "amd64".equals(machine) ? "x86_64" : machine;
        if (system.startsWith("windows")) {
            return load("windows-" + processor, "libopenblas.dll");
        }
        if (system.startsWith("mac")) {
            return load(
                    "macosx-" + processor,
                    "libopenblas.0.dylib",
                    "libgfortran.5.dylib",
                    "libgfortran.dylib",
                    "libquadmath.0.dylib",
                    "libgcc_s.1.1.dylib");
        }
        return load("linux-" + processor, "libopenblas.so.0", "libgfortran.so.5", "libquadmath.so.0", "libgcc_s.so.1");
    }

    /** The library finds its companions in its own folder. */
    private static Optional<SymbolLookup> load(String platform, String library, String... companions) {
        try {
            Path folder = cache("openblas-" + VERSION + "-" + platform);
            for (String companion : companions) {
                unpack(platform, folder.resolve(companion));
            }
            unpack(platform, folder.resolve(library));
            return Optional.of(SymbolLookup.libraryLookup(folder.resolve(library), Arena.global()));
        } catch (IOException | IllegalArgumentException | IllegalCallerException | UnsupportedOperationException e) {
            System.err.println(
                    "duhamel: warning: OpenBLAS for " + platform + " cannot be loaded (" + e.getMessage()
                            + "), so LAPACK runs in Java, which is slower on large models. Set XDG_CACHE_HOME to an empty folder from which programs may run. [solver]");
            return Optional.empty();
        }
    }

    private static Path cache(String name) throws IOException {
        try {
            String chosen = System.getenv("XDG_CACHE_HOME");
            Path root = chosen == null || chosen.isBlank()
                    ? Path.of(System.getProperty("user.home"), ".cache")
                    : Path.of(chosen);
            Path folder = root.resolve("duhamel").resolve(name);
            if (folder.isAbsolute() && Files.isWritable(Files.createDirectories(folder))) {
                return folder;
            }
            return scratch();
        } catch (IOException _) {
            return scratch();
        }
    }

    private static Path scratch() throws IOException {
        Path folder = Files.createTempDirectory("duhamel");
        File directory = folder.toFile();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            Arrays.stream(directory.listFiles()).forEach(File::delete);
            directory.delete();
        }));
        return folder;
    }

    /** Files appear whole, so that two programs may start at once. */
    private static void unpack(String platform, Path file) throws IOException {
        if (Files.exists(file)) {
            return;
        }
        // The bundle has it under native, and the Maven artifact depends on the jar that it came from.
        String resource = "/org/bytedeco/openblas/" + platform + "/" + file.getFileName();
        String own = "/native" + resource;
        try (InputStream content =
                OpenBlas.class.getResourceAsStream(OpenBlas.class.getResource(own) != null ? own : resource)) {
            if (content != null) {
                Path partial = Files.createTempFile(file.getParent(), "unpacking", null);
                Files.copy(content, partial, StandardCopyOption.REPLACE_EXISTING);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }
}
