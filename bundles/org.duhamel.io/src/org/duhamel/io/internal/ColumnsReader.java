package org.duhamel.io.internal;

import java.util.List;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;

/** Plain columns of text, as spreadsheets, loggers and scripts write them. */
public final class ColumnsReader implements RecordReader {
    @Override
    public boolean recognises(RecordFile file) {
        return file.text().indexOf('\0') < 0;
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        Dialect dialect = Dialect.of(file.text());
        Grid grid = new Grid(dialect.point());
        Lines lines = new Lines(file.text());
        while (lines.advance()) {
            String line = lines.line();
            grid.add(lines.number(), line, dialect.cells(line));
        }
        return new GridChannels(grid, line -> dialect.titles(line, grid.columns())).channels();
    }
}
