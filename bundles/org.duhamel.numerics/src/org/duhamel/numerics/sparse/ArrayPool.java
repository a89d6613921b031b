package org.duhamel.numerics.sparse;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.duhamel.numerics.Vectors;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A pool of large arrays, held weakly. Reusing one saves the system from providing fresh memory, which can cost more
 * than the arithmetic in it.
 */
final class ArrayPool {
    private static final int LARGE = 1 << 17;
    private static final List<WeakReference<double @Nullable []>> IDLE = new ArrayList<>();

    private ArrayPool() {}

    /**
     * An array of at least this length, with any content.
     *
     * @param exact whether memory is too short to hold on to a longer one
     */
    static double[] take(long length, boolean exact) {
        double[] best = new double[0];
        if (length >= LARGE) {
            synchronized (IDLE) {
                for (WeakReference<double @Nullable []> idle : IDLE) {
                    if (idle.get() instanceof double[] array
                            && (exact ? array.length == length : array.length >= length)
                            && (best.length == 0 || array.length < best.length)) {
                        best = array;
                    }
                }
                double[] taken = best;
                IDLE.removeIf(idle -> idle.refersTo(null) || idle.refersTo(taken));
            }
        }
        return best.length > 0 ? best : Vectors.allocate(length);
    }

    static void give(double[] array) {
        if (array.length >= LARGE) {
            synchronized (IDLE) {
                IDLE.add(new WeakReference<>(array));
            }
        }
    }
}
