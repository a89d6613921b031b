package org.duhamel.io.internal.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.record.RecordException;

/**
 * MATLAB's files of level 4, which oscilloscopes and loggers still write. Each matrix has five integers, a name and its
 * numbers, column after column. The digits of the first integer give the byte order, the type of number and the kind.
 */
final class LevelFourMat {
    private static final int HEADER = 20;
    private static final int LONGEST_NAME = 256;
    private static final int TEXT = 1;
    private static final int SPARSE = 2;
    private static final List<NumberType> TYPES = List.of(
            NumberType.DOUBLE,
            NumberType.SINGLE,
            NumberType.INT32,
            NumberType.INT16,
            NumberType.UINT16,
            NumberType.UINT8);

    private LevelFourMat() {}

    private record Header(
            ByteBuffer data, NumberType type, int kind, int rows, int columns, boolean complex, String name) {
        double size() {
            return (complex ? 2.0 : 1.0) * type.size() * rows * columns;
        }
    }

    private static Optional<Header> header(byte[] bytes, int at) {
        return bytes.length - at < HEADER
                ? Optional.empty()
                : Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                        .flatMap(order ->
                                header(ByteBuffer.wrap(bytes).position(at).order(order)).stream())
                        .findFirst();
    }

    private static Optional<Header> header(ByteBuffer in) {
        int code = in.getInt() - (in.order() == ByteOrder.BIG_ENDIAN ? 1000 : 0);
        int rows = in.getInt();
        int columns = in.getInt();
        int complex = in.getInt();
        int length = in.getInt();
        if (code < 0
                || code / 10 >= TYPES.size()
                || code % 10 > SPARSE
                || rows < 0
                || columns < 0
                || complex >>> 1 != 0
                || length < 2
                || length > Math.min(LONGEST_NAME, in.remaining())) {
            return Optional.empty();
        }
        String name = new String(in.array(), in.position(), length, StandardCharsets.ISO_8859_1);
        if (!name.matches("\\p{Alpha}[ -~]*\\x00+")) {
            return Optional.empty();
        }
        in.position(in.position() + length);
        return Optional.of(new Header(in, TYPES.get(code / 10), code % 10, rows, columns, complex == 1, name.trim()));
    }

    static boolean recognises(byte[] bytes) {
        return header(bytes, 0).isPresent();
    }

    static List<Variable> variables(byte[] bytes) throws RecordException {
        List<Variable> variables = new ArrayList<>();
        for (int at = 0; at < bytes.length; ) {
            Header header = header(bytes, at)
                    .filter(found -> found.size() <= found.data.remaining())
                    .orElseThrow(() -> BinarySeries.damaged("a MATLAB file"));
            variables.add(variable(header));
            at = header.data.position() + (int) header.size();
        }
        return variables;
    }

    private static Variable variable(Header header) {
        if (header.kind == SPARSE) {
            return new Variable.Unread(header.name, "a sparse matrix of level 4");
        }
        if (header.kind == TEXT) {
            StringBuilder text = new StringBuilder();
            IntStream.range(0, header.rows == 1 ? header.columns : 0)
                    .forEach(i -> text.append((char) header.type.get(header.data, i)));
            return new Variable.Words(header.name, text.toString());
        }
        boolean single = header.type == NumberType.SINGLE;
        return header.complex
                ? new Variable.Complex(header.name)
                : new Variable.Dense(
                        header.name, header.rows, header.columns, single, i -> header.type.get(header.data, i));
    }
}
