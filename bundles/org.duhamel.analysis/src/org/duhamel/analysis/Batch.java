package org.duhamel.analysis;

import java.nio.file.Path;
import java.util.Optional;

/**
 * How the cases of a study are shared out and saved.
 *
 * @param folder where finished cases are kept, in a folder for each study; empty to keep none
 * @param shard which share to run, from 1
 * @param merging whether to run no case, and join the saved ones
 */
public record Batch(Optional<Path> folder, int shard, int shards, boolean merging) {
    /** All cases, and none saved. */
    public static final Batch WHOLE = new Batch(Optional.empty(), 1, 1, false);

    /** Whether a case, counted from 0, is in this share. Shares interleave, so that they take about as long. */
    public boolean includes(int number) {
        return number % shards == shard - 1;
    }
}
