package org.duhamel.io.internal.binary;

import static org.duhamel.io.internal.binary.SacFile.HEADER;
import static org.duhamel.io.internal.binary.SacFile.REALS;
import static org.duhamel.io.internal.binary.SacFile.VERSION;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.io.internal.text.Fields;
import org.duhamel.io.internal.text.FileHead;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.model.problem.Limits;
import org.duhamel.numerics.Lists;

/**
 * Files of the Seismic Analysis Code, in binary of either byte order or as text. The header has 70 reals, 40 integers
 * and 192 characters.
 */
public final class SacReader implements RecordReader {
    private static final int NUMBER_LINES = 22;
    private static final int TEXT_LINES = 8;
    private static final int TEXT_WIDTH = 24;

    private static Optional<ByteBuffer> binary(RecordFile file) {
        return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                .map(order -> ByteBuffer.wrap(file.bytes()).order(order))
                .filter(bytes -> bytes.limit() >= HEADER
                        && isVersion(bytes.getInt(Integer.BYTES * (REALS + VERSION)))
                        && hasUnsetField(bytes))
                .findFirst();
    }

    private static boolean isVersion(double version) {
        return version == 6 || version == 7;
    }

    /** The format has no signature, but marks what is not known by −12345. */
    private static boolean hasUnsetField(ByteBuffer bytes) {
        return IntStream.range(0, REALS).anyMatch(i -> bytes.getFloat(Float.BYTES * i) == -12345);
    }

    private static boolean isText(RecordFile file) {
        if (!FileHead.contain(file, "-12345")) {
            return false;
        }
        List<List<String>> lines = Lists.map(file.firstLines(NUMBER_LINES), Fields::split);
        int version = REALS + VERSION;
        return lines.size() == NUMBER_LINES
                && lines.stream().allMatch(line -> line.size() == 5)
                && isVersion(Numerals.parse(lines.get(version / 5).get(version % 5)));
    }

    @Override
    public boolean recognises(RecordFile file) {
        return binary(file).isPresent() || isText(file);
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        Optional<ByteBuffer> binary = binary(file);
        return List.of(SacFile.channel(binary.isPresent() ? binary.get() : asBinary(file.text())));
    }

    /** The text has the fields of the binary form in the same order. */
    private static ByteBuffer asBinary(String text) throws RecordException {
        Lines lines = new Lines(text);
        Fields fields = new Fields(lines, 0);
        ByteBuffer bytes =
                ByteBuffer.allocate(HEADER + Float.BYTES * Math.min(text.length() / 2, 2 * Limits.SAMPLES + 100));
        for (int line = 0; line < NUMBER_LINES; line++) {
            for (double number : fields.nextHeader(5)) {
                bytes.putInt(5 * line < REALS ? Float.floatToIntBits((float) number) : (int) number);
            }
        }
        for (int line = 0; line < TEXT_LINES; line++) {
            bytes.put(
                    (lines.nextHeader() + " ".repeat(TEXT_WIDTH)).getBytes(StandardCharsets.ISO_8859_1), 0, TEXT_WIDTH);
        }
        while (lines.advanceToContent()) {
            fields.require();
            fields.requireWholeEnd();
            for (int i = 0; i < fields.count() && bytes.hasRemaining(); i++) {
                bytes.putFloat((float) fields.get(i));
            }
        }
        return bytes.flip();
    }
}
