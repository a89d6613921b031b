package org.duhamel.numerics.internal;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Keeps OpenBLAS to one thread while Java's own threads use the cores. It does not cause the library to load. */
public final class BlasThreads {
    /** The system property that limits the number of threads. */
    public static final String PROPERTY = "duhamel.threads";

    private static @Nullable IntConsumer setter;
    private static int usual;
    private static int holds;
    private static volatile int current = 1;

    private BlasThreads() {}

    public static <T> T alone(Supplier<T> work) {
        change(1);
        try {
            return work.get();
        } finally {
            change(-1);
        }
    }

    public static void alone(Runnable work) {
        alone(() -> {
            work.run();
            return true;
        });
    }

    /** How many threads OpenBLAS may use at present. */
    static int current() {
        return current;
    }

    /** Called once the library is loaded, with its own number of threads and the means to set another. */
    static synchronized void connect(int threads, IntConsumer set) {
        usual = Math.clamp(Integer.getInteger(PROPERTY, threads), 1, threads);
        setter = set;
        change(0);
    }

    private static synchronized void change(int by) {
        holds += by;
        IntConsumer set = setter;
        if (set != null) {
            current = holds > 0 ? 1 : usual;
            set.accept(current);
        }
    }
}
