package org.duhamel.io.internal.unread;

import java.util.List;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;

/** Refuses by name what is known not to be a record that is read, lest it pass for plain columns. */
public final class UnreadRecords implements RecordReader {
    private static final String AS_MATRIX = "It holds no record in time: use it in 'matrices', through read().";
    private static final List<UnreadFormat> FORMATS = UnreadFormat.allAnd(
            new UnreadFormat("a Matrix Market file", List.of("%MatrixMarket"), "\\W*MatrixMarket", AS_MATRIX),
            new UnreadFormat("a Nastran OP4 file", List.of("1P,"), "[ \\d-]{32,48}.{8}1P,", AS_MATRIX));

    @Override
    public boolean recognises(RecordFile file) {
        return UnreadFormat.of(file, FORMATS).isPresent();
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        throw UnreadFormat.of(file, FORMATS).orElseThrow().refusal();
    }
}
