package org.duhamel.ui;

import java.util.Optional;
import org.duhamel.ui.internal.RunJob;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/** Starts analyses in the background. What they give arrives in {@link Results}. */
public final class Runs {
    private Runs() {}

    /**
     * Runs the text that is in the file's editor, and cancels any earlier run of that file. For the UI thread.
     *
     * @param analysis the name of one analysis, without indices; empty for all
     */
    public static void start(IFile file, Optional<String> analysis) {
        Job.getJobManager().cancel(file);
        new RunJob(
                        file,
                        analysis,
                        PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage())
                .schedule();
    }
}
