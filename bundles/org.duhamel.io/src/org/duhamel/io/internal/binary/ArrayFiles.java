package org.duhamel.io.internal.binary;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;

/** Files of named arrays: NumPy's .npy and .npz, and MATLAB's .mat of level 4 or 5. */
public final class ArrayFiles {
    private static final int ZIP_NAME_LENGTH = 26;
    private static final int ZIP_NAME = 30;
    private static final int MAT_HEADER = 128;

    private ArrayFiles() {}

    /** Whether a file is a zip archive that starts with a .npy file. */
    public static boolean isNpz(RecordFile file) {
        byte[] bytes = file.bytes();
        if (!file.startsWith('P', 'K', 3, 4) || bytes.length < ZIP_NAME) {
            return false;
        }
        int length = Math.min(Byte.toUnsignedInt(bytes[ZIP_NAME_LENGTH]), bytes.length - ZIP_NAME);
        return new String(bytes, ZIP_NAME, length, StandardCharsets.ISO_8859_1).endsWith(".npy");
    }

    private static boolean isNpy(RecordFile file) {
        return file.startsWith(0x93, 'N', 'U', 'M', 'P', 'Y');
    }

    /** Its header ends with the version, 0x0100, and with "MI", in the file's order of bytes. */
    private static boolean isLevelFive(RecordFile file) {
        return file.bytes().length >= MAT_HEADER
                && List.of("\0\1IM", "\1\0MI")
                        .contains(new String(file.bytes(), MAT_HEADER - 4, 4, StandardCharsets.ISO_8859_1));
    }

    static boolean recognises(RecordFile file) {
        return isNpy(file) || isNpz(file) || isLevelFive(file) || LevelFourMat.recognises(file.bytes());
    }

    static List<Variable> variables(RecordFile file) throws RecordException {
        if (isNpy(file)) {
            return List.of(NumpyFile.array("", file.bytes()));
        }
        if (isNpz(file)) {
            return NumpyFile.archive(file.bytes());
        }
        return isLevelFive(file) ? LevelFiveMat.variables(file.bytes()) : LevelFourMat.variables(file.bytes());
    }

    /** The fault of a file that has nothing of what is wanted. */
    static RecordException lacking(String wanted, List<Variable> variables) {
        String others = variables.stream()
                .flatMap(variable -> switch (variable) {
                    case Variable.Unread unread -> Stream.of(unread.label() + " is " + unread.kind());
                    case Variable.Complex complex -> Stream.of(complex.label() + " is complex");
                    default -> Stream.<String>empty();
                })
                .limit(3)
                .collect(Collectors.joining(", and "));
        return new RecordException(
                0,
                "it holds no " + wanted + (others.isEmpty() ? "" : ": " + others)
                        + ". Save plain arrays of real numbers, with one or two dimensions.");
    }
}
