package org.duhamel.io.internal.record;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.io.internal.text.FileHead;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.Times;

/**
 * The V1A and V2A files of New Zealand's GeoNet. Each component has 16 lines of text, 40 integers, 60 reals, and its
 * acceleration, velocity and displacement in millimetres and seconds. Only the accelerations are read.
 */
public final class GeoNetReader implements RecordReader {
    private static final int WIDTH = 8;
    private static final Pattern COMPONENT_START = Pattern.compile("(?is)\\W*(un)?corrected accelerogram.*");

    // Places in the headers, from 0.
    private static final int ACCELERATIONS = 33;
    private static final int STEP = 25;

    @Override
    public boolean recognises(RecordFile file) {
        return FileHead.contain(file, "CORRECTED ACCELEROGRAM", "NUMBER OF POINTS", "COMPONENT", "MM/S");
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        Lines lines = new Lines(file.text());
        List<Channel> channels = new ArrayList<>();
        while (lines.advanceToContent()) {
            if (COMPONENT_START.matcher(lines.header()).matches()) {
                channels.add(channel(lines));
            }
        }
        if (channels.isEmpty()) {
            throw new RecordException(0, "it reads like a GeoNet file, but no line starts a component. Get it again.");
        }
        return channels;
    }

    private static String find(String form, String text) {
        return FileHead.find(form, text).orElse("");
    }

    private static Channel channel(Lines lines) throws RecordException {
        StringBuilder header = new StringBuilder();
        while (!lines.nextHeader().matches("(?is)\\s*Displacement\\b.*")) {
            header.append(lines.header()).append('\n');
        }
        String text = header.toString();
        double[] integers = new Samples(lines, WIDTH).read(40);
        double[] reals = new Samples(lines, WIDTH).read(60);
        double stated = integers[ACCELERATIONS] > 0
                ? integers[ACCELERATIONS]
                : Numerals.parse(find("Number of points\\s*(\\d+)", text));
        int count = Samples.claimed(stated, lines.number());
        // The text rounds the step to three decimals.
        double printed = Numerals.parse(find("(?:intervals of|data at)\\s*" + Numerals.PATTERN, text));
        Channel.Even timing = Times.step(
                Math.abs(reals[STEP] - printed) > 5.0001e-4 || reals[STEP] == 0 ? printed : reals[STEP],
                lines.number());
        Samples samples = new Samples(lines, WIDTH);
        Channel channel =
                samples.channel(find("^\\s*Component\\s+(\\S+)", text), samples.read(count), "mm/s^2", timing);
        return Samples.withPeak(
                channel, find("^\\s*Acceleration:\\s*peak\\s*" + Numerals.PATTERN + "\\s*mm/s", text), 1);
    }
}
