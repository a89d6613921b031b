package org.duhamel.analysis.record;

import java.nio.file.Path;

/** A record file cannot be read. The message gives the cause and the remedy, and goes on from "file:line: ". */
public final class RecordException extends Exception {
    private static final long serialVersionUID = 1L;
    private final int line;

    /** @param line from 1, or 0 where the fault is not on one line */
    public RecordException(int line, String message) {
        super(message);
        this.line = line;
    }

    /** {@code file:line}, or the file alone. */
    public String place(Path file) {
        return file + (line > 0 ? ":" + line : "");
    }

    /** {@code file:line: message}. */
    public String describe(Path file) {
        return place(file) + ": " + getMessage();
    }
}
