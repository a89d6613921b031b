package org.duhamel.io.internal.binary;

import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.MemoryCheck;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;

/** What the readers of binary series share. */
final class BinarySeries {
    private BinarySeries() {}

    static RecordException damaged(String format) {
        return new RecordException(
                0, "it is " + format + ", but is damaged or cut short. Get it again, and copy it as binary.");
    }

    /** The first sample that is no finite number, from 1; or 0. */
    static int firstGap(double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                return i + 1;
            }
        }
        return 0;
    }

    static double[] requireFinite(double[] values) throws RecordException {
        int gap = firstGap(values);
        if (gap > 0) {
            throw new RecordException(
                    0, "its sample " + gap + " is no finite number. Fill the gap, or cut the record before it.");
        }
        return values;
    }

    /** The decimal that was meant by a step in single precision: 0.01, and not 0.009999999776. */
    static double meant(float step) {
        double rate = Math.rint(1.0 / step);
        return rate >= 1 && Math.abs(1 / rate - step) <= 2 * Math.ulp(step)
                ? 1 / rate
                : Double.parseDouble(Float.toString(step));
    }

    /** Refuses a series beyond the limit or the heap, before anything is allocated for it. */
    static void requireRoom(long samples, long channels) throws RecordException {
        if (samples > Limits.SAMPLES || channels > Limits.CHANNELS) {
            throw new RecordException(
                    0,
                    "it has " + Wording.count(channels, "channel") + " of " + Wording.count(samples, "sample")
                            + ", and the limit is " + Wording.count(Limits.CHANNELS, "channel") + " of "
                            + Wording.count(Limits.SAMPLES, "sample") + ". Split the file.");
        }
        String purpose = "its " + Wording.count(samples * channels, "sample");
        MemoryCheck.require(
                (double) Double.BYTES * samples * channels, purpose, "Split the file, or allow more memory.");
    }
}
