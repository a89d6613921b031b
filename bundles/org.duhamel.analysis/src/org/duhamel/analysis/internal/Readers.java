package org.duhamel.analysis.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.FileFormat;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.Remarks;
import org.duhamel.numerics.Lists;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/** The installed readers of one kind of content, with what they have read. */
public final class Readers<T> {
    private static final int TEXT_LINES = 20;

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
        Set<String> names = new HashSet<>();
        elements = point.stream()
                .filter(declared -> declared.getName().equals(element) && names.add(declared.getAttribute("name")))
                .sorted(Comparator.comparing(Readers::isFallback))
                .toList();
        this.cast = cast;
        cache = new FileCache<>(content -> content.stream().mapToLong(weigher).sum());
    }

    public List<T> read(Path file) throws RecordException {
        return cache.get(file, () -> read(RecordFile.read(file)));
    }

    /**
     * Asks each reader in turn, those of a fixed format before those that take whatever is left. One that fails before
     * it has claimed the file is passed over, and named in a remark on the channels or in the error.
     */
    public List<T> read(RecordFile file) throws RecordException {
        if (file.bytes().length == 0) {
            throw new RecordException(0, "it is empty. Save or get it again.");
        }
        List<String> failures = new ArrayList<>();
        try {
            return Lists.map(ask(file, failures), item -> remarked(item, failures));
        } catch (RecordException e) {
            if (failures.isEmpty()) {
                throw e;
            }
            throw new RecordException(0, e.getMessage() + " Besides, " + String.join(" Also, ", failures));
        }
    }

    /** A plugin's fallback gets what is not text before the built-in ones, which may only refuse it by name. */
    private List<IConfigurationElement> inTurn(RecordFile file) {
        boolean binary = file.firstLines(TEXT_LINES).stream()
                .anyMatch(line -> line.trim().indexOf('\0') >= 0);
        Comparator<IConfigurationElement> ownFallbackLast = Comparator.comparing(declared -> isFallback(declared)
                && "org.duhamel.io".equals(declared.getContributor().getName()));
        return binary ? elements.stream().sorted(ownFallbackLast).toList() : elements;
    }

    private static boolean isFallback(IConfigurationElement declared) {
        return Boolean.parseBoolean(declared.getAttribute("fallback"));
    }

    private List<T> ask(RecordFile file, List<String> failures) throws RecordException {
        for (IConfigurationElement element : inTurn(file)) {
            boolean claimed = false;
            try {
                FileFormat<T> reader = cast.apply(element.createExecutableExtension("class"));
                claimed = reader.recognises(file);
                if (claimed) {
                    List<T> items = List.copyOf(reader.read(file));
                    if (items.isEmpty()) {
                        throw new IllegalStateException("it found nothing in the file");
                    }
                    return items;
                }
            } catch (CoreException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                String failure = "the reader from the plugin "
                        + element.getContributor().getName() + " failed (" + e + "). Report this to its authors.";
                if (claimed) {
                    throw new RecordException(0, failure);
                }
                failures.add(failure);
            }
        }
        throw new RecordException(
                0,
                "it is in no known format, and has zero bytes, which plain text has not. Save it as CSV, or in a format that the manual lists under 'Input files'.");
    }

    @SuppressWarnings("unchecked")
    private T remarked(T item, List<String> remarks) {
        return item instanceof Channel channel && !remarks.isEmpty() ? (T) Remarks.added(channel, remarks) : item;
    }
}
