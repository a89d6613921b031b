package org.duhamel.io.internal.record;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.io.internal.text.Fields;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Times;

/**
 * The SMC format of the US Geological Survey: 11 lines of text, 48 integers, 50 reals, comments, and the values in
 * centimetres and seconds. Without a sampling rate, each value follows its time.
 */
public final class SmcReader implements RecordReader {
    private static final int TEXT_LINES = 11;
    private static final int INTEGER_LINES = 6;
    private static final int REAL_LINES = 10;
    private static final int MOST_SURPLUS = 16;
    private static final Pattern INTEGERS = Pattern.compile("(?:[ \\d-]{9}\\d){8}\\s*");
    private static final Pattern COMPONENT = Pattern.compile("(?i)component\\s*=\\s*(\\S+)");

    /** The format marks a real that is not known by 1.7e38. */
    private static final double UNDEFINED = 1e37;

    @Override
    public boolean recognises(RecordFile file) {
        List<String> lines = file.firstLines(TEXT_LINES + INTEGER_LINES + 1);
        return lines.size() > TEXT_LINES + INTEGER_LINES
                        && !INTEGERS.matcher(lines.get(TEXT_LINES - 1)).matches()
                        && !INTEGERS.matcher(lines.getLast()).matches()
                        && lines.subList(TEXT_LINES, TEXT_LINES + INTEGER_LINES).stream()
                                .allMatch(line -> INTEGERS.matcher(line).matches())
                || lines.getFirst().matches("(?i)\\s*[1-4] ((UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT)\\s*");
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        Lines lines = new Lines(file.text());
        String type = lines.nextHeader().strip().toUpperCase(Locale.ROOT);
        if (type.matches("(?s)[5-7].*|.*SPECTR.*")) {
            throw lines.fault("it holds spectra, and no record in time. Use the station's accelerogram.");
        }
        String unit = type.contains("ACCELERO")
                ? "cm/s^2"
                : type.contains("VELOCITY") ? "cm/s" : type.contains("DISPLACEMENT") ? "cm" : "";
        String name = "1";
        while (lines.number() < TEXT_LINES) {
            Matcher component = COMPONENT.matcher(lines.nextHeader());
            name = component.find() ? component.group(1) : name;
        }
        double[] integers = block(new Fields(lines, 10), INTEGER_LINES, 8);
        int count = Samples.claimed(integers[16], TEXT_LINES + 3);
        double rate = block(new Fields(lines, 15), REAL_LINES, 5)[1];
        for (int comment = 0; comment < integers[15]; comment++) {
            lines.nextHeader();
        }
        Samples samples = new Samples(lines, 10);
        if (integers[17] == 1) {
            samples.remark("Its header flags a problem with the record. Read the comments in it.");
        }
        if (Math.abs(rate) < UNDEFINED) {
            Channel.Timing timing = Times.step(1 / rate, TEXT_LINES + INTEGER_LINES + 1);
            return List.of(samples.channel(name, samples.readLast(count), unit, timing));
        }
        // Writers count either the pairs or their numbers, and some leave a row or two more.
        double[] numbers = samples.readAtMost(2 * count);
        int length = numbers.length == 2 * count ? 2 * count : count;
        if (length % 2 == 1 || length < 4 || numbers.length < length || numbers.length > length + MOST_SURPLUS) {
            throw Samples.tooFew(lines, 2 * count, numbers.length);
        }
        if (IntStream.range(length, numbers.length).anyMatch(i -> numbers[i] != 0)) {
            samples.remark(
                    "It has " + (numbers.length - length) + " more numbers than the " + length
                            + " that its header promises, and they are ignored. Correct the count if they belong to the record.");
        }
        samples.doubtRest(length);
        return List.of(samples.digitised(name, Arrays.copyOf(numbers, length), unit));
    }

    private static double[] block(Fields fields, int lines, int perLine) throws RecordException {
        double[] numbers = new double[lines * perLine];
        for (int line = 0; line < lines; line++) {
            System.arraycopy(fields.nextHeader(perLine), 0, numbers, line * perLine, perLine);
        }
        return numbers;
    }
}
