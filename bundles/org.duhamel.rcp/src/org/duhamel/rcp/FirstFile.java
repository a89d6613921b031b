package org.duhamel.rcp;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import org.duhamel.ui.ModelFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.osgi.framework.FrameworkUtil;

/** Opens the file named on the command line, or at the very first start an example. */
final class FirstFile {
    private static final String EXAMPLES = "Examples";
    private static final String FIRST_EXAMPLE = "earthquake.sdyn";

    private FirstFile() {}

    static void open(IWorkbenchPage page) {
        String named = System.getProperty("duhamel.open", "");
        boolean first =
                !ResourcesPlugin.getWorkspace().getRoot().getProject(EXAMPLES).exists();
        try {
            IProject examples = first ? copyExamples() : null;
            if (!named.isEmpty()) {
                open(page, Path.of(named));
            } else if (examples != null) {
                show(page, examples.getFile(FIRST_EXAMPLE));
            }
        } catch (CoreException | IOException e) {
            ILog.get().error("The examples cannot be copied into the workspace", e);
        }
    }

    static void open(IWorkbenchPage page, Path path) {
        try {
            show(page, ModelFiles.link(path));
        } catch (CoreException | IOException e) {
            MessageDialog.openError(
                    page.getWorkbenchWindow().getShell(), "Duhamel", path + " cannot be opened: " + e.getMessage());
        }
    }

    private static void show(IWorkbenchPage page, IFile file) throws PartInitException {
        if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget tree) {
            tree.selectReveal(new StructuredSelection(file));
        }
        IDE.openEditor(page, file, "org.eclipse.ui.genericeditor.GenericEditor");
    }

    private static IProject copyExamples() throws CoreException, IOException {
        IProject project = ModelFiles.project(EXAMPLES);
        for (URL example :
                Collections.list(FrameworkUtil.getBundle(FirstFile.class).findEntries("examples", "*.*", false))) {
            IFile copy = project.getFile(
                    example.getPath().substring(example.getPath().lastIndexOf('/') + 1));
            if (!copy.exists()) {
                try (InputStream content = example.openStream()) {
                    copy.create(content, true, null);
                }
            }
        }
        return project;
    }
}
