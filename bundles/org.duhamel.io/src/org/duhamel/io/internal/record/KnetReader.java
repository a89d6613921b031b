package org.duhamel.io.internal.record;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.Times;
import org.duhamel.io.internal.text.UnitSpelling;
import org.duhamel.model.problem.Limits;
import org.duhamel.numerics.Vectors;

/**
 * The ASCII files of Japan's K-NET and KiK-net: a header with its keys in 18 columns, and then the counts of the
 * converter. They carry an offset, so their mean is removed, as it is for the peak that the header states.
 */
public final class KnetReader implements RecordReader {
    private static final int LONGEST_HEADER = 20;
    private static final Pattern ENTRY = Pattern.compile(
            "(?i)(Sampling Freq\\(Hz\\)|Duration Time\\(s\\)|Dir\\.|Scale Factor|Max\\. Acc\\. \\(gal\\))(.*)");

    /** KiK-net numbers its directions: first those in the borehole, then those at the surface. */
    private static final List<String> KIK_NET = List.of("NS1", "EW1", "UD1", "NS2", "EW2", "UD2");

    @Override
    public boolean recognises(RecordFile file) {
        List<String> lines = file.firstLines(LONGEST_HEADER);
        return lines.getFirst().startsWith("Origin Time")
                && lines.stream().anyMatch(line -> line.startsWith("Station Code"));
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        Lines lines = new Lines(file.text());
        KeyedHeader header = new KeyedHeader();
        while (!lines.nextHeader().startsWith("Memo")) {
            Matcher entry = ENTRY.matcher(lines.header());
            if (entry.matches()) {
                header.put(entry.group(1), entry.group(2), lines.number());
            }
        }
        double rate = header.number("Sampling Freq(Hz)");
        Channel.Timing timing = Times.step(1 / rate, header.line("Sampling Freq(Hz)"));
        int count =
                Samples.claimed(Math.rint(rate * header.number("Duration Time(s)")), header.line("Duration Time(s)"));
        MatchResult scale =
                header.match("Scale Factor", Numerals.PATTERN + "\\s*\\(([^)]*)\\)\\s*/\\s*" + Numerals.PATTERN);
        double factor = Numerals.parse(scale.group(1)) / Numerals.parse(scale.group(3));
        Samples samples = new Samples(lines, 0);
        double[] counts = samples.readAtMost(Limits.SAMPLES);
        if (counts.length < count) {
            throw Samples.tooFew(lines, count, counts.length);
        }
        if (lines.isUnterminated() && lines.line().length() % 9 != 8) {
            throw lines.fault("the file ends within a number. It is cut short: get it again.");
        }
        double mean = Arrays.stream(counts).sum() / counts.length;
        double[] values = Vectors.of(counts.length, i -> (counts[i] - mean) * factor);
        if (!(factor > 0) || !Double.isFinite(mean + Vectors.maxAbs(values) + factor)) {
            throw new RecordException(
                    header.line("Scale Factor"),
                    "the scale factor gives no finite values. Correct it, or get the file again.");
        }
        samples.comparePeak(values, Numerals.parse(header.text("Max. Acc. (gal)")));
        String direction = header.text("Dir.");
        String name = direction.matches("[1-6]") ? KIK_NET.get(direction.charAt(0) - '1') : direction;
        return List.of(
                samples.channel(name, values, UnitSpelling.of(scale.group(2)).orElse(""), timing));
    }
}
