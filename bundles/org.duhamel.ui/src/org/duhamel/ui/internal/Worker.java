package org.duhamel.ui.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.duhamel.model.problem.ModelException;
import org.duhamel.numerics.NumericalException;
import org.duhamel.numerics.Progress;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/**
 * Does work on a thread of its own, so that a job can abandon it at once when it is cancelled. LAPACK and a plugin may
 * report no progress for a long time. Abandoned work stops at its next report, and what it gives is dropped.
 */
public final class Worker {
    private static final int TICKS = 1000;
    private static final int POLL_MILLISECONDS = 40;

    private Worker() {}

    /** @throws CancellationException if the monitor is cancelled, or the work is overdue */
    public static <T> T call(Function<Progress, T> work, IProgressMonitor monitor, BooleanSupplier overdue) {
        AtomicBoolean left = new AtomicBoolean();
        AtomicInteger ticks = new AtomicInteger();
        FutureTask<T> task = new FutureTask<>(() -> work.apply(fraction -> {
            if (left.get()) {
                throw new CancellationException();
            }
            ticks.set((int) (TICKS * fraction));
        }));
        Thread.ofPlatform().name("Duhamel solver").daemon().start(task);
        SubMonitor part = SubMonitor.convert(monitor, TICKS);
        int shown = 0;
        try {
            while (!monitor.isCanceled() && !overdue.getAsBoolean()) {
                try {
                    return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException _) {
                    int more = Math.max(0, ticks.get() - shown);
                    part.worked(more);
                    shown += more;
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof OutOfMemoryError error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException known ? known : new IllegalStateException(e.getCause());
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
        left.set(true);
        throw new CancellationException();
    }

    /** Why work failed, as a sentence or two. An unexpected failure is also logged. */
    public static String explain(Throwable failure) {
        return switch (failure) {
            case ModelException e -> e.problem().message();
            case NumericalException e -> e.getMessage();
            case OutOfMemoryError _ -> "This ran out of memory. Make the model smaller, or allow more memory.";
            default -> {
                ILog.get().error("Work in the background failed", failure);
                yield "This failed (" + failure + "). Report it, with the model.";
            }
        };
    }
}
