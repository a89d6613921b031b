package org.duhamel.ui.saving;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.duhamel.io.StagedFiles;
import org.duhamel.model.problem.FileIdentity;
import org.duhamel.ui.AnalysisRun;
import org.duhamel.ui.Background;
import org.duhamel.ui.ModelFiles;
import org.duhamel.ui.OpenModel;
import org.duhamel.ui.Opening;
import org.duhamel.ui.Results;
import org.duhamel.ui.Views;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Saves an editor's text under another name. */
public final class SaveAs {
    private static final String MODEL = ".sdyn";

    private SaveAs() {}

    /** Empty once the editor has closed. */
    static Optional<IDocument> document(ITextEditor editor) {
        return Optional.ofNullable(editor.getDocumentProvider())
                .map(texts -> texts.getDocument(editor.getEditorInput()));
    }

    static void ask(ITextEditor editor, IFile file) {
        FileDialog dialog = new FileDialog(Views.shell(), SWT.SAVE);
        dialog.setText(ModelFiles.isModel(file) ? "Save the Model As" : "Save the Text As");
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(new String[] {ModelFiles.isModel(file) ? "*" + MODEL : "*"});
        dialog.setFileName(file.getLocation().lastSegment());
        dialog.setFilterPath(ModelFiles.startFolder(file).toString());
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(path -> save(editor, path));
    }

    /** The new file takes the place of the old one's editor, unless the user has typed on meanwhile. */
    public static void save(ITextEditor editor, Path chosen) {
        IFile old = ResourceUtil.getFile(editor.getEditorInput());
        boolean named = !ModelFiles.isModel(old) || chosen.toString().endsWith(MODEL);
        Path file = named ? chosen : Path.of(chosen + MODEL);
        String text = document(editor).orElseThrow().get();
        List<AnalysisRun> runs = Results.INSTANCE.of(old).map(OpenModel::runs).orElse(List.of());
        Background.start("Saving " + file.getFileName(), _ -> {
            if (FileIdentity.same(file, old.getLocation().toPath())) {
                Views.later(() -> editor.doSave(null));
            } else if (!named && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                Views.complain(file + " exists, and was left as it is. Choose that name in full to replace it.");
            } else if (isRead(file, runs)) {
                Views.complain("The model reads " + file + ", which was left as it is. Choose another name.");
            } else {
                write(editor, file, text);
            }
        });
    }

    private static boolean isRead(Path file, List<AnalysisRun> runs) {
        return runs.stream()
                .flatMap(run -> run.calculation().inputs().stream())
                .anyMatch(input -> FileIdentity.same(input.path(), file));
    }

    private static void write(ITextEditor editor, Path file, String text) {
        try (StagedFiles staged = new StagedFiles()) {
            staged.add(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
            staged.commit();
            Views.later(() -> {
                if (document(editor).map(IDocument::get).equals(Optional.of(text))) {
                    Views.page().closeEditor(editor, false);
                }
                Opening.openText(file);
            });
        } catch (IOException e) {
            Views.complain(file + " cannot be written: " + Failures.cause(e) + ". Choose another folder or name.");
        }
    }
}
