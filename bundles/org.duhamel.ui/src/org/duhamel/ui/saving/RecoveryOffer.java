package org.duhamel.ui.saving;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.duhamel.ui.Background;
import org.duhamel.ui.Controls;
import org.duhamel.ui.ModelFiles;
import org.duhamel.ui.Notice;
import org.duhamel.ui.Opening;
import org.duhamel.ui.Views;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;

/** Offers the unsaved texts that a crash or a kill has left, and brings them back. */
final class RecoveryOffer {
    private static final String RESTORE = "&Restore";
    private static final String DISCARD = "Discard";
    private static final String TAG = "_recovered";
    private static final int MOST_LISTED = 6;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH);

    /** @param fits whether its file still holds the text that was edited */
    private record Found(RecoveryCopy copy, Draft draft, Instant time, boolean fits, boolean fileExists) {
        String describe() {
            return draft.file() + "\nEdited on " + TIME.format(time.atZone(ZoneId.systemDefault())) + "."
                    + (fits
                            ? ""
                            : (fileExists ? " The file has changed since" : " The file is gone")
                                    + ", so the text becomes a new file.");
        }
    }

    private RecoveryOffer() {}

    static void make(Path folder) {
        Background.start("Looking for unsaved text", _ -> {
            List<Found> found = new ArrayList<>();
            try {
                RecoveryCopy.abandoned(folder).forEach(copy -> examine(copy).ifPresent(found::add));
            } catch (IOException e) {
                Notice.show("No recovery", folder + " cannot be searched for unsaved text: " + Failures.cause(e) + ".");
            }
            // Of two drafts of one file, the later gets the file's own editor.
            found.sort(Comparator.comparing(Found::time).reversed());
            if (!found.isEmpty()) {
                Views.later(() -> ask(found, folder));
            }
        });
    }

    private static Optional<Found> examine(RecoveryCopy copy) {
        try {
            Draft draft = copy.read();
            Path file = draft.file();
            Set<Checksum> onDisk = Checksum.of(file, StandardCharsets.UTF_8);
            if (!onDisk.contains(Checksum.of(draft.text()))) {
                return Optional.of(
                        new Found(copy, draft, copy.time(), onDisk.contains(draft.base()), Files.exists(file)));
            }
            copy.delete();
        } catch (IOException e) {
            copy.release();
            Notice.show(
                    "Unsaved text not restored",
                    copy.file() + " cannot be used: " + Failures.cause(e)
                            + ". Take what you need from it with a text editor, and delete it.");
        }
        return Optional.empty();
    }

    private static void ask(List<Found> found, Path folder) {
        String listed = found.stream().limit(MOST_LISTED).map(Found::describe).collect(Collectors.joining("\n\n"));
        String question = "Duhamel ended before these edits were saved:\n\n" + listed
                + (found.size() > MOST_LISTED ? "\n\nand " + (found.size() - MOST_LISTED) + " more" : "")
                + "\n\nRestore opens the edited text, and overwrites no file.";
        String answer = Views.ask("Restore Unsaved Text", question, RESTORE, DISCARD, "&Later");
        Background.start("Recovering unsaved text", _ -> {
            switch (answer) {
                case RESTORE -> found.forEach(RecoveryOffer::restore);
                case DISCARD -> found.forEach(one -> one.copy.delete());
                default -> {
                    found.forEach(one -> one.copy.release());
                    Notice.show(
                            "Unsaved text kept",
                            "It is offered again at the next start.",
                            new Controls.Target("Offer it now", () -> make(folder)));
                }
            }
        });
    }

    private static void restore(Found found) {
        try {
            if (found.fits) {
                IFile file = ModelFiles.link(found.draft.file(), true);
                Views.later(() -> {
                    if (!restoreInEditor(found, file)) {
                        Background.start("Recovering " + file.getName(), _ -> restoreAsFile(found));
                    }
                });
            } else {
                restoreAsFile(found);
            }
        } catch (CoreException | IOException _) {
            restoreAsFile(found);
        }
    }

    /** The draft becomes one edit, which Undo takes back. An editor that has other edits is left alone. */
    private static boolean restoreInEditor(Found found, IFile file) {
        Opening.openText(file);
        if (!(Views.page().getActiveEditor() instanceof SafeEditor editor
                && editor.file().equals(Optional.of(file)))) {
            return false;
        }
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        String before = document.get();
        String text = found.draft.text();
        if (!before.equals(text)) {
            if (!Checksum.of(before).equals(found.draft.base())) {
                return false;
            }
            document.set(text);
            editor.selectAndReveal(Arrays.mismatch(before.toCharArray(), text.toCharArray()), 0);
        }
        EditedText.of(document).ifPresentOrElse(edited -> edited.supersede(found.copy), found.copy::release);
        return true;
    }

    /** Beside its file, where its paths still hold. Where that folder is gone or read-only, in the workspace. */
    private static synchronized void restoreAsFile(Found found) {
        Path original = found.draft.file();
        Path file = NewFiles.free(original, TAG);
        try {
            if (!Files.isWritable(original.getParent())) {
                Path project = ModelFiles.project("Recovered").getLocation().toPath();
                file = NewFiles.free(project.resolve(original.getFileName()), TAG);
            }
            NewFiles.write(file, found.draft.text());
            found.copy.delete();
            Opening.openText(file);
            Notice.saved("Restored as a new file", file);
        } catch (CoreException | IOException e) {
            found.copy.release();
            Views.complain(file + " cannot be written: "
                    + (e instanceof IOException failure ? Failures.cause(failure) : e.getMessage())
                    + ". The text stays in " + found.copy.file() + ", and is offered again at the next start.");
        }
    }
}
