package org.duhamel.io.internal.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.Times;
import org.duhamel.io.internal.text.UnitSpelling;
import org.duhamel.numerics.Vectors;

/**
 * The COSMOS strong-motion format, version 1.20. Each channel has lines of text, a block of integers, a block of reals,
 * comments and its values, and each block is announced by a line with its count and its Fortran format.
 */
public final class CosmosReader implements RecordReader {
    private static final Pattern TITLE = Pattern.compile("(?i)\\(Format v[\\d.]+ with\\s*\\d+ text lines");
    private static final Pattern INTEGERS = Pattern.compile("(?i)^\\s*(\\d{1,4})\\s+Integer.header");
    private static final Pattern REALS = Pattern.compile("(?i)^\\s*(\\d{1,4})\\s+Real.header");
    private static final Pattern VALUES = Pattern.compile("(?i)^\\s*(\\d+)\\s+([a-z. ]*?)\\s*(?:pts|points)\\b");
    private static final Pattern LENGTH = Pattern.compile("(?i)approx\\.?\\s*" + Numerals.PATTERN);
    private static final Pattern UNIT = Pattern.compile("(?i)units\\s*=\\s*([^(,]*)");
    private static final Pattern STREAM = Pattern.compile("<SCNL>\\s*[^.\\s]*\\.(\\w+)");

    // Places in the headers, from 0.
    private static final int UNIT_CODE = 2;
    private static final int AZIMUTH = 53;
    private static final int RAW_STEP = 33;
    private static final int STEP = 61;

    private static final Map<Integer, String> UNITS = Map.of(
            2, "g", 4, "cm/s^2", 5, "cm/s", 6, "cm", 7, "in/s^2", 8, "in/s", 9, "in", 10, "gal", 11, "0.001 g", 12,
            "1e-6 g");
    private static final Map<Integer, String> DIRECTIONS = Map.of(
            400, "Up",
            401, "Down",
            402, "Vertical",
            500, "Radial",
            501, "Transverse",
            600, "Longitudinal",
            601, "Tangential",
            700, "H1",
            701, "H2");

    @Override
    public boolean recognises(RecordFile file) {
        return file.firstLines(3).stream().anyMatch(line -> TITLE.matcher(line).find());
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        Lines lines = new Lines(file.text());
        List<Channel> channels = new ArrayList<>();
        while (lines.advance()) {
            if (TITLE.matcher(lines.header()).find()) {
                channels.add(channel(lines));
            }
        }
        return channels;
    }

    /** The numbers of a header block, followed by NaN for those that it lacks. */
    private static double[] block(Lines lines, Pattern announcement) throws RecordException {
        Matcher found = announcement.matcher(lines.nextHeader());
        while (!found.find()) {
            found = announcement.matcher(lines.nextHeader());
        }
        double[] numbers = new Samples(lines, Samples.width(lines.header(), 0)).read(Integer.parseInt(found.group(1)));
        return Vectors.of(STEP + 1, i -> i < numbers.length ? numbers[i] : Double.NaN);
    }

    private static Channel channel(Lines lines) throws RecordException {
        if (lines.header().toLowerCase(Locale.ROOT).contains("spectr")) {
            throw lines.fault("it holds spectra, and no record in time. Use the station's V2 file.");
        }
        double[] integers = block(lines, INTEGERS);
        double[] reals = block(lines, REALS);
        String stream = "";
        Matcher values = VALUES.matcher(lines.nextHeader());
        while (!values.find()) {
            Matcher named = STREAM.matcher(lines.header());
            stream = named.find() ? named.group(1) : stream;
            values = VALUES.matcher(lines.nextHeader());
        }
        String line = lines.header();
        int count = Samples.claimed(Numerals.parse(values.group(1)), lines.number());
        Channel.Timing timing = Times.step(step(reals, count, lines), lines.number());
        Matcher spelled = UNIT.matcher(line);
        String unit = UnitSpelling.of(spelled.find() ? spelled.group(1) : "")
                .orElse(UNITS.getOrDefault((int) integers[UNIT_CODE], ""));
        int azimuth = (int) integers[AZIMUTH];
        String direction = azimuth >= 1 && azimuth <= 360 ? azimuth + " deg" : DIRECTIONS.getOrDefault(azimuth, "");
        Samples samples = new Samples(lines, Samples.width(line, 0));
        return samples.channel(stream + " " + direction + " " + values.group(2), samples.read(count), unit, timing);
    }

    /**
     * The step of the series is in milliseconds, and that of the raw record in seconds. Writers leave out the first or
     * give it in seconds, so the one is taken that fits the length which the line above the values states.
     */
    private static double step(double[] reals, int count, Lines lines) throws RecordException {
        Matcher stated = LENGTH.matcher(lines.header());
        double length = stated.find() ? Numerals.parse(stated.group(1)) : Double.NaN;
        return DoubleStream.of(reals[STEP] / 1000, reals[STEP], reals[RAW_STEP])
                .filter(step -> step > 0 && !(Math.abs(step * count - length) > 1.5 + 0.1 * length))
                .findFirst()
                .orElseThrow(
                        () -> lines.fault(
                                "the header gives no time step that fits the length on this line. Get the file again, or save it as plain columns."));
    }
}
