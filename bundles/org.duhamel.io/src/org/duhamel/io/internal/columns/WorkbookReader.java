package org.duhamel.io.internal.columns;

import java.util.List;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.io.internal.binary.ArrayFiles;

/** The columns on the visible sheets of an XLSX workbook. The library is loaded only when a file is one. */
public final class WorkbookReader implements RecordReader {
    private static boolean isOldOrLocked(RecordFile file) {
        return file.startsWith(0xD0, 0xCF, 0x11, 0xE0);
    }

    @Override
    public boolean recognises(RecordFile file) {
        return file.startsWith('P', 'K', 3, 4) && !ArrayFiles.isNpz(file) || isOldOrLocked(file);
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        if (isOldOrLocked(file)) {
            throw new RecordException(
                    0, "it is an old XLS workbook, or has a password. Save it as XLSX without one, or as CSV.");
        }
        return new Sheets().channels(file.bytes());
    }
}
