package org.duhamel.analysis.internal;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.model.problem.InputFile;

/**
 * Keeps what was read from files for as long as they are unchanged, so that a sweep reads each once. The least recently
 * used go first when the total passes an eighth of the heap. Any thread may call it, and those that want the same file
 * wait for one reading. A failure is not kept.
 */
public final class FileCache<T> {
    private static final long ROOM = Runtime.getRuntime().maxMemory() / 8;
    private static final int OVERHEAD = 1000;

    private final Map<Path, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);
    private final ToLongFunction<T> weigher;
    private long total;

    /** Reads the content of one file. */
    @FunctionalInterface
    public interface Loader<T> {
        T load() throws RecordException;
    }

    private final class Slot {
        private final InputFile file;
        private Optional<T> content = Optional.empty();
        private long bytes;

        Slot(InputFile file) {
            this.file = file;
        }
    }

    /** @param weigher gives the bytes that a content holds */
    public FileCache(ToLongFunction<T> weigher) {
        this.weigher = weigher;
    }

    public T get(Path path, Loader<T> loader) throws RecordException {
        InputFile file = InputFile.of(path);
        if (file.size() < 0) {
            return loader.load();
        }
        Slot slot = slot(file);
        synchronized (slot) {
            if (slot.content.isEmpty()) {
                slot.content = Optional.of(loader.load());
                weigh(slot, weigher.applyAsLong(slot.content.get()));
            }
            return slot.content.get();
        }
    }

    private synchronized Slot slot(InputFile file) {
        Slot known = slots.get(file.path());
        if (known != null && known.file.equals(file)) {
            return known;
        }
        total -= known == null ? 0 : known.bytes;
        Slot fresh = new Slot(file);
        slots.put(file.path(), fresh);
        weigh(fresh, OVERHEAD);
        return fresh;
    }

    private synchronized void weigh(Slot slot, long bytes) {
        if (slots.get(slot.file.path()) == slot) {
            slot.bytes += bytes;
            total += bytes;
        }
        for (Iterator<Slot> oldest = slots.values().iterator(); total > ROOM && oldest.hasNext(); oldest.remove()) {
            total -= oldest.next().bytes;
        }
    }
}
