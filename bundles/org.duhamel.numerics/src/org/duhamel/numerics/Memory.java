package org.duhamel.numerics;

import java.util.Locale;

/** Refuses work that cannot fit, before any of it is allocated. */
public final class Memory {
    private static final double GIGABYTE = 1 << 30;

    private Memory() {}

    /**
     * Checks that so many doubles fit in the heap.
     *
     * @param purpose what they are for, as the subject of a sentence
     * @param remedy what the user can do about it, as a sentence
     */
    public static void require(double doubles, String purpose, String remedy) {
        double needed = doubles * Double.BYTES;
        // The rest of the heap is for the model itself.
        double allowed = 0.85 * Runtime.getRuntime().maxMemory();
        if (needed > allowed) {
            throw new NumericalException(String.format(
                    Locale.ROOT,
                    "%s would need %.1f GB of memory, and %.1f GB are allowed for it. %s",
                    purpose,
                    needed / GIGABYTE,
                    allowed / GIGABYTE,
                    remedy));
        }
    }
}
