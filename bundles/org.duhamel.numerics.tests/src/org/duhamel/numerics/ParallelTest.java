package org.duhamel.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    private static void countMany() {
        int[] runs = new int[3];
        for (int round = 1; round <= 3000; round++) {
            // Some tasks outlast the time for which a waiting thread stays awake.
            long pause = round % 100 == 0 ? 1_000_000 : 0;
            Parallel.forEach(runs.length, Progress.NONE, (task, _) -> {
                LockSupport.parkNanos(task * pause);
                runs[task]++;
            });
            assertArrayEquals(new int[] {round, round, round}, runs);
        }
    }

    @Test
    void eachTaskHasRunOnceOnReturnWhoeverElseIsCalling() {
        Stream.generate(() -> CompletableFuture.runAsync(ParallelTest::countMany, work -> new Thread(work).start()))
                .limit(3)
                .toList()
                .forEach(CompletableFuture::join);
    }

    @Test
    void theFirstFailureIsThrown() {
        NumericalException thrown = assertThrows(
                NumericalException.class,
                () -> Parallel.forEach(50, Progress.NONE, (task, _) -> {
                    if (task == 7) {
                        throw new NumericalException("seven");
                    }
                }));
        assertEquals("seven", thrown.getMessage());
    }

    @Test
    void anInterruptIsKept() {
        Thread.currentThread().interrupt();
        countMany();
        assertTrue(Thread.interrupted());
    }
}
