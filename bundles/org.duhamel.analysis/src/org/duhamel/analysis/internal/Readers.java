package org.duhamel.analysis.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.duhamel.analysis.record.FileFormat;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.model.problem.Wording;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/** The installed readers of one kind of content, with what they have read. */
public final class Readers<T> {
    private final List<IConfigurationElement> elements;
    private final Function<Object, FileFormat<T>> cast;
    private final FileCache<List<T>> cache;

    /**
     * @param cast takes the instance of a declared class as a reader
     * @param weigher gives the bytes that a channel or a matrix holds
     */
    public Readers(
            List<IConfigurationElement> point,
            String element,
            Function<Object, FileFormat<T>> cast,
            ToLongFunction<T> weigher) {
        elements = point.stream()
                .filter(declared -> declared.getName().equals(element))
                .sorted(Comparator.comparing(declared -> Boolean.parseBoolean(declared.getAttribute("fallback"))))
                .toList();
        this.cast = cast;
        cache = new FileCache<>(content -> content.stream().mapToLong(weigher).sum());
    }

    public List<T> read(Path file) throws RecordException {
        return cache.get(file, () -> read(RecordFile.read(file)));
    }

    /** Asks each reader in turn, those of a fixed format before those that take whatever is left. */
    public List<T> read(RecordFile file) throws RecordException {
        if (file.bytes().length == 0) {
            throw new RecordException(0, "it is empty. Save or get it again.");
        }
        for (IConfigurationElement element : elements) {
            try {
                FileFormat<T> reader = cast.apply(element.createExecutableExtension("class"));
                if (reader.recognises(file)) {
                    return List.copyOf(reader.read(file));
                }
            } catch (CoreException | RuntimeException | LinkageError | StackOverflowError e) {
                throw new RecordException(
                        0,
                        "the reader from the plugin " + element.getContributor().getName() + " failed (" + e
                                + "). Report this to its authors.");
            }
        }
        throw new RecordException(
                0,
                "it is in no known format. Save it as "
                        + Wording.either(elements.stream()
                                .map(element -> element.getAttribute("name"))
                                .toList()) + ".");
    }
}
