package org.duhamel.analysis.record;

/** A format of matrix files, as the extension point {@code org.duhamel.analysis.readers} contributes it. */
public interface MatrixFileReader extends FileFormat<StoredMatrix> {}
