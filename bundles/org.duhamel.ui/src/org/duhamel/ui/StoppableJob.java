package org.duhamel.ui;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/** A job that Stop cancels. This class is their family. */
public abstract class StoppableJob extends Job {
    protected StoppableJob(String name) {
        super(name);
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return family == StoppableJob.class;
    }
}
