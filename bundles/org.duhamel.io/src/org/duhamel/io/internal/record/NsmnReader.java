package org.duhamel.io.internal.record;

import java.util.List;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.io.internal.text.Fields;
import org.duhamel.io.internal.text.FileHead;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.UnitSpelling;
import org.duhamel.numerics.Lists;

/**
 * The text files of Türkiye's National Strong Motion Network: lines of {@code KEY : value}, then a column for each
 * component. Only the key of the peaks gives the unit.
 */
public final class NsmnReader implements RecordReader {
    @Override
    public boolean recognises(RecordFile file) {
        return FileHead.contain(file, "STRONG GROUND MOTION RECORDS OF T", "INTERVAL");
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        Lines lines = new Lines(file.text());
        KeyedHeader header = KeyedHeader.upTo(lines, "(?i)(\\s*+[NEU]-?[SWD]\\b){2,3}\\s*");
        List<String> names = Fields.split(lines.header());
        int count = header.count(header.key("(number|no\\.) of data", "NUMBER OF DATA"));
        Channel.Even timing = header.step(header.key("sampl\\w+ interval( ?\\(s(ec)?\\))?", "SAMPLING INTERVAL (sec)"));
        String peaks = header.key(".*(pga|max).* values ?\\(.*\\)", "()");
        String unit = UnitSpelling.of(peaks.substring(peaks.indexOf('(') + 1, peaks.length() - 1), "acceleration")
                .orElse("");
        Samples samples = new Samples(lines, 0);
        List<double[]> columns = samples.readLastColumns(names.size(), count);
        return Lists.of(names.size(), c -> {
            Channel channel = samples.channel(names.get(c), columns.get(c), unit, timing);
            return Samples.withPeak(channel, peak(header.text(peaks), names.get(c)), 1);
        });
    }

    private static String peak(String peaks, String name) {
        return FileHead.find("\\(" + name + "\\)\\s*" + Numerals.PATTERN, peaks).orElse("");
    }
}
