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
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Locale;
import org.duhamel.numerics.NumericalException;

/**
 * Loads the OpenBLAS library that this bundle carries. It is called through the JDK's foreign function interface, which
 * lets BLAS work on parts of Java arrays in place.
 */
final class OpenBlas {
    private static final String VERSION = "0.3.31";
    private static final SymbolLookup SYMBOLS = load();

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

    static MethodHandle function(String name, FunctionDescriptor descriptor, Linker.Option... options) {
        return Linker.nativeLinker().downcallHandle(SYMBOLS.findOrThrow(name), descriptor, options);
    }

    /** Passes on what a native call threw, which can only be unchecked. */
    static RuntimeException rethrow(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
    }

    private static SymbolLookup load() {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        String processor = "aarch64".equals(System.getProperty("os.arch")) ? "arm64" : "x86_64";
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
    private static SymbolLookup load(String platform, String library, String... companions) {
        try {
            Path folder = cache("openblas-" + VERSION + "-" + platform);
            for (String companion : companions) {
                unpack(platform, folder.resolve(companion));
            }
            unpack(platform, folder.resolve(library));
            return SymbolLookup.libraryLookup(folder.resolve(library), Arena.global());
        } catch (IOException | IllegalArgumentException e) {
            throw new NumericalException("OpenBLAS for " + platform + " cannot be loaded: " + e.getMessage());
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
        String resource = "/native/org/bytedeco/openblas/" + platform + "/" + file.getFileName();
        try (InputStream content = OpenBlas.class.getResourceAsStream(resource)) {
            if (content != null) {
                Path partial = Files.createTempFile(file.getParent(), "unpacking", null);
                Files.copy(content, partial, StandardCopyOption.REPLACE_EXISTING);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }
}
