package org.duhamel.rcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.duhamel.ui.ModelFiles;
import org.duhamel.ui.Opening;
import org.duhamel.ui.Views;
import org.duhamel.ui.saving.Recovery;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The recovery copies, and their offer. {@code InstalledTest} has the real kill. */
class RecoveryTest extends InViews {
    private static final String OFFER = "Restore Unsaved Text";
    private static final String EDIT = "// Größe: ω² 東京 😀\r\n";

    private final Path copies =
            Platform.getLocation().append(".metadata/recovery").toPath();

    @AfterEach
    void nothingIsLeft() {
        page.closeAllEditors(false);
        await("the copies to go", () -> files().isEmpty());
    }

    private List<Path> files() {
        return Stream.ofNullable(copies.toFile().list())
                .flatMap(Stream::of)
                .map(copies::resolve)
                .toList();
    }

    private Optional<Path> copyWith(String words) {
        return files().stream()
                .filter(file -> file.toString().endsWith(".txt") && read(file).contains(words))
                .findAny();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException _) {
            return "";
        }
    }

    /** Edits a file, and leaves what a kill would: a copy with no owner, and no editor. */
    private void abandon(Path file, String edit) throws IOException {
        Opening.openText(Files.writeString(file, OSCILLATOR));
        editorOf(file.getFileName().toString()).append(edit);
        await("the copy", () -> copyWith(edit).isPresent());
        Path copy = copyWith(edit).orElseThrow();
        Path aside = Files.copy(copy, folder.resolve("aside"));
        page.closeAllEditors(false);
        await("its removal", () -> !Files.exists(copy));
        Files.move(aside, copies.resolve("left-" + copy.getFileName()));
    }

    private void offer() {
        new Recovery(copies, () -> false).offer();
    }

    @Test
    void steadyTypingIsCopiedAndSavingRemovesTheCopy() throws IOException {
        StyledText first = open("a.sdyn", OSCILLATOR);
        first.append("// first");
        StyledText second = open("b.sdyn", OSCILLATOR);
        second.append("// second");
        await("a copy while the typing goes on", () -> {
            second.append("x");
            return copyWith("// secondx").isPresent() && copyWith("// first").isPresent();
        });
        assertEquals(Set.of("a.sdyn", "b.sdyn"), Set.of(folder.toFile().list()));
        page.saveEditor(page.getActiveEditor(), false);
        await("the copy to go", () -> copyWith("// second").isEmpty());
        assertTrue(copyWith("// first").isPresent());
    }

    @Test
    void escapeKeepsTheCopyAndRestoringIsOneEdit() throws IOException {
        Path file = folder.resolve("r&d é.sdyn");
        abandon(file, EDIT);
        assertTrue(answering(OFFER, "Escape", this::offer).contains(Views.plain(file.toString())));
        await("the notice", () -> says("offered again"));
        answering(OFFER, "Enter", this::offer);
        StyledText text = editorOf("r&d é.sdyn");
        assertEquals(List.of(OSCILLATOR + EDIT, OSCILLATOR), List.of(text.getText(), Files.readString(file)));
        await(
                "a copy of its own",
                () -> files().stream().noneMatch(copy -> copy.toString().contains("left-")));
        assertTrue(copyWith(EDIT).isPresent());
        page.getActiveEditor().getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
        assertEquals(OSCILLATOR, text.getText());
        await("the copy to go", () -> files().isEmpty());
    }

    @Test
    void aTextWhoseFileIsNotAsItWasBecomesANewFile() throws IOException, CoreException {
        Path lost = Files.createDirectory(folder.resolve("lost")).resolve("unmounted.sdyn");
        abandon(lost, "// 1");
        abandon(folder.resolve("changed.sdyn"), "// 2");
        abandon(folder.resolve("twice.sdyn"), "// 3");
        abandon(folder.resolve("twice.sdyn"), "// 4");
        Files.move(lost.getParent(), folder.resolve("moved"));
        Files.writeString(folder.resolve("changed.sdyn"), "theirs");
        String question = answering(OFFER, "Enter", this::offer);
        assertTrue(question.contains("The file is gone") && question.contains("has changed since"), question);
        await("four editors", () -> page.getEditorReferences().length == 4);
        assertEquals(
                List.of(OSCILLATOR + "// 1", OSCILLATOR + "// 2", "theirs", OSCILLATOR + "// 3", OSCILLATOR),
                Stream.of(
                                Platform.getLocation().toPath().resolve("Recovered/unmounted_recovered.sdyn"),
                                folder.resolve("changed_recovered.sdyn"),
                                folder.resolve("changed.sdyn"),
                                folder.resolve("twice_recovered.sdyn"),
                                folder.resolve("twice.sdyn"))
                        .map(RecoveryTest::read)
                        .toList());
        assertEquals(
                OSCILLATOR + "// 4",
                ModelFiles.openText(ModelFiles.link(folder.resolve("twice.sdyn"), false))
                        .orElseThrow());
    }

    @Test
    void onlyWhatIsLostIsOfferedAndDiscardRemovesIt() throws IOException {
        abandon(folder.resolve("saved.sdyn"), "// saved");
        abandon(folder.resolve("unwanted.sdyn"), "// unwanted");
        Files.writeString(folder.resolve("saved.sdyn"), OSCILLATOR + "// saved");
        open("live.sdyn", OSCILLATOR).append("// live");
        await("the copy", () -> copyWith("// live").isPresent());
        Path later = Files.writeString(copies.resolve("later.txt"), "Duhamel recovery copy, format 2\n\n\n\ntext");
        String question = answering(OFFER, "Discard", this::offer);
        assertTrue(
                question.contains("unwanted.sdyn")
                        && !question.contains("saved.sdyn")
                        && !question.contains("live.sdyn"),
                question);
        await("the removal", () -> copyWith("// unwanted").isEmpty() && says(later + " cannot be used"));
        assertTrue(copyWith("// live").isPresent());
        Files.delete(later);
        Files.delete(copies.resolve("later.lock"));
    }
}
