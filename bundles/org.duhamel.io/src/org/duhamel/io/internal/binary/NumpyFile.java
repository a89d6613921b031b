package org.duhamel.io.internal.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.numerics.Lists;
import org.openlca.npy.NpyDataType;
import org.openlca.npy.NpyHeader;
import org.openlca.npy.dict.NpyHeaderDict;

/** NumPy's arrays. The library reads a header, and the numbers are taken in place. Pickled objects are never loaded. */
final class NumpyFile {
    private static final String FORMAT = "a NumPy file";
    private static final int LENGTH_AT = 8;

    private NumpyFile() {}

    static List<Variable> archive(byte[] bytes) throws RecordException {
        List<Variable> variables = new ArrayList<>();
        try {
            Archives.unpack(
                    bytes,
                    (name, content) -> variables.add(array(name.replaceFirst("\\.npy$", ""), content.readAllBytes())));
        } catch (IOException _) {
            throw BinarySeries.damaged(FORMAT);
        }
        if (Lists.map(variables, Variable::name).containsAll(List.of("data", "format", "shape"))) {
            throw new RecordException(
                    0,
                    "it holds a sparse matrix in SciPy's own layout. Save it as Matrix Market, with scipy.io.mmwrite.");
        }
        return variables;
    }

    static Variable array(String name, byte[] bytes) throws RecordException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        // The library allocates whatever length the header claims for itself.
        if (bytes.length < 16
                || (bytes[6] == 1 ? buffer.getChar(LENGTH_AT) : Integer.toUnsignedLong(buffer.getInt(LENGTH_AT)))
                        > bytes.length) {
            throw BinarySeries.damaged(FORMAT);
        }
        NpyHeader header;
        try {
            header = NpyHeader.read(new ByteArrayInputStream(bytes));
        } catch (IOException | RuntimeException _) {
            return unread(name, new String(bytes, 0, Math.min(bytes.length, 64), StandardCharsets.ISO_8859_1));
        }
        NpyHeaderDict facts = header.dict();
        buffer.position((int) header.dataOffset()).order(header.byteOrder());
        Optional<NumberType> found = type(facts.dataType());
        if (found.isEmpty()) {
            Charset encoding =
                    header.byteOrder() == ByteOrder.BIG_ENDIAN ? StandardCharsets.UTF_32BE : StandardCharsets.UTF_32LE;
            return facts.dataType() == NpyDataType.U && buffer.remaining() == 4L * facts.typeSize()
                    ? new Variable.Words(
                            name, encoding.decode(buffer).toString().trim())
                    : new Variable.Unread(name, "made of texts or truth values");
        }
        NumberType type = found.get();
        int[] shape = facts.shape();
        if (Arrays.stream(shape).anyMatch(side -> side < 0)
                || Arrays.stream(shape).asDoubleStream().reduce(type.size(), (a, b) -> a * b) != buffer.remaining()) {
            throw BinarySeries.damaged(FORMAT);
        }
        int count = facts.numberOfElements();
        int rows = facts.hasFortranOrder()
                ? count
                : Arrays.stream(shape).filter(side -> side != 1).findFirst().orElse(1);
        return Variable.of(
                name, shape, type == NumberType.SINGLE, i -> type.get(buffer, i % rows * (count / rows) + i / rows));
    }

    /** An array whose header the library rejects, by the type that the header starts with. */
    private static Variable unread(String name, String start) throws RecordException {
        if (start.matches("(?s).*'descr': '.c\\d.*")) {
            return new Variable.Complex(name);
        }
        if (start.matches("(?s).*'descr': (\\[|'.[OMmV]|'.f16).*")) {
            return new Variable.Unread(name, "made of named fields, objects, dates or long doubles");
        }
        throw BinarySeries.damaged(FORMAT);
    }

    private static Optional<NumberType> type(NpyDataType type) {
        return switch (type) {
            case i1 -> Optional.of(NumberType.INT8);
            case u1 -> Optional.of(NumberType.UINT8);
            case i2 -> Optional.of(NumberType.INT16);
            case u2 -> Optional.of(NumberType.UINT16);
            case i4 -> Optional.of(NumberType.INT32);
            case u4 -> Optional.of(NumberType.UINT32);
            case i8 -> Optional.of(NumberType.INT64);
            case u8 -> Optional.of(NumberType.UINT64);
            case f2 -> Optional.of(NumberType.HALF);
            case f4 -> Optional.of(NumberType.SINGLE);
            case f8 -> Optional.of(NumberType.DOUBLE);
            case bool, S, U -> Optional.empty();
        };
    }
}
