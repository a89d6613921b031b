package org.duhamel.io.internal.record;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.io.internal.text.FileHead;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.Times;
import org.duhamel.io.internal.text.UnitSpelling;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;

/**
 * The text files of Taiwan's Central Weather Administration: lines of {@code #Key: value}, then rows of a time and the
 * components in the order of the key DataSequence.
 */
public final class CwaReader implements RecordReader {
    @Override
    public boolean recognises(RecordFile file) {
        return FileHead.contain(file, "DATASEQUENCE:", "AMPLITUDE", "DATA:");
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        Lines lines = new Lines(file.text());
        KeyedHeader header = KeyedHeader.upTo(lines, "(?is)\\W*Data:.*");
        String sequence = header.match(header.key("\\W*datasequence", "DataSequence"), "(?i)Time\\W+(\\w.*)")
                .group(1);
        List<String> names = Stream.of(sequence.split("\\([^)]*\\)|[;,\\s]"))
                .filter(name -> !name.isEmpty())
                .toList();
        String unit = UnitSpelling.of(
                        header.text(header.key("\\W*amplitudeunit", "")).split("[.\\s]", 2)[0])
                .orElse("");
        Samples samples = new Samples(lines, 10);
        int before = lines.number();
        List<double[]> columns = samples.readColumns(names.size() + 1, Limits.SAMPLES);
        double[] times = columns.getFirst();
        if (times.length < 2) {
            throw lines.fault("it holds fewer than two samples. It is cut short: get it again.");
        }
        Channel.Timing timing = Times.rounded(times, 1, 5e-4, row -> before + 1 + row, samples::remark);
        double span = times[times.length - 1] - times[0];
        double step = span / (times.length - 1);
        double rate = Numerals.parse(header.text(header.key("\\W*samplerate.*", "")));
        if (Math.abs(span - (times.length - 1) / rate) <= 1.0001e-3 && timing instanceof Channel.Even) {
            timing = Times.step(1 / rate, 0);
        } else if (Math.abs(rate * step - 1) > 0.02) {
            samples.remark("Its times, which are used, are " + Wording.number(step)
                    + " s apart, but its header states a rate of " + Wording.number(rate)
                    + " Hz. Correct whichever is wrong.");
        }
        double length = Numerals.parse(header.text(header.key("\\W*recordlength.*", "")));
        if (length - span > 1 + step) {
            samples.remark("Its header states a length of " + Wording.number(length) + " s, but its rows span "
                    + Wording.number(span) + " s. The file may be cut short.");
        }
        List<Channel> channels = new ArrayList<>();
        for (int c = 0; c < names.size(); c++) {
            String name = names.get(c);
            String peak = Stream.of(header.text(header.key("(?i)\\W*amplitudemax\\W*" + Pattern.quote(name), ""))
                            .split("~"))
                    .max(Comparator.comparingDouble(extreme -> Math.abs(Numerals.parse(extreme))))
                    .orElse("");
            channels.add(Samples.withPeak(samples.channel(name, columns.get(c + 1), unit, timing), peak, 1));
        }
        return channels;
    }
}
