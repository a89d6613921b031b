package org.duhamel.rcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.duhamel.ui.ModelFiles;
import org.duhamel.ui.Opening;
import org.duhamel.ui.Views;
import org.duhamel.ui.saving.SafeEditor;
import org.duhamel.ui.saving.SaveAs;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saving, when another program has changed or removed the file. */
class SavingTest extends InViews {
    private static final String CHANGED = "File Changed on the Disk";
    private static final String REMOVED = "File Removed from the Disk";
    private static final String MINE = OSCILLATOR + "// mine: ω²\n";
    private static final String THEIRS = OSCILLATOR + "// theirs\n";

    private Path file;
    private IEditorPart editor;
    private StyledText text;

    private void edit() throws IOException {
        text = open("m.sdyn", OSCILLATOR);
        file = folder.resolve("m.sdyn");
        editor = page.getActiveEditor();
        text.append(MINE.substring(OSCILLATOR.length()));
    }

    /** @param later by how many seconds the file's time moves */
    private void change(String content, int later) throws IOException {
        FileTime before = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(
                Files.writeString(file, content),
                FileTime.from(before.toInstant().plusSeconds(later)));
    }

    private void save() {
        page.saveEditor(editor, false);
    }

    private void comeBack() {
        page.activate(page.findView(Views.RESULTS));
        page.activate(editor);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void enterKeepsBothVersions(boolean saving) throws IOException {
        edit();
        Path taken = Files.writeString(folder.resolve("m_mine.sdyn"), "earlier");
        change(THEIRS, saving ? 0 : 5);
        assertTrue(answering(CHANGED, "Enter", saving ? this::save : this::comeBack)
                .contains("m_mine_2.sdyn"));
        assertEquals(MINE, editorOf("m_mine_2.sdyn").getText());
        assertEquals(
                List.of(THEIRS, THEIRS, MINE, "earlier"),
                List.of(
                        text.getText(),
                        Files.readString(file),
                        Files.readString(folder.resolve("m_mine_2.sdyn")),
                        Files.readString(taken)));
        assertFalse(editor.isDirty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Escape", "X", "Cancel"})
    void leavingTheQuestionChangesNothingAndStopsTheClosing(String answer) throws IOException {
        edit();
        change(THEIRS, 5);
        answering(
                "Save Resource",
                "Enter",
                () -> answering(CHANGED, answer, () -> {
                    assertFalse(page.closeEditor(editor, true));
                    comeBack();
                }));
        assertEquals(List.of(MINE, THEIRS), List.of(text.getText(), Files.readString(file)));
        assertTrue(editor.isDirty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Overwrite", "Discard"})
    void eitherVersionCanBeDroppedOnPurpose(String answer) throws IOException {
        edit();
        change(THEIRS, 5);
        answering(CHANGED, answer, this::save);
        String kept = "Overwrite".equals(answer) ? MINE : THEIRS;
        assertEquals(List.of(kept, kept), List.of(text.getText(), Files.readString(file)));
        assertFalse(editor.isDirty());
    }

    @Test
    void aTouchIsNoChangeAndASavedTextFollowsItsFile() throws IOException {
        edit();
        change(OSCILLATOR, 5);
        comeBack();
        save();
        assertEquals(MINE, Files.readString(file));
        change(THEIRS, 5);
        comeBack();
        await("the new text", () -> THEIRS.equals(text.getText()));
    }

    @Test
    void aRemovedFileLeavesItsTextInTheEditor() throws IOException {
        edit();
        save();
        Files.delete(file);
        answering(REMOVED, "Escape", this::comeBack);
        assertTrue(editor.isDirty());
        save();
        assertEquals(MINE, Files.readString(file));
        Files.delete(file);
        answering(REMOVED, "Enter", this::comeBack);
        assertEquals(MINE, Files.readString(file));
        assertFalse(editor.isDirty());
    }

    @Test
    void aRecordAsTextKeepsItsEncodingAndIsGuardedToo() throws IOException {
        file = Files.writeString(folder.resolve("g.csv"), "t,a (m/s²)\n", StandardCharsets.ISO_8859_1);
        Opening.openText(file);
        text = editorOf("g.csv");
        editor = page.getActiveEditor();
        text.append("0,1\n");
        save();
        assertEquals("t,a (m/s²)\n0,1\n", Files.readString(file, StandardCharsets.ISO_8859_1));
        text.append("1,2\n");
        change("theirs", 5);
        answering(CHANGED, "Enter", this::save);
        assertEquals("t,a (m/s²)\n0,1\n1,2\n", editorOf("g_mine.csv").getText());
        assertEquals("theirs", Files.readString(file));
    }

    @Test
    void thePlatformsTextEditorGivesWay() throws IOException, CoreException {
        page.openEditor(
                new FileEditorInput(ModelFiles.link(Files.writeString(folder.resolve("remarks.txt"), "notes"), false)),
                EditorsUI.DEFAULT_TEXT_EDITOR_ID);
        await("the exchange", () -> page.getActiveEditor() instanceof SafeEditor);
        assertEquals(1, page.getEditorReferences().length);
    }

    @Test
    void saveAsKnowsItsOwnFileAndItsRecordsByAnyPath() throws IOException {
        String record = "time,acc (g)\n0,0\n0.1,1\n";
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
        Files.writeString(folder.resolve("g.sdyn"), record);
        text = run("m.sdyn", OSCILLATOR + "signal G: record { file = \"g.sdyn\" }\n");
        SafeEditor own = (SafeEditor) page.getActiveEditor();
        text.append("// more");
        SaveAs.save(own, link.resolve("m"));
        await("the save", () -> !own.isDirty());
        assertEquals(text.getText(), Files.readString(folder.resolve("m.sdyn")));
        assertTrue(answering("Duhamel", "Enter", () -> SaveAs.save(own, link.resolve("g.sdyn")))
                .contains("The model reads"));
        assertEquals(record, Files.readString(folder.resolve("g.sdyn")));
    }
}
