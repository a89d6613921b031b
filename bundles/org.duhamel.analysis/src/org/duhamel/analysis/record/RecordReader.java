package org.duhamel.analysis.record;

/** A format of record files, as the extension point {@code org.duhamel.analysis.readers} contributes it. */
public interface RecordReader extends FileFormat<Channel> {}
