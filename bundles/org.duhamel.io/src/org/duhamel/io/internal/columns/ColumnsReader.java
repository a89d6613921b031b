package org.duhamel.io.internal.columns;

import java.util.List;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;

/** Plain columns of text, as spreadsheets, loggers and scripts write them. */
public final class ColumnsReader implements RecordReader {
    private static final int SAMPLE = 2000;

    /** Whether some content is text. Old files are padded with zeros at their end. */
    static boolean isText(RecordFile file) {
        return file.text()
                        .substring(0, Math.min(SAMPLE, file.text().length()))
                        .trim()
                        .indexOf('\0')
                < 0;
    }

    @Override
    public boolean recognises(RecordFile file) {
        return isText(file);
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        return new GridChannels(Dialect.of(file.text(), true).read(file.text())).channels();
    }
}
