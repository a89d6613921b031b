package org.duhamel.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.duhamel.analysis.internal.KindDeclarations;
import org.duhamel.analysis.internal.Registries;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.model.eval.Family;
import org.duhamel.model.problem.Wording;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;

/** What the installed plugins contribute. Built-in kinds come the same way. */
public final class Extensions {
    private static final Map<Family, String> POINTS = Map.of(
            Family.ANALYSIS, "analyses", Family.SIGNAL, "signals", Family.DAMPING, "dampings", Family.CURVE, "curves");

    private final List<Kind> kinds = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final List<IConfigurationElement> readers;

    private static final class Installed {
        static final Extensions ALL = new Extensions(Registries.current());
    }

    private Extensions(IExtensionRegistry registry) {
        for (Family family : Family.values()) {
            for (IConfigurationElement element : Registries.elements(registry, POINTS.getOrDefault(family, ""))) {
                add(family, element);
            }
        }
        kinds.sort(Comparator.comparing(Kind::name));
        readers = Registries.elements(registry, "readers");
    }

    /** Those of the running product, or without OSGi those on the class path. */
    public static Extensions installed() {
        return Installed.ALL;
    }

    private void add(Family family, IConfigurationElement element) {
        String plugin = element.getContributor().getName();
        try {
            Kind kind = KindDeclarations.read(family, element);
            find(family, kind.name())
                    .ifPresentOrElse(
                            first -> faults.add(
                                    "The plugin " + plugin + " offers the " + family.keyword() + " '" + kind.name()
                                            + "', which " + first.plugin() + " has already. It is ignored: rename it."),
                            () -> kinds.add(kind));
        } catch (IllegalArgumentException e) {
            faults.add("The plugin " + plugin + " declares a faulty " + family.keyword() + ", which is ignored: "
                    + e.getMessage());
        }
    }

    /** What is wrong with the plugins' declarations, a sentence each. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /** In the order of their names. */
    public List<Kind> kinds(Family family) {
        return kinds.stream().filter(kind -> kind.family() == family).toList();
    }

    public Optional<Kind> find(Family family, String name) {
        return kinds(family).stream().filter(kind -> kind.name().equals(name)).findAny();
    }

    /**
     * The channels of a record file, by the first reader that recognises its content. Readers of a fixed format are
     * asked before those that take whatever is left.
     */
    public List<Channel> read(RecordFile file) throws RecordException {
        List<String> formats = new ArrayList<>();
        for (String fallback : List.of("false", "true")) {
            for (IConfigurationElement element : readers) {
                if (fallback.equals(Objects.requireNonNullElse(element.getAttribute("fallback"), "false"))) {
                    try {
                        RecordReader reader = (RecordReader) element.createExecutableExtension("class");
                        if (reader.recognises(file)) {
                            return reader.read(file);
                        }
                    } catch (CoreException | RuntimeException | LinkageError e) {
                        throw new RecordException(
                                0,
                                "the reader from the plugin "
                                        + element.getContributor().getName() + " failed (" + e
                                        + "). Report this to its authors.");
                    }
                    formats.add(element.getAttribute("name"));
                }
            }
        }
        throw new RecordException(0, "it is in no known format. Save it as " + Wording.either(formats) + ".");
    }
}
