package org.duhamel.analysis.record;

import java.nio.file.Path;
import org.duhamel.model.problem.Limits;

/** A record file cannot be read. The message gives the cause and the remedy, and goes on from "file:line: ". */
public final class RecordException extends Exception {
    private static final long serialVersionUID = 1L;
    private final int line;

    /** @param line from 1, or 0 where the fault is not on one line */
    public RecordException(int line, String message) {
        super(message);
        this.line = line;
    }

    /** For packed content that is beyond the limit. */
    public static RecordException tooLarge() {
        return new RecordException(
                0,
                "unpacked, it is larger than the limit of " + Limits.DATA_FILE / 1_000_000
                        + " MB. Split or shorten it.");
    }

    /** The same fault, within a part of the file such as a sheet. */
    public RecordException within(String part) {
        return new RecordException(line, "in " + part + ", " + getMessage());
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
