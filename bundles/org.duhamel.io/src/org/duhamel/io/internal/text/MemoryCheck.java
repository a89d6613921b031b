package org.duhamel.io.internal.text;

import org.duhamel.analysis.record.RecordException;
import org.duhamel.numerics.Memory;

/** Refuses a file that is within the limits, but whose contents cannot fit in the heap. */
public final class MemoryCheck {
    private MemoryCheck() {}

    /** @param purpose what would need the memory, as the subject of a sentence */
    public static void require(double bytes, String purpose, String remedy) throws RecordException {
        if (!Memory.fits(bytes)) {
            throw new RecordException(0, Memory.shortage(bytes, purpose, remedy));
        }
    }
}
