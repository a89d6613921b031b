package org.duhamel.io.internal.record;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.io.internal.text.Fields;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.UnitSpelling;

/**
 * The ASCII files of the Engineering Strong Motion database and of ITACA: lines of {@code KEY: value}, then a value a
 * line.
 */
public final class EsmReader implements RecordReader {
    private static final int LONGEST_HEADER = 100;

    @Override
    public boolean recognises(RecordFile file) {
        List<String> lines = file.firstLines(LONGEST_HEADER);
        return lines.getFirst().startsWith("EVENT_NAME:")
                || Stream.of("NDATA:", "SAMPLING_INTERVAL_S:")
                        .allMatch(key -> lines.stream().anyMatch(line -> line.startsWith(key)));
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        List<String> first = file.firstLines(LONGEST_HEADER);
        int length = IntStream.range(0, first.size())
                        .filter(i -> first.get(i).contains(":"))
                        .max()
                        .orElse(0)
                + 1;
        Lines lines = new Lines(file.text());
        KeyedHeader header = new KeyedHeader();
        while (lines.number() < length) {
            String[] entry = lines.nextHeader().split(":", 2);
            header.put(entry[0], entry.length > 1 ? entry[1] : "", lines.number());
        }
        String type = header.text("DATA_TYPE");
        if (type.toUpperCase(Locale.ROOT).contains("SPECTR")) {
            throw new RecordException(
                    header.line("DATA_TYPE"),
                    "it holds a spectrum, and no record in time. Use the station's ACC file.");
        }
        int count = header.count("NDATA");
        Channel.Timing timing = header.step("SAMPLING_INTERVAL_S");
        String unit = UnitSpelling.of(header.text("UNITS"), type).orElse("");
        String name = header.text(header.text("STREAM").isEmpty() ? "COMPONENT" : "STREAM");
        Samples samples = new Samples(lines, 0);
        // ITACA's older files of unprocessed records give each value after its time.
        boolean timed = first.size() > length + 1
                && Stream.of(length, length + 1)
                        .allMatch(line -> Fields.split(first.get(line)).size() == 2);
        if (timed) {
            return List.of(samples.digitised(name, samples.readLast(2 * count), unit));
        }
        double[] values = samples.readLast(count);
        for (String peak : List.of("PGA_", "PGV_", "PGD_")) {
            samples.comparePeak(values, Numerals.parse(header.text(peak + unit)));
        }
        return List.of(samples.channel(name, values, unit, timing));
    }
}
