package org.duhamel.analysis.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/** Finds the extension registry. The command line runs without OSGi, which would take seconds to start. */
public final class Registries {
    private static final String NAMESPACE = "org.duhamel.analysis";

    private static final class Found {
        static final IExtensionRegistry REGISTRY =
                Optional.ofNullable(RegistryFactory.getRegistry()).orElseGet(Registries::fromClassPath);
        static final Dropins DROPINS =
                new Dropins(point -> point.startsWith(NAMESPACE + ".") && REGISTRY.getExtensionPoint(point) != null);
    }

    private Registries() {}

    public static IExtensionRegistry current() {
        return Found.REGISTRY;
    }

    /** Why jars that were dropped in are ignored, and which readers share a name, a sentence each. */
    public static List<String> faults() {
        List<String> faults = new ArrayList<>(Found.DROPINS.faults());
        Map<String, String> owners = new HashMap<>();
        for (IConfigurationElement reader : elements(current(), "readers")) {
            String plugin = reader.getContributor().getName();
            String name = reader.getAttribute("name");
            if (owners.putIfAbsent(reader.getName() + name, plugin) instanceof String first) {
                faults.add("The plugin " + plugin + " offers the reader '" + name + "', which " + first
                        + " has already. It is ignored: rename it.");
            }
        }
        return faults;
    }

    /** The contributions to one of this bundle's extension points, the built-in ones first. */
    public static List<IConfigurationElement> elements(IExtensionRegistry registry, String point) {
        Stream<IConfigurationElement> installed = Stream.of(registry.getConfigurationElementsFor(NAMESPACE, point))
                .sorted(Comparator.comparing((IConfigurationElement element) ->
                                !element.getContributor().getName().startsWith("org.duhamel."))
                        .thenComparing(element -> element.getContributor().getName()));
        Stream<IConfigurationElement> dropped = Found.DROPINS.extensions().stream()
                .filter(extension ->
                        extension.getExtensionPointUniqueIdentifier().equals(NAMESPACE + "." + point))
                .flatMap(extension -> Stream.of(extension.getConfigurationElements()));
        return Stream.concat(installed, dropped).toList();
    }

    private static IExtensionRegistry fromClassPath() {
        Object token = new Object();
        IExtensionRegistry registry = RegistryFactory.createRegistry(new RegistryStrategy(null, null), token, token);
        try {
            for (URL file : Collections.list(Registries.class.getClassLoader().getResources("plugin.xml"))) {
                byte[] declarations = read(file);
                if (new String(declarations, StandardCharsets.UTF_8).contains(NAMESPACE)) {
                    String bundle = bundleName(file);
                    IContributor contributor = ContributorFactorySimple.createContributor(bundle);
                    registry.addContribution(
                            new ByteArrayInputStream(declarations), contributor, false, bundle, null, token);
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
        return Dropins.symbolicName(new Manifest(
                        new ByteArrayInputStream(read(URI.create(manifest).toURL()))))
                .orElse(declarations.toString());
    }
}
