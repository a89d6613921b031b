package org.duhamel.io.internal.record;

import java.util.ArrayList;
import java.util.List;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.io.internal.text.Fields;
import org.duhamel.io.internal.text.FileHead;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.Times;
import org.duhamel.io.internal.text.UnitSpelling;
import org.duhamel.model.problem.Wording;

/**
 * Uncorrected records in Caltech's Volume 1 layout, as CSMIP, USC and RENADIC keep it. Each channel has lines of text,
 * 100 integers, 50 reals, and pairs of a time and a value. Iran's BHRC has the values alone, evenly spaced.
 */
public final class VolumeOneReader implements RecordReader {
    private static final int NUMBER_LINES = 14;

    @Override
    public boolean recognises(RecordFile file) {
        return FileHead.contain(file, "NO. OF POINTS", "INSTR PERIOD", "UNITS");
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        Lines lines = new Lines(file.text());
        Fields fields = new Fields(lines, 5);
        List<Channel> channels = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        boolean counted = false;
        while (lines.advanceToContent()) {
            if (counted && fields.scan()) {
                channels.add(channel(lines, text.toString(), channels.size() + 1));
                text.setLength(0);
                counted = false;
            } else if (!lines.header().startsWith("/&")) {
                text.append(lines.header()).append('\n');
                counted |= FileHead.find("NO\\. OF POINTS", lines.header()).isPresent();
            }
        }
        if (channels.isEmpty()
                || FileHead.find("UNCORRECTED|VOL1DS|NO\\. OF POINTS", text.toString())
                        .isPresent()) {
            throw lines.fault("the file ends within a channel. It is cut short: get it again.");
        }
        return channels;
    }

    private static double number(String key, String text) {
        return Numerals.parse(
                FileHead.find(key + "\\s*=\\s*" + Numerals.PATTERN, text).orElse(""));
    }

    /** @param lines at the first line of integers */
    private static Channel channel(Lines lines, String text, int number) throws RecordException {
        int count = Samples.claimed(number("NO\\. OF POINTS", text), lines.number());
        for (int line = 1; line < NUMBER_LINES; line++) {
            lines.advanceInHeader();
        }
        String spelled = FileHead.find("UNITS .*ARE SEC\\w* AND (\\S+?)\\.?(?=\\s|$)", text)
                .orElse("");
        String unit = "G/10".equalsIgnoreCase(spelled)
                ? "0.1 g"
                : UnitSpelling.of(spelled, "acceleration").orElse("");
        String name = FileHead.find("^\\s*(?:CHAN(?:NEL)?\\s*\\d+\\s*:|COMP)\\s*([^\\s(]+(?: DEG)?)", text)
                .orElse(String.valueOf(number));
        double length = number("(?:RECORD LENGTH|DURATION)", text);
        if (FileHead.find("VOL1DS", text).isPresent()) {
            Samples samples = new Samples(lines, 13);
            Channel.Even timing = Times.step(step(length, count), lines.number());
            double[] values = samples.read(count);
            samples.doubtUntilText(count);
            return samples.channel(name, values, unit, timing);
        }
        Samples samples = new Samples(lines, 7);
        double[] pairs = samples.read(2 * count);
        samples.doubtUntilText(count);
        double last = pairs[2 * count - 2];
        if (Math.abs(last - length) > 0.02 * length + 3 * last / count) {
            samples.remark("Its header states a length of " + Wording.number(length) + " s, but its last time is "
                    + Wording.number(last) + " s. Check whether it is damaged.");
        }
        String peak = FileHead.find("\\bMAX\\s*=\\s*" + Numerals.PATTERN + "(?=\\s*G[,.\\s])", text)
                .orElse("");
        return Samples.withPeak(
                samples.digitised(name, pairs, unit), peak, UnitSpelling.size("g") / UnitSpelling.size(unit));
    }

    /** The length has three decimals, and may or may not include the last step. The rate is a whole number. */
    private static double step(double length, int count) {
        double rate = Math.rint(count / length);
        return Math.abs(count / rate - length) <= 1.01 / rate + 5e-4 ? 1 / rate : length / count;
    }
}
