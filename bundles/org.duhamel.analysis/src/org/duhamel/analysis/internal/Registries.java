package org.duhamel.analysis.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/** Finds the extension registry. The command line runs without OSGi, which would take seconds to start. */
public final class Registries {
    private static final String NAMESPACE = "org.duhamel.analysis";

    private Registries() {}

    public static IExtensionRegistry current() {
        IExtensionRegistry running = RegistryFactory.getRegistry();
        return running != null ? running : fromClassPath();
    }

    /** The contributions to one of this bundle's extension points, the built-in ones first. */
    public static List<IConfigurationElement> elements(IExtensionRegistry registry, String point) {
        return Stream.of(registry.getConfigurationElementsFor(NAMESPACE, point))
                .sorted(Comparator.comparing((IConfigurationElement element) ->
                                !element.getContributor().getName().startsWith("org.duhamel."))
                        .thenComparing(element -> element.getContributor().getName()))
                .toList();
    }

    private static IExtensionRegistry fromClassPath() {
        Object token = new Object();
        IExtensionRegistry registry = RegistryFactory.createRegistry(new RegistryStrategy(null, null), token, token);
        try {
            for (URL file : Collections.list(Registries.class.getClassLoader().getResources("plugin.xml"))) {
                byte[] declarations = read(file);
                if (new String(declarations, StandardCharsets.UTF_8).contains(NAMESPACE)) {
                    String bundle = bundleName(file);
                    registry.addContribution(
                            new ByteArrayInputStream(declarations),
                            ContributorFactorySimple.createContributor(bundle),
                            false,
                            bundle,
                            null,
                            token);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("The installed plugins cannot be read", e);
        }
        return registry;
    }

    private static byte[] read(URL file) throws IOException {
        try (InputStream in = file.openStream()) {
            return in.readAllBytes();
        }
    }

    private static String bundleName(URL declarations) throws IOException {
        String manifest = declarations.toString().replaceFirst("plugin\\.xml$", JarFile.MANIFEST_NAME);
        String name = new Manifest(
                        new ByteArrayInputStream(read(URI.create(manifest).toURL())))
                .getMainAttributes()
                .getValue("Bundle-SymbolicName");
        return name == null ? declarations.toString() : name.split(";")[0].strip();
    }
}
