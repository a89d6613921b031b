package org.duhamel.io.internal.binary;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;

/** WAV files, as recorders and analysers write them. */
public final class WavReader implements RecordReader {
    @Override
    public boolean recognises(RecordFile file) {
        byte[] bytes = file.bytes();
        return file.startsWith('R', 'I', 'F', 'F')
                && bytes.length >= 12
                && "WAVE".equals(new String(bytes, 8, 4, StandardCharsets.ISO_8859_1));
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        return WavFile.channels(file.bytes());
    }
}
