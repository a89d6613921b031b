package org.duhamel.ui;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.duhamel.numerics.Progress;
import org.duhamel.ui.internal.Worker;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;

/** Work that is done off the UI thread for a view. Only the latest piece counts: it cancels the one before. */
public final class Background {
    private final String name;
    private final Control owner;
    private Optional<Job> latest = Optional.empty();

    /** @param owner whose end cancels the work */
    public Background(String name, Control owner) {
        this.name = name;
        this.owner = owner;
        owner.addDisposeListener(_ -> cancel());
    }

    /** Starts work that belongs to no view, and that Stop leaves alone. */
    public static Job start(String name, ICoreRunnable work) {
        Job job = Job.create(name, work);
        job.schedule();
        return job;
    }

    public void cancel() {
        latest.ifPresent(Job::cancel);
        latest = Optional.empty();
    }

    public boolean isBusy() {
        return latest.isPresent();
    }

    /**
     * @param done takes what the work gives, on the UI thread
     * @param failed takes the reason instead, as a sentence
     */
    public <T> void run(Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
        cancel();
        Job job = new StoppableJob(name) {
            @Override
            protected IStatus run(@Nullable IProgressMonitor monitor) {
                try {
                    T value = Worker.call(work, Objects.requireNonNull(monitor), () -> false);
                    deliver(this, done, value);
                } catch (RuntimeException | OutOfMemoryError e) {
                    deliver(this, failed, e instanceof CancellationException ? "Cancelled." : Worker.explain(e));
                }
                return Status.OK_STATUS;
            }
        };
        latest = Optional.of(job);
        job.setPriority(Job.INTERACTIVE);
        job.schedule();
    }

    private <T> void deliver(Job job, Consumer<T> taker, T outcome) {
        Views.later(() -> {
            if (!owner.isDisposed() && latest.equals(Optional.of(job))) {
                latest = Optional.empty();
                taker.accept(outcome);
            }
        });
    }
}
