package org.duhamel.rcp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** The commands New Model and Open Model. */
public final class FileHandler extends AbstractHandler {
    private static final String NEW_MODEL = "model Untitled: line\nunits kN, m\n\n";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        boolean create = event.getCommand().getId().endsWith("new");
        FileDialog dialog = new FileDialog(window.getShell(), create ? SWT.SAVE : SWT.OPEN);
        dialog.setText(create ? "New Model" : "Open Model");
        dialog.setFilterExtensions(new String[] {"*.sdyn", "*"});
        dialog.setFileName(create ? "model.sdyn" : "");
        String chosen = dialog.open();
        if (chosen != null) {
            Path file = Path.of(!create || chosen.endsWith(".sdyn") ? chosen : chosen + ".sdyn");
            try {
                if (create && !Files.exists(file)) {
                    Files.writeString(file, NEW_MODEL, StandardOpenOption.CREATE_NEW);
                }
                FirstFile.open(window.getActivePage(), file);
            } catch (IOException e) {
                MessageDialog.openError(
                        window.getShell(), "Duhamel", file + " cannot be written. Choose another folder.");
            }
        }
        return null;
    }
}
