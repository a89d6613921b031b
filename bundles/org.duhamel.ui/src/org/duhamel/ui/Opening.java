package org.duhamel.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.duhamel.ui.internal.Follower;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.ISetSelectionTarget;

/** Opens models, records and folders. */
public final class Opening {
    private static final String RECORD_EDITOR = "org.duhamel.ui.charts.record";
    private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

    private Opening() {}

    /** Brings a file or a folder into the workspace in the background, and then shows it. */
    public static Job open(Path path) {
        Job job = Job.create("Opening " + path.getFileName(), _ -> {
            try {
                IResource linked = Files.isDirectory(path) ? ModelFiles.linkFolder(path) : ModelFiles.link(path);
                Views.later(() -> {
                    if (linked instanceof IFile file) {
                        open(file);
                    } else {
                        select(linked);
                    }
                });
            } catch (CoreException | IOException e) {
                Views.complain(path + " cannot be opened: " + e.getMessage());
            }
            return Status.OK_STATUS;
        });
        job.schedule();
        return job;
    }

    /** A model opens as text, and any other file is plotted as a record. */
    public static void open(IFile file) {
        select(file);
        if (ModelFiles.isModel(file)) {
            Follower.INSTANCE.open(file);
        } else {
            openIn(RECORD_EDITOR, file);
        }
    }

    public static void openText(IFile file) {
        openIn(TEXT_EDITOR, file);
    }

    private static void openIn(String editor, IFile file) {
        try {
            Views.page()
                    .openEditor(
                            new FileEditorInput(file),
                            editor,
                            true,
                            IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
        } catch (PartInitException e) {
            Views.complain(file.getName() + " cannot be opened: " + e.getMessage());
        }
    }

    private static void select(IResource resource) {
        if (Views.page().findView(Views.MODELS) instanceof ISetSelectionTarget tree) {
            tree.selectReveal(new StructuredSelection(resource));
        }
    }
}
