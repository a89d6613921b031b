package org.duhamel.analysis.record;

import java.util.List;

/** A format of record files, as the extension point {@code org.duhamel.analysis.readers} contributes it. */
public interface RecordReader {
    /** Whether the content is in this format. The file's name plays no part. */
    boolean recognises(RecordFile file);

    /** At least one channel. */
    List<Channel> read(RecordFile file) throws RecordException;
}
