package org.duhamel.io.internal.matrix;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.duhamel.analysis.record.MatrixFileReader;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.StoredMatrix;
import org.duhamel.numerics.Vectors;

/**
 * Nastran's OUTPUT4 in binary: Fortran records, each between two counts of its bytes. The length of the first, which
 * is six words, shows the order of bytes and whether a word has four or eight.
 */
public final class Op4BinaryReader implements MatrixFileReader {
    private static final int HEADER_WORDS = 6;

    private static Optional<ByteBuffer> open(RecordFile file) {
        return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                .map(order -> ByteBuffer.wrap(file.bytes()).order(order))
                .filter(bytes -> bytes.limit() >= 4
                        && (bytes.getInt(0) == 4 * HEADER_WORDS || bytes.getInt(0) == 8 * HEADER_WORDS))
                .findFirst();
    }

    @Override
    public boolean recognises(RecordFile file) {
        return open(file).isPresent();
    }

    @Override
    public List<StoredMatrix> read(RecordFile file) throws RecordException {
        ByteBuffer bytes = open(file).orElseThrow();
        int word = bytes.getInt(0) / HEADER_WORDS;
        Entries entries = new Entries();
        List<StoredMatrix> matrices = new ArrayList<>();
        try {
            while (bytes.hasRemaining()) {
                ByteBuffer header = record(bytes);
                double[] size = Vectors.of(4, _ -> integer(header, word));
                String name = StandardCharsets.ISO_8859_1.decode(header).toString();
                Op4Matrix matrix = new Op4Matrix(entries, size, name, 0);
                for (ByteBuffer column = record(bytes); column(column, word, matrix); ) {
                    column = record(bytes);
                }
                matrices.add(matrix.stored());
            }
        } catch (BufferUnderflowException _) {
            throw new RecordException(
                    0,
                    "a record near byte " + bytes.position()
                            + " is incomplete. The file is cut short or damaged: write it again, and copy it as binary.");
        }
        return matrices;
    }

    /** Some programs leave out the count after the very last record. */
    private static ByteBuffer record(ByteBuffer bytes) {
        int length = bytes.getInt();
        if (length < 0 || length > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        ByteBuffer record = bytes.slice(bytes.position(), length).order(bytes.order());
        if (bytes.position(bytes.position() + length).hasRemaining() && bytes.getInt() != length) {
            throw new BufferUnderflowException();
        }
        return record;
    }

    private static long integer(ByteBuffer record, int word) {
        return word == 4 ? record.getInt() : record.getLong();
    }

    /** Reads one column, and tells whether the matrix goes on. */
    private static boolean column(ByteBuffer record, int word, Op4Matrix matrix) throws RecordException {
        long column = integer(record, word);
        long first = integer(record, word);
        integer(record, word);
        if (matrix.isEnd(column)) {
            return false;
        }
        int size = matrix.isDouble() ? 8 : word;
        while (record.hasRemaining()) {
            long row = first;
            long length = record.remaining();
            if (first <= 0) {
                long head = integer(record, word);
                row = matrix.isBig() ? integer(record, word) : head % Op4Matrix.PACKED;
                length = ((matrix.isBig() ? head : head / Op4Matrix.PACKED) - 1) * word;
            }
            if (length < 0 || length % size != 0) {
                throw matrix.damaged(0);
            }
            for (long k = 0; k < length / size; k++) {
                matrix.add(row + k, column, size == 4 ? record.getFloat() : record.getDouble(), 0);
            }
        }
        return true;
    }
}
