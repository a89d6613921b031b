package org.duhamel.analysis.internal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The plugins whose jars lie in the folders that the start script names. The window and the command line load them in
 * the same way, past OSGi. Each has a class loader and a registry of its own, so that it cannot disturb another.
 */
final class Dropins {
    private static final String FOLDERS = "duhamel.dropins";

    private final List<IExtension> extensions = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final Map<String, Path> loaded = new HashMap<>();

    /** @param isPoint whether an id is that of one of Duhamel's extension points */
    Dropins(Predicate<String> isPoint) {
        for (String folder : System.getProperty(FOLDERS, "").split(File.pathSeparator)) {
            if (!folder.isEmpty() && Files.isDirectory(Path.of(folder))) {
                try (Stream<Path> files = Files.list(Path.of(folder))) {
                    files.filter(file -> file.getFileName().toString().matches("[^.].*\\.jar"))
                            .sorted()
                            .forEach(jar -> load(jar, isPoint));
                } catch (IOException e) {
                    faults.add("The plugins in " + folder + " cannot be listed (" + e + "). Make the folder readable.");
                }
            }
        }
    }

    List<IExtension> extensions() {
        return extensions;
    }

    List<String> faults() {
        return faults;
    }

    private void load(Path jar, Predicate<String> isPoint) {
        try (JarFile file = new JarFile(jar.toFile())) {
            ZipEntry declarations = file.getEntry("plugin.xml");
            if (declarations == null) {
                throw new IOException("it has no plugin.xml");
            }
            String name = symbolicName(Objects.requireNonNullElseGet(file.getManifest(), Manifest::new))
                    .orElse(jar.getFileName().toString());
            if (loaded.containsKey(name)) {
                throw new IOException(name + " is loaded already, from " + loaded.get(name));
            }
            Strategy strategy = new Strategy(
                    new URLClassLoader(name, new URL[] {jar.toUri().toURL()}, Dropins.class.getClassLoader()));
            IExtensionRegistry registry = RegistryFactory.createRegistry(strategy, strategy, strategy);
            IContributor contributor = ContributorFactorySimple.createContributor(name);
            if (!registry.addContribution(
                    file.getInputStream(declarations), contributor, false, name, null, strategy)) {
                throw new IOException("its plugin.xml is faulty: " + String.join(" ", strategy.complaints));
            }
            loaded.put(name, jar);
            for (IExtension extension : registry.getExtensions(contributor)) {
                String point = extension.getExtensionPointUniqueIdentifier();
                if (isPoint.test(point)) {
                    extensions.add(extension);
                } else {
                    faults.add("The plugin " + name + " extends '" + point
                            + "', which is no extension point of Duhamel. That part is ignored: correct the id.");
                }
            }
        } catch (IOException | RuntimeException e) {
            faults.add("The plugin " + jar + " is ignored (" + e.getMessage() + "). Replace or remove it.");
        }
    }

    private static final class Strategy extends RegistryStrategy {
        private final ClassLoader loader;
        private final Set<String> complaints = new LinkedHashSet<>();

        Strategy(ClassLoader loader) {
            super(null, null);
            this.loader = loader;
        }

        @Override
        public void log(@Nullable IStatus status) {
            if (status != null) {
                Stream.of(status.getChildren()).forEach(child -> complaints.add(child.getMessage()));
            }
        }

        @Override
        public Object createExecutableExtension(
                @Nullable RegistryContributor contributor, @Nullable String type, @Nullable String other)
                throws CoreException {
            try {
                return Objects.requireNonNull(
                        loader.loadClass(type).getConstructor().newInstance());
            } catch (ReflectiveOperationException e) {
                Throwable cause = e.getCause() == null ? e : e.getCause();
                throw new CoreException(
                        new Status(IStatus.ERROR, loader.getName(), type + " cannot be made: " + cause, cause));
            }
        }
    }

    static Optional<String> symbolicName(Manifest manifest) {
        return Optional.ofNullable(manifest.getMainAttributes().getValue("Bundle-SymbolicName"))
                .map(name -> name.split(";")[0].strip());
    }
}
