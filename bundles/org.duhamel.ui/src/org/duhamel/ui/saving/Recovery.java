package org.duhamel.ui.saving;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Keeps a recovery copy of each text that has unsaved edits, in whatever editor, and offers those of a crash. */
public final class Recovery {
    private static final int PATIENCE_SECONDS = 20;

    private final Path folder;
    private final BooleanSupplier crashing;
    /** One thread and not jobs, so that writing and removal keep their order, and Stop cancels neither. */
    private final ScheduledThreadPoolExecutor writer = new ScheduledThreadPoolExecutor(
            1, Thread.ofPlatform().name("Recovery copies").daemon().factory(), new ThreadPoolExecutor.DiscardPolicy());

    /**
     * @param folder where the copies go, which several windows may share
     * @param crashing whether the workbench is closing without asking about unsaved text
     */
    public Recovery(Path folder, BooleanSupplier crashing) {
        this.folder = folder;
        this.crashing = crashing;
        writer.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    /** To be called before any editor opens. */
    public void start() {
        FileBuffers.getTextFileBufferManager().addFileBufferListener(new Buffers());
    }

    /** Asks the user about the copies that earlier processes have left, if there are any. */
    public void offer() {
        RecoveryOffer.make(folder);
    }

    /** Waits for the last writes and removals. */
    public void stop() {
        EditedText.ALL.values().forEach(this::end);
        writer.shutdown();
        try {
            writer.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
    }

    private void end(EditedText text) {
        if (crashing.getAsBoolean()) {
            writer.execute(text::update);
        } else {
            text.close();
        }
    }

    @NonNullByDefault({})
    private final class Buffers implements IFileBufferListener {
        @Override
        public void bufferCreated(IFileBuffer buffer) {
            if (buffer instanceof ITextFileBuffer text
                    && buffer.getFileStore() != null
                    && buffer.getFileStore().toURI() instanceof URI place
                    && "file".equals(place.getScheme())) {
                EditedText.ALL.put(text.getDocument(), new EditedText(text, new File(place).toPath(), folder, writer));
            }
        }

        @Override
        public void bufferDisposed(IFileBuffer buffer) {
            if (buffer instanceof ITextFileBuffer text) {
                Optional.ofNullable(EditedText.ALL.remove(text.getDocument())).ifPresent(Recovery.this::end);
            }
        }

        @Override
        public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {
            if (!isDirty && buffer instanceof ITextFileBuffer text) {
                EditedText.of(text.getDocument()).ifPresent(EditedText::becameClean);
            }
        }

        @Override
        public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

        @Override
        public void bufferContentReplaced(IFileBuffer buffer) {}

        @Override
        public void stateChanging(IFileBuffer buffer) {}

        @Override
        public void stateValidationChanged(IFileBuffer buffer, boolean isStateValidated) {}

        @Override
        public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

        @Override
        public void underlyingFileDeleted(IFileBuffer buffer) {}

        @Override
        public void stateChangeFailed(IFileBuffer buffer) {}
    }
}
