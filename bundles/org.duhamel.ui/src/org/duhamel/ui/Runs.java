package org.duhamel.ui;

import java.util.Optional;
import org.duhamel.ui.internal.EditorTracker;
import org.duhamel.ui.internal.LiveJob;
import org.duhamel.ui.internal.RunJob;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.commands.ICommandService;

/**
 * Starts and stops analyses, which run in the background. What they give arrives in {@link Results}. For the UI thread.
 */
public final class Runs {

    private Runs() {}

    /** Has the views follow the models that are opened in a page. */
    public static void follow(IWorkbenchPage page) {
        EditorTracker.INSTANCE.install(page);
        page.getWorkbenchWindow().getService(ICommandService.class).refreshElements("org.duhamel.ui.live", null);
    }

    /**
     * Runs the text that is in the file's editor, which is opened if need be, and cancels any earlier run of that file.
     *
     * @param analysis the name of one analysis, without indices; empty for all
     */
    public static void start(IFile file, Optional<String> analysis) {
        EditorTracker.INSTANCE.open(file).ifPresent(model -> {
            Job.getJobManager().cancel(file);
            new RunJob(model, analysis).schedule();
        });
    }

    public static void stopAll() {
        Job.getJobManager().cancel(StoppableJob.class);
    }

    /** Sets whether quick analyses are rerun as the text changes. */
    public static void setLive(boolean live) {
        LiveJob.setLive(live);
        EditorTracker.INSTANCE.refresh();
        Results.INSTANCE.changed();
    }
}
