package org.duhamel.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.duhamel.analysis.export.ExportFormat;
import org.duhamel.analysis.export.Exporter;
import org.duhamel.analysis.internal.KindDeclarations;
import org.duhamel.analysis.internal.Readers;
import org.duhamel.analysis.internal.Registries;
import org.duhamel.analysis.reading.BasicKinds;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.MatrixFileReader;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.analysis.record.Recording;
import org.duhamel.analysis.record.StoredMatrix;
import org.duhamel.model.eval.Family;
import org.duhamel.model.eval.MatrixFiles;
import org.duhamel.model.eval.Vocabulary;
import org.duhamel.numerics.SparseMatrix;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;

/** What the installed plugins contribute. Built-in kinds come the same way. */
public final class Extensions implements MatrixFiles {
    private static final Map<Family, String> POINTS = new EnumMap<>(Map.of(
            Family.ANALYSIS,
            "analyses",
            Family.SIGNAL,
            "signals",
            Family.DAMPING,
            "dampings",
            Family.CURVE,
            "curves",
            Family.LAW,
            "laws"));

    private final List<Kind> kinds = new ArrayList<>();
    private final Map<String, PartKind> parts = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();
    private final List<ExportFormat> exporters = new ArrayList<>();
    private final Readers<Channel> records;
    private final Readers<StoredMatrix> matrices;

    private static final class Installed {
        static final Extensions ALL = new Extensions(Registries.current());
    }

    /** What a registry holds. The product uses {@link #installed()}. */
    public Extensions(IExtensionRegistry registry) {
        faults.addAll(Registries.faults());
        POINTS.forEach((family, point) -> addEach(registry, point, family.keyword(), element -> {
            Kind kind = KindDeclarations.read(family, element);
            if (isFree(
                    kind.plugin(),
                    family.keyword(),
                    kind.name(),
                    find(family, kind.name()).map(Kind::plugin))) {
                kinds.add(kind);
            }
        }));
        BasicKinds.ALL.forEach(kind -> parts.put(kind.keyword(), kind));
        addEach(registry, "elements", "element", element -> {
            PartKind kind = KindDeclarations.readPart(element);
            Optional<String> owner = part(kind.keyword())
                    .map(PartKind::plugin)
                    .or(() -> Optional.of("the language")
                            .filter(_ -> Vocabulary.RESERVED.contains(kind.keyword())
                                    && !kind.plugin().startsWith("org.duhamel.")));
            if (isFree(kind.plugin(), "element", kind.keyword(), owner)) {
                parts.put(kind.keyword(), kind);
            }
        });
        kinds.sort(Comparator.comparing(Kind::name));
        Registries.elements(registry, "exporters").forEach(this::addExporter);
        List<IConfigurationElement> readers = Registries.elements(registry, "readers");
        records = new Readers<>(
                readers, "reader", reader -> (RecordReader) reader, channel -> 16L * channel.values().length);
        matrices = new Readers<>(
                readers,
                "matrixReader",
                reader -> (MatrixFileReader) reader,
                stored -> stored.real()
                        .map(matrix -> 16L * matrix.count() + 4L * matrix.rows())
                        .orElse(0L));
    }

    /** Those of the running product, or without OSGi those on the class path. */
    public static Extensions installed() {
        return Installed.ALL;
    }

    private void addEach(IExtensionRegistry registry, String point, String noun, Consumer<IConfigurationElement> add) {
        for (IConfigurationElement element : Registries.elements(registry, point)) {
            try {
                add.accept(element);
            } catch (IllegalArgumentException e) {
                faults.add("The plugin " + element.getContributor().getName() + " declares a faulty " + noun
                        + ", which is ignored: " + e.getMessage());
            }
        }
    }

    /** @param owner whoever has taken the name already */
    private boolean isFree(String plugin, String noun, String name, Optional<String> owner) {
        owner.ifPresent(first -> faults.add("The plugin " + plugin + " offers the " + noun + " '" + name + "', which "
                + first + " has already. It is ignored: rename it."));
        return owner.isEmpty();
    }

    private void addExporter(IConfigurationElement element) {
        String plugin = element.getContributor().getName();
        String name = Objects.requireNonNullElse(element.getAttribute("name"), "");
        Optional<ExportFormat.Per> per = Stream.of(ExportFormat.Per.values())
                .filter(known -> known.name().equalsIgnoreCase(element.getAttribute("per")))
                .findAny();
        if (name.isBlank() || per.isEmpty() || exporter(name).isPresent()) {
            faults.add("The plugin " + plugin + " declares the exporter '" + name
                    + "', which is ignored: it needs a name of its own, and 'per'.");
        } else {
            exporters.add(new ExportFormat(
                    name, Objects.requireNonNullElse(element.getAttribute("label"), name), per.get(), plugin, () ->
                            (Exporter) element.createExecutableExtension("class")));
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

    /** The kind of a family that has a name. */
    public Optional<Kind> find(Family family, String name) {
        return kinds(family).stream().filter(kind -> kind.name().equals(name)).findAny();
    }

    /** The statements of a structure: node, material and section, and then each element kind. */
    public List<PartKind> parts() {
        return List.copyOf(parts.values());
    }

    /** The statement that a word opens. */
    public Optional<PartKind> part(String keyword) {
        return Optional.ofNullable(parts.get(keyword));
    }

    /** The formats in which results can be written, the built-in ones first. */
    public List<ExportFormat> exporters() {
        return List.copyOf(exporters);
    }

    /** The format of a name, in any letter case. */
    public Optional<ExportFormat> exporter(String name) {
        return exporters.stream()
                .filter(format -> format.name().equalsIgnoreCase(name))
                .findAny();
    }

    /** The channels in some content, by the first reader that recognises it. */
    public List<Channel> channels(RecordFile content) throws RecordException {
        return records.read(content);
    }

    /** A record file. It is read again only when it has changed. */
    public Recording record(Path file) throws RecordException {
        return new Recording(file, records.read(file));
    }

    /** The matrices in some content, by the first reader that recognises it. */
    public List<StoredMatrix> matrices(RecordFile content) throws RecordException {
        return matrices.read(content);
    }

    @Override
    public SparseMatrix matrix(Path file, Optional<String> name) throws IOException {
        try {
            return StoredMatrix.pick(matrices.read(file), name);
        } catch (RecordException e) {
            throw new IOException(e.describe(file), e);
        }
    }
}
