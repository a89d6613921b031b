package org.duhamel.ui.saving;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.duhamel.ui.Notice;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;

/**
 * The text of one file in its editors. It knows what the file held before the edits, and keeps a recovery copy while
 * they are not saved. The writer's thread reads the text itself, so the copy is made even if the window hangs.
 */
final class EditedText implements IDocumentListener {
    /** Counted from the first edit that is not yet copied, so that steady typing does not put the copy off. */
    private static final int DELAY_MILLISECONDS = 1000;

    /** Those of the open editors, which {@link Recovery} adds and removes. */
    static final Map<IDocument, EditedText> ALL = new ConcurrentHashMap<>();

    private final ITextFileBuffer buffer;
    private final Path file;
    private final Path folder;
    private final ScheduledExecutorService writer;
    private final AtomicBoolean due = new AtomicBoolean();
    private volatile Checksum base;
    private volatile boolean closed;
    // Only the writer's thread uses these two.
    private Optional<RecoveryCopy> copy = Optional.empty();
    private boolean failing;

    /** @param folder where the copy goes */
    EditedText(ITextFileBuffer buffer, Path file, Path folder, ScheduledExecutorService writer) {
        this.buffer = buffer;
        this.file = file;
        this.folder = folder;
        this.writer = writer;
        base = Checksum.of(buffer.getDocument().get());
        buffer.getDocument().addDocumentListener(this);
    }

    static Optional<EditedText> of(IDocument document) {
        return Optional.ofNullable(ALL.get(document));
    }

    Path file() {
        return file;
    }

    /** Whether saving would replace something that is neither the text before the edits nor the present one. */
    boolean conflicts() {
        Set<Checksum> onDisk = Checksum.of(file, Charset.forName(buffer.getEncoding(), StandardCharsets.UTF_8));
        return !onDisk.contains(base)
                && !onDisk.contains(Checksum.of(buffer.getDocument().get()));
    }

    @Override
    public void documentAboutToBeChanged(@Nullable DocumentEvent event) {}

    @Override
    public void documentChanged(@Nullable DocumentEvent event) {
        if (due.compareAndSet(false, true)) {
            writer.schedule(this::update, DELAY_MILLISECONDS, TimeUnit.MILLISECONDS);
        }
    }

    /** For a text whose file is gone, so that it gets a copy, and closing its editor asks first. */
    void markUnsaved() {
        buffer.setDirty(true);
        writer.execute(this::update);
    }

    /** The text has been saved, reloaded, or undone to its saved state. */
    void becameClean() {
        base = Checksum.of(buffer.getDocument().get());
        writer.execute(this::update);
    }

    /** Removes an earlier process's copy of the present text, but only once this one has its own. */
    void supersede(RecoveryCopy earlier) {
        writer.execute(() -> {
            update();
            if (failing) {
                earlier.release();
            } else {
                earlier.delete();
            }
        });
    }

    /** The user has saved the edits, or chosen to drop them. */
    void close() {
        closed = true;
        buffer.getDocument().removeDocumentListener(this);
        writer.execute(this::update);
    }

    /** For the writer's thread. */
    void update() {
        due.set(false);
        if (closed || !buffer.isDirty()) {
            copy.ifPresent(obsolete -> {
                flush();
                obsolete.delete();
            });
            copy = Optional.empty();
            return;
        }
        try {
            if (copy.isEmpty()) {
                copy = Optional.of(RecoveryCopy.create(folder));
            }
            copy.get().write(new Draft(file, base, buffer.getDocument().get()));
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                Notice.show(
                        "No recovery copy",
                        "The unsaved text of " + file.getFileName() + " cannot be kept in " + folder + ": "
                                + Failures.cause(e) + ". Save often, until that folder can be written to.");
            }
            failing = true;
        }
    }

    /** The platform leaves a saved file in the system's cache, where a power cut would take it. */
    private void flush() {
        try (FileChannel saved = FileChannel.open(file, StandardOpenOption.WRITE)) {
            saved.force(true);
        } catch (IOException _) {
            // A file that is missing or read-only was not just saved.
        }
    }
}
