package org.duhamel.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.duhamel.numerics.Progress;

/** Shows that a long analysis is alive. A short one prints nothing. */
final class ConsoleProgress implements Progress {
    private static final long QUIET = TimeUnit.SECONDS.toNanos(5);

    private final String name;
    private final PrintWriter err;
    private volatile long last = System.nanoTime();

    ConsoleProgress(String name, PrintWriter err) {
        this.name = name;
        this.err = err;
    }

    @Override
    public void at(double fraction) {
        if (System.nanoTime() - last > QUIET) {
            last = System.nanoTime();
            err.println(name + ": " + Math.round(100 * fraction) + "%");
            err.flush();
        }
    }
}
