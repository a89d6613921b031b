package org.duhamel.analysis.record;

import java.util.List;

/** A format of files that hold one or more items, such as channels. */
public interface FileFormat<T> {
    /** Whether the content is in this format. The file's name plays no part. */
    boolean recognises(RecordFile file);

    /** At least one item. They are shared between threads, and nobody changes them. */
    List<T> read(RecordFile file) throws RecordException;
}
