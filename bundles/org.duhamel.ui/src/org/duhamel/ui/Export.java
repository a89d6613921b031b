package org.duhamel.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.export.ExportFormat;
import org.duhamel.io.Exports;
import org.duhamel.io.SourceFiles;
import org.duhamel.model.problem.Wording;
import org.eclipse.jface.dialogs.MessageDialog;

/**
 * One export that the user has asked for.
 *
 * @param whole whether it is of all results, and so makes a folder in a format that has a file per table or chart
 * @param chosen the path from the dialog, with the format's extension
 */
public record Export(Calculation calculation, boolean whole, ExportFormat format, Path chosen) {
    private boolean makesFolder() {
        return whole && format.per() != ExportFormat.Per.MODEL;
    }

    /** A folder is named by the path without its extension. */
    private Path target() {
        return makesFolder()
                ? chosen.resolveSibling(chosen.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", ""))
                : chosen;
    }

    /**
     * Writes in the background, and then says where, or why not.
     *
     * @param confirmed whether the file dialog has already asked about replacing this very file
     */
    public void start(boolean confirmed) {
        schedule(confirmed && !makesFolder());
    }

    private void schedule(boolean mayReplace) {
        Background.start("Exporting " + target().getFileName(), _ -> {
            try {
                if (mayReplace || !Files.exists(target(), LinkOption.NOFOLLOW_LINKS)) {
                    write();
                } else {
                    new SourceFiles(calculation).refuse(target());
                    Views.later(this::confirm);
                }
            } catch (IOException e) {
                Views.complain(String.valueOf(e.getMessage()));
            }
        });
    }

    private void confirm() {
        String question = makesFolder()
                ? target() + " exists. Replace the results that it holds for these analyses?"
                : target() + " exists. Replace it?";
        MessageDialog dialog = new MessageDialog(
                Views.shell(), "Export", null, Views.plain(question), MessageDialog.QUESTION, 1, "&Replace", "Cancel");
        if (dialog.open() == 0) {
            schedule(true);
        }
    }

    private void write() throws IOException {
        if (makesFolder()) {
            List<Path> written = Exports.toFolder(List.of(format), calculation, target());
            Notice.saved("Exported " + Wording.count(written.size(), "file"), target());
        } else {
            Exports.toFile(format, calculation, chosen);
            Notice.saved("Exported", chosen, Notice.launch("Open", chosen));
        }
    }
}
