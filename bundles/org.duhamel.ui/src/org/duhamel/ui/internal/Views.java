package org.duhamel.ui.internal;

import java.util.Optional;
import org.duhamel.ui.ModelFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.ResourceUtil;

/** Helpers for the views. */
final class Views {
    private Views() {}

    /** Brings a view to the front, and leaves the focus where it is. */
    static void reveal(IWorkbenchPage page, String view) {
        try {
            if (page.getWorkbenchWindow().getShell() != null) {
                page.showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
            }
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }

    static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(Views.class.getResource("/icons/" + name + ".svg"));
    }

    /** The model that a command is meant for: the one selected in the active view, else that of the active editor. */
    static Optional<IFile> model(IWorkbenchPage page) {
        if (page.getActivePart() instanceof IViewPart
                && page.getSelection() instanceof IStructuredSelection selection
                && selection.getFirstElement() instanceof IFile file) {
            return Optional.of(file).filter(ModelFiles::isModel);
        }
        return Optional.ofNullable(page.getActiveEditor())
                .map(editor -> ResourceUtil.getFile(editor.getEditorInput()))
                .filter(ModelFiles::isModel);
    }
}
