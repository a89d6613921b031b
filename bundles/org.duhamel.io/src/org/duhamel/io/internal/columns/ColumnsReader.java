package org.duhamel.io.internal.columns;

import java.util.List;
import java.util.Optional;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;

/** Plain columns of text, as spreadsheets, loggers and scripts write them. */
public final class ColumnsReader implements RecordReader {
    private static final int SAMPLE = 2000;

    /** Whether some content is text. Old files are padded with zeros at their end. */
    static boolean isText(RecordFile file) {
        String start = file.text().substring(0, Math.min(SAMPLE, file.text().length()));
        return start.trim().indexOf('\0') < 0;
    }

    @Override
    public boolean recognises(RecordFile file) {
        return isText(file);
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        String text = file.text();
        Dialect dialect = Dialect.of(text, true);
        List<SizeLine> ways = SizeLine.in(text, dialect);
        for (SizeLine way : ways) {
            try {
                List<Channel> channels = read(way.restate(text));
                if (channels.getFirst().values().length == way.count()) {
                    return channels;
                }
            } catch (RecordException _) {
                // The first numbers may be data after all.
            }
        }
        // No count is borne out. One that cannot be data is read all the same, for a message that gives both counts.
        Optional<SizeLine> plausible = ways.stream().filter(SizeLine::plausible).findFirst();
        try {
            Grid grid = dialect.read(text);
            if (plausible
                    .filter(way -> !way.step().isEmpty() && way.last().line() + 1 == grid.line(0))
                    .isEmpty()) {
                return new GridChannels(grid).channels();
            }
        } catch (RecordException e) {
            if (plausible.isEmpty()) {
                throw e;
            }
        }
        return read(plausible.orElseThrow().restate(text));
    }

    private static List<Channel> read(String text) throws RecordException {
        return new GridChannels(Dialect.of(text, true).read(text)).channels();
    }
}
