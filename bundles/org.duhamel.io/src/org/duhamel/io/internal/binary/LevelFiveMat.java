package org.duhamel.io.internal.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.InflaterInputStream;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.MemoryCheck;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.SparseMatrix;
import org.eclipse.jdt.annotation.Nullable;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.ObjectStruct;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/**
 * MATLAB's files of level 5, which its options -v6 and -v7, Octave and SciPy write. Structures and cells are opened.
 */
final class LevelFiveMat {
    private static final String FORMAT = "a MATLAB file";
    private static final int HEADER = 128;
    private static final int TAG = 8;
    private static final int COMPRESSED = 15;

    private LevelFiveMat() {}

    /** Gives the library buffers on the heap, none larger than the file's whole content. */
    private record Buffers(long most) implements BufferAllocator {
        @Override
        public ByteBuffer allocate(int size) {
            if (size > most) {
                throw new IllegalArgumentException("an element is larger than its file");
            }
            return ByteBuffer.allocate(size);
        }

        @Override
        public void release(@Nullable ByteBuffer buffer) {
            // The garbage collector frees it.
        }
    }

    static List<Variable> variables(byte[] bytes) throws RecordException {
        List<Variable> variables = new ArrayList<>();
        try (Source source = Sources.wrap(bytes)) {
            for (MatFile.Entry entry : Mat5.newReader(source)
                    .setBufferAllocator(new Buffers(unpackedSize(bytes)))
                    .disableSubsystemProcessing()
                    .readMat()
                    .getEntries()) {
                add(entry.getName(), entry.getValue(), variables);
            }
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError _) {
            // The size is known to fit, so only a damaged count can exhaust the memory.
            throw BinarySeries.damaged(FORMAT);
        }
        return variables;
    }

    /** The library checks neither the size of what it unpacks, nor its checksum, nor that the last element is whole. */
    private static long unpackedSize(byte[] bytes) throws IOException, RecordException {
        ByteBuffer tags =
                ByteBuffer.wrap(bytes).order(bytes[HEADER - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        long size = 0;
        for (int at = HEADER; at < bytes.length; ) {
            int length = tags.getInt(at + Integer.BYTES);
            if (length <= 0 || length > bytes.length - at - TAG) {
                throw BinarySeries.damaged(FORMAT);
            }
            try (InputStream stored = new ByteArrayInputStream(bytes, at + TAG, length);
                    InputStream content = tags.getInt(at) == COMPRESSED ? new InflaterInputStream(stored) : stored) {
                size += content.skip(Limits.DATA_FILE + 1L - size);
            }
            if (size > Limits.DATA_FILE) {
                throw RecordException.tooLarge();
            }
            at += TAG + length;
        }
        MemoryCheck.require(size, "its variables", "Save fewer of them, or allow more memory.");
        return size;
    }

    private static void add(String name, Array array, List<Variable> variables) {
        int count = array instanceof Sparse ? 0 : array.getNumElements();
        switch (array) {
            case Matrix matrix when matrix.isComplex() -> variables.add(new Variable.Complex(name));
            case Sparse sparse -> variables.add(sparse(name, sparse));
            case Matrix matrix
            when matrix.isLogical() -> variables.add(new Variable.Unread(name, "an array of truth values"));
            case Matrix matrix ->
                variables.add(Variable.of(
                        name, matrix.getDimensions(), matrix.getType() == MatlabType.Single, matrix::getDouble));
            case Char text -> variables.add(new Variable.Words(name, text.getNumRows() == 1 ? text.getString() : ""));
            case Struct struct
            when !(struct instanceof ObjectStruct) -> {
                for (int i = 0; i < count && !struct.getFieldNames().isEmpty(); i++) {
                    for (String field : struct.getFieldNames()) {
                        add(name + (count > 1 ? "(" + (i + 1) + ")." : ".") + field, struct.get(field, i), variables);
                    }
                }
            }
            case Cell cell -> {
                for (int i = 0; i < count; i++) {
                    add(name + "{" + (i + 1) + "}", cell.get(i), variables);
                }
            }
            default -> variables.add(new Variable.Unread(name, "an object, such as a table or a timeseries"));
        }
    }

    private static Variable sparse(String name, Sparse sparse) {
        if (Arrays.stream(sparse.getDimensions()).anyMatch(side -> side > Limits.ENTRIES)) {
            return new Variable.Unread(
                    name, "a matrix beyond the limit of " + Wording.count(Limits.ENTRIES, "row") + " or columns");
        }
        SparseMatrix.Builder matrix = new SparseMatrix.Builder(sparse.getNumRows(), sparse.getNumCols());
        sparse.forEach(
                (row, column, real, _) -> matrix.add(Objects.checkIndex(row, sparse.getNumRows()), column, real));
        return new Variable.Sparse(name, matrix.build());
    }
}
