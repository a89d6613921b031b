package org.duhamel.io.internal.record;

import java.util.List;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.io.internal.text.FileHead;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.UnitSpelling;

/**
 * The older files of the Italian accelerometric archive: lines of {@code Key : value}, one that names the series and
 * its unit, and the values, five to a row. Its later files are those of {@link EsmReader}.
 */
public final class ItacaReader implements RecordReader {
    @Override
    public boolean recognises(RecordFile file) {
        return FileHead.contain(file, "TIME INCREMENT (S)", "NUMBER OF DATA", "TIME SERIES IN");
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        Lines lines = new Lines(file.text());
        KeyedHeader header = KeyedHeader.upTo(lines, "(?is)[^:]*time series in.*");
        String[] series = lines.header().split("(?i)time series in", 2);
        String unit = UnitSpelling.of(series[1].strip(), series[0]).orElse("");
        int count = header.count("Number of Data");
        Channel.Even timing = header.step("Time Increment (s)");
        String peak = header.key("pg[avd] ?\\(.*\\)", "()");
        String peakUnit = peak.substring(peak.indexOf('(') + 1, peak.length() - 1);
        double scale = UnitSpelling.size(UnitSpelling.of(peakUnit, series[0]).orElse("")) / UnitSpelling.size(unit);
        Samples samples = new Samples(lines, 14);
        String name = header.text("Orientation");
        Channel channel = samples.channel(name.isEmpty() ? "1" : name, samples.readLast(count), unit, timing);
        return List.of(Samples.withPeak(channel, header.text(peak), scale));
    }
}
