package org.duhamel.analysis.record;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.TextFiles;
import org.eclipse.jdt.annotation.Nullable;

/** The content of a record or matrix file. */
public final class RecordFile {
    private static final int LONGEST_LINE = 400;

    private final byte[] bytes;
    private @Nullable String text;

    /** Wraps some content without copying it. */
    public RecordFile(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The content of a file, unpacked if it is gzipped. */
    public static RecordFile read(Path file) throws RecordException {
        try {
            RecordFile content = new RecordFile(TextFiles.read(file, Limits.DATA_FILE));
            return content.startsWith(0x1F, 0x8B) ? content.unpacked() : content;
        } catch (IOException e) {
            throw new RecordException(0, String.valueOf(e.getMessage()));
        }
    }

    /** The first pass only counts, so that nothing is allocated for content beyond the limit. */
    private RecordFile unpacked() throws RecordException {
        try (InputStream counted = new GZIPInputStream(new ByteArrayInputStream(bytes));
                InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            long size = counted.skip(Limits.DATA_FILE + 1L);
            if (size > Limits.DATA_FILE) {
                throw RecordException.tooLarge();
            }
            byte[] content = new byte[(int) size];
            in.readNBytes(content, 0, content.length);
            return new RecordFile(content);
        } catch (IOException _) {
            throw new RecordException(0, "it is gzipped, but damaged or cut short. Get it again.");
        }
    }

    /** Whether the content starts with some bytes, each from 0 to 255. */
    public boolean startsWith(int... signature) {
        return bytes.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> bytes[i] == (byte) signature[i]);
    }

    /** The content itself, which must not be changed. */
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

    /** At most so many lines from the start, each cut to a length that any header has. */
    public List<String> firstLines(int count) {
        return text().substring(0, Math.min(text().length(), count * LONGEST_LINE))
                .lines()
                .limit(count)
                .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
                .toList();
    }
}
