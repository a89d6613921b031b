package org.duhamel.analysis.record;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.TextFiles;
import org.eclipse.jdt.annotation.Nullable;

/** The content of a record file. */
public final class RecordFile {
    private final byte[] bytes;
    private @Nullable String text;

    public RecordFile(byte[] bytes) {
        this.bytes = bytes;
    }

    public static RecordFile read(Path file) throws RecordException {
        try {
            return new RecordFile(TextFiles.read(file, Limits.DATA_FILE));
        } catch (IOException e) {
            throw new RecordException(0, String.valueOf(e.getMessage()));
        }
    }

    public byte[] bytes() {
        return bytes;
    }

    /** The content as text, in whatever encoding it was saved. */
    public String text() {
        String decoded = text;
        if (decoded == null) {
            decoded = TextFiles.decode(bytes);
            text = decoded;
        }
        return decoded;
    }

    /** At most so many lines from the start. */
    public List<String> firstLines(int count) {
        return text().lines().limit(count).toList();
    }
}
