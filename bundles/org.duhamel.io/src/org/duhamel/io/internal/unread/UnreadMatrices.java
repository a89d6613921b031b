package org.duhamel.io.internal.unread;

import java.util.List;
import org.duhamel.analysis.record.MatrixFileReader;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.StoredMatrix;

/** Refuses by name what is known not to be a matrix that is read, lest it pass for plain columns. */
public final class UnreadMatrices implements MatrixFileReader {
    private static final String AS_MARKET = "Save the matrix as Matrix Market or CSV.";
    private static final List<UnreadFormat> FORMATS = UnreadFormat.allAnd(
            new UnreadFormat(
                    "a Harwell-Boeing file",
                    List.of("\nR", "\nP", "\nC", "\nr", "\np"),
                    "[^\\n]*\\n[ \\d]+\\r?\\n(?i)[RCPI][SUHZR][AE] +\\d",
                    AS_MARKET),
            new UnreadFormat(
                    "a universal file (UFF)", List.of("    -1"), " {4}-1 *\\r?\\n {2,}\\d{2,4}b?\\s", AS_MARKET),
            new UnreadFormat("a workbook or a zip archive", List.of("PK"), "PK\\x03\\x04", AS_MARKET));

    @Override
    public boolean recognises(RecordFile file) {
        return UnreadFormat.of(file, FORMATS).isPresent();
    }

    @Override
    public List<StoredMatrix> read(RecordFile file) throws RecordException {
        throw UnreadFormat.of(file, FORMATS).orElseThrow().refusal();
    }
}
