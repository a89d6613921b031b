package org.duhamel.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;

/**
 * Reads a record again and again, past the cache. Prints the least seconds, the bytes that one reading allocates, and
 * the sum of the values' sizes.
 */
final class ReadingTimer {
    private static final long WARM_UP = 2_000_000_000L;

    private ReadingTimer() {}

    public static void main(String[] arguments) throws RecordException {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Extensions extensions = Extensions.installed();
        long least = Long.MAX_VALUE;
        long allocated = 0;
        double sum = 0;
        long begin = System.nanoTime();
        for (int left = Integer.parseInt(arguments[1]); left > 0; ) {
            // Warm includes the heap: otherwise it only grows, and each round pays the system for fresh pages.
            System.gc();
            long before = thread.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            double[] values = extensions
                    .channels(RecordFile.read(Path.of(arguments[0])))
                    .getFirst()
                    .values();
            least = Math.min(least, System.nanoTime() - start);
            allocated = thread.getCurrentThreadAllocatedBytes() - before;
            sum = Arrays.stream(values).map(Math::abs).sum();
            left -= start - begin > WARM_UP ? 1 : 0;
        }
        System.out.println(least / 1e9 + " " + allocated + " " + sum);
    }
}
