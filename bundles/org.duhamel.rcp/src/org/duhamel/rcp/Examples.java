package org.duhamel.rcp;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.duhamel.ui.ModelFiles;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.osgi.framework.FrameworkUtil;

/** The examples that come with the product. The user works on copies in the workspace. */
final class Examples {
    static final String FIRST = "earthquake.sdyn";
    private static final String PROJECT = "Examples";
    private static final String FOLDER = "examples/";

    /** @param summary its first line, where that is a comment */
    record Example(IFile file, String summary) {}

    private Examples() {}

    static IProject project() {
        return ModelFiles.root().getProject(PROJECT);
    }

    /**
     * Copies those that the workspace lacks, and lists the models among them, the first example first. Not for the UI
     * thread.
     */
    static synchronized List<Example> install() {
        List<Example> models = new ArrayList<>();
        try {
            IProject project = ModelFiles.project(PROJECT);
            for (URL entry :
                    Collections.list(FrameworkUtil.getBundle(Examples.class).findEntries(FOLDER, "*.*", true))) {
                IFile copy = project.getFile(
                        entry.getPath().substring(entry.getPath().indexOf(FOLDER) + FOLDER.length()));
                byte[] content;
                try (InputStream stream = entry.openStream()) {
                    content = stream.readAllBytes();
                }
                // After a crash, the workspace may not know of a copy that the user has changed.
                copy.refreshLocal(IResource.DEPTH_ZERO, null);
                if (!copy.exists()) {
                    create(copy.getParent());
                    copy.write(content, false, false, false, null);
                }
                if (ModelFiles.isModel(copy)) {
                    String line = new String(content, StandardCharsets.UTF_8).split("\\R", 2)[0];
                    models.add(new Example(
                            copy, line.startsWith("//") ? line.substring(2).strip() : ""));
                }
            }
        } catch (CoreException | IOException e) {
            ILog.get().error("The examples cannot be copied into the workspace", e);
        }
        models.sort(Comparator.comparing(
                        (Example example) -> !example.file.getName().equals(FIRST))
                .thenComparing(example -> example.file.getFullPath().segmentCount())
                .thenComparing(example -> example.file.getFullPath().toString()));
        return models;
    }

    private static void create(IContainer parent) throws CoreException {
        if (parent instanceof IFolder folder && !folder.exists()) {
            create(folder.getParent());
            folder.create(true, true, null);
        }
    }
}
