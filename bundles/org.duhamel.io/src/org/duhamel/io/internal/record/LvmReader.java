package org.duhamel.io.internal.record;

import java.util.ArrayList;
import java.util.List;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.io.internal.text.FileHead;
import org.duhamel.io.internal.text.Lines;

/**
 * LabVIEW's measurement files. After the file's header come one or more segments, each with a header of its own and a
 * table. A segment that goes on where the one before ended is joined to it. Any other gives channels of its own.
 */
public final class LvmReader implements RecordReader {

    @Override
    public boolean recognises(RecordFile file) {
        return FileHead.contain(file, "LABVIEW MEASUREMENT", "***END_OF_HEADER***");
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        Lines lines = new Lines(file.text());
        String separator = "\t";
        while (!lines.nextHeader().contains("***End_of_Header***")) {
            if (lines.header().strip().matches("(?is)Separator\\W.*")) {
                separator = lines.header().strip().substring("Separator".length(), "Separator".length() + 1);
            }
        }
        List<List<LvmSegment>> runs = new ArrayList<>();
        for (boolean more = lines.advanceToContent(); more; ) {
            LvmSegment segment = new LvmSegment(separator);
            more = segment.read(lines);
            if (segment.isEmpty()) {
                continue;
            }
            if (runs.isEmpty() || !segment.continues(runs.getLast().getLast())) {
                runs.add(new ArrayList<>());
            }
            runs.getLast().add(segment);
        }
        List<Channel> channels = new ArrayList<>();
        for (int run = 0; run < runs.size(); run++) {
            channels.addAll(LvmChannels.of(runs.get(run), runs.size() > 1 ? " segment " + (run + 1) : ""));
        }
        if (channels.isEmpty()) {
            throw lines.fault(
                    "it is a LabVIEW measurement file with no channel of two or more samples. It may be cut short: get it again.");
        }
        return channels;
    }
}
