package org.duhamel.ui.saving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.duhamel.model.problem.InputFile;
import org.duhamel.ui.ModelFiles;
import org.duhamel.ui.Notice;
import org.duhamel.ui.Opening;
import org.duhamel.ui.Views;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.ide.ResourceUtil;

/**
 * A text editor that loses neither version when another program changes or removes its file. In the platform's own
 * questions, Enter or Escape drops one of them.
 */
public class SafeEditor extends TextEditor {
    private static final String KEEP_BOTH = "&Keep Both";
    private static final String SAVE_AGAIN = "&Save It Again";
    private static final String SAVE_AS = "Save &As...";
    // An answer that loses a version has no mnemonic, so that a stray key cannot choose it.
    private static final String OVERWRITE = "Overwrite the File";
    private static final String DISCARD = "Discard My Edits";
    private static final String CLOSE = "Close Without Saving";
    private static final String CANCEL = "Cancel";

    /** The state of the file when the user was last asked about it, so that Cancel does not bring the question back. */
    private Optional<InputFile> askedAbout = Optional.empty();

    public Optional<IFile> file() {
        return Optional.ofNullable(ResourceUtil.getFile(getEditorInput())).filter(file -> file.getLocation() != null);
    }

    private Optional<EditedText> edited() {
        return SaveAs.document(this).flatMap(EditedText::of);
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        Optional<EditedText> text = edited();
        if (text.isEmpty()) {
            super.doSave(monitor);
        } else if (!save(text.get()) && monitor != null) {
            // This keeps the editor and the window open, if they were about to close.
            monitor.setCanceled(true);
        }
    }

    /** Returns whether the edits are now on the disk, or were dropped on purpose. */
    private boolean save(EditedText text) {
        updateState(getEditorInput());
        validateState(getEditorInput());
        if (!Files.exists(text.file())) {
            return saveAgain(text.file());
        }
        return text.conflicts() ? settleConflict(text.file()) : overwrite();
    }

    private boolean overwrite() {
        performSave(true, getProgressMonitor());
        return !isDirty();
    }

    /** Writes the text to a new file, or says why it cannot. */
    private boolean writeNew(Path path) {
        try {
            Files.createDirectories(path.getParent());
            NewFiles.write(path, SaveAs.document(this).orElseThrow().get());
            return true;
        } catch (IOException e) {
            Views.complain(path + " cannot be written: " + Failures.cause(e) + ". Use Save As.");
            return false;
        }
    }

    private boolean saveAgain(Path path) {
        if (!writeNew(path)) {
            return false;
        }
        boolean saved = refresh() && overwrite();
        // The platform notes the file's time here. Otherwise it would take a second removal for the first.
        sanityCheckState(getEditorInput());
        return saved;
    }

    /** Called when the editor comes to the front, and its file has another time than before. */
    @Override
    protected void handleEditorInputChanged() {
        edited().ifPresentOrElse(this::catchUp, super::handleEditorInputChanged);
    }

    private void catchUp(EditedText text) {
        if (!Files.exists(text.file())) {
            text.markUnsaved();
            settleRemoval(text.file());
        } else if (!isDirty()) {
            reload();
        } else if (askedAbout.filter(InputFile::isUnchanged).isEmpty() && text.conflicts()) {
            settleConflict(text.file());
        }
    }

    private boolean settleConflict(Path path) {
        askedAbout = Optional.of(InputFile.of(path));
        Path mine = NewFiles.free(path, "_mine");
        String question =
                path + " has changed on the disk, and you have unsaved edits.\n\nKeep Both leaves that file as it is, "
                        + "and saves your text beside it as " + mine.getFileName() + ".";
        return switch (Views.ask("File Changed on the Disk", question, KEEP_BOTH, OVERWRITE, DISCARD, CANCEL)) {
            case KEEP_BOTH -> writeNew(mine) && showBoth(mine);
            case OVERWRITE -> overwrite();
            case DISCARD -> reload();
            default -> false;
        };
    }

    private boolean showBoth(Path mine) {
        Opening.openText(mine);
        Notice.saved("Your text is saved", mine);
        return reload();
    }

    private void settleRemoval(Path path) {
        String question = path + " has been deleted or moved. Its text is still in the editor.";
        switch (Views.ask("File Removed from the Disk", question, SAVE_AGAIN, SAVE_AS, CLOSE, CANCEL)) {
            case SAVE_AGAIN -> doSave(null);
            case SAVE_AS -> doSaveAs();
            case CLOSE -> close(false);
            default -> {}
        }
    }

    private boolean reload() {
        if (refresh()) {
            doRevertToSaved();
        }
        return !isDirty();
    }

    /** Tells the workspace of the file's present state, and gives the editor the encoding that the file has now. */
    private boolean refresh() {
        try {
            if (file().isPresent()) {
                ModelFiles.refreshText(file().get());
            }
            return true;
        } catch (CoreException | IOException e) {
            Views.complain(getPartName() + " cannot be read: " + e.getMessage());
            return false;
        }
    }

    /** The platform's own dialog saves into the workspace, where the user would not find the file again. */
    @Override
    protected void performSaveAs(@Nullable IProgressMonitor monitor) {
        file().ifPresent(file -> SaveAs.ask(this, file));
    }
}
