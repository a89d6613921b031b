package org.duhamel.numerics;

import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A pooled thread that shares another thread's work. Both spin for a moment before they sleep, because a time step
 * shares out several pieces of under a millisecond, and waking a thread would cost as much as it saves.
 */
final class WorkerThread {
    private static final long AWAKE_NANOS = 400_000;
    private static final Deque<WorkerThread> IDLE = new ConcurrentLinkedDeque<>();

    private final AtomicReference<@Nullable Runnable> offered = new AtomicReference<>();
    private final Thread thread =
            Thread.ofPlatform().daemon().name("Duhamel worker").start(this::serve);
    private volatile Thread client = Thread.currentThread();
    private volatile boolean done;

    private WorkerThread() {}

    /** @param work throws nothing, and may never be run */
    static WorkerThread offer(Runnable work) {
        WorkerThread worker = Objects.requireNonNullElseGet(IDLE.poll(), WorkerThread::new);
        worker.done = false;
        worker.client = Thread.currentThread();
        worker.offered.set(work);
        LockSupport.unpark(worker.thread);
        return worker;
    }

    /** Withdraws the work if it has not begun, or else waits for its end. The thread then returns to the pool. */
    void dismiss() {
        if (offered.getAndSet(null) == null) {
            await(() -> done);
        }
        IDLE.push(this);
    }

    private void serve() {
        while (true) {
            await(() -> offered.get() != null);
            runOffered();
            Thread.interrupted();
        }
    }

    private void runOffered() {
        Runnable work = offered.getAndSet(null);
        if (work != null) {
            work.run();
            Thread waiting = client;
            done = true;
            LockSupport.unpark(waiting);
        }
    }

    private static void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        boolean interrupted = false;
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start < AWAKE_NANOS) {
                Thread.yield();
            } else {
                LockSupport.park();
                interrupted |= Thread.interrupted();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
