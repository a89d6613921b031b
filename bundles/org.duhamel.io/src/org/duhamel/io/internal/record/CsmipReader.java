package org.duhamel.io.internal.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

/**
 * Volume 2 files of the California Strong Motion Instrumentation Program. Each channel has a header of text, integers
 * and reals, then blocks of acceleration, velocity and displacement, and a line that starts with {@code /&}. Only the
 * accelerations are read. So are those of an evenly sampled Volume 1, and of the University of Southern California's
 * Volume 2, which has no closing line.
 */
public final class CsmipReader implements RecordReader {
    private static final int LONGEST_HEADER = 60;
    private static final Pattern TITLE = Pattern.compile("(?i)^\\s*CORRECTED ACCELEROGRAM.*CHAN");
    private static final Pattern SPECTRA = Pattern.compile("(?i)\\s*RESPONSE AND FOURIER AMPLITUDE SPECTRA");
    private static final Pattern CHANNEL = Pattern.compile("(?i)^\\s*CHAN(?:NEL)?\\s*\\d+\\s*:\\s*(\\S+(?: \\S+)?)");
    private static final Pattern COMPONENT = Pattern.compile("(?i)^\\s*COMP\\s+(\\S+)");
    private static final Pattern PEAK =
            Pattern.compile("(?i)^\\s*PEAK\\s+ACCELERATION\\s*=\\s*" + Numerals.PATTERN + "\\s*(\\S+)");
    private static final Pattern BLOCK =
            Pattern.compile("(?i)^\\s*(\\d+)\\s+(?:POINTS OF ACC\\w* DATA EQUALLY SPACED AT\\s*" + Numerals.PATTERN
                    + "\\s*SEC|ACCELEROGRAM POINTS AT\\s*" + Numerals.PATTERN
                    + "\\s*PTS/SEC)(?:.*?(?:UNITS:|UNITS OF|UNITS(?! OF)|\\bIN(?! UNITS))\\s*([^\\s.,)]+))?");
    private static final Pattern LATER_BLOCK = Pattern.compile("(?i)^\\s*\\d+\\s+POINTS OF (VEL|DIS)");

    /** Which of the header's reals is the step, from 0. The text rounds it to three decimals. */
    private static final int EXACT_STEP = 60;

    private static final int REALS = 100;

    @Override
    public boolean recognises(RecordFile file) {
        return isVolumeThree(file)
                || file.firstLines(LONGEST_HEADER).stream()
                        .map(Lines::plain)
                        .anyMatch(line -> BLOCK.matcher(line).find()
                                || TITLE.matcher(line).find());
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        if (isVolumeThree(file)) {
            throw new RecordException(
                    1,
                    "it is a Volume 3 file, which holds spectra and no record in time. Use the station's Volume 2 file.");
        }
        Lines lines = new Lines(file.text());
        List<Channel> channels = new ArrayList<>();
        List<String> header = new ArrayList<>();
        boolean announced = false;
        boolean inLaterBlock = false;
        boolean closes = false;
        while (lines.advance()) {
            if (inLaterBlock && !hasWords(lines)) {
                continue;
            }
            String line = lines.header();
            Matcher block = BLOCK.matcher(line);
            inLaterBlock = LATER_BLOCK.matcher(line).find();
            if (block.find()) {
                channels.add(channel(lines, block, header, channels.size() + 1));
                header.clear();
                announced = false;
            } else {
                boolean numbered = CHANNEL.matcher(line).lookingAt();
                closes |= numbered;
                announced = announced
                        || numbered
                        || TITLE.matcher(line).lookingAt()
                        || COMPONENT.matcher(line).lookingAt();
                header.add(line);
            }
        }
        if (announced || inLaterBlock && closes || channels.isEmpty()) {
            throw lines.fault("the file ends within a channel. It is cut short: get it again.");
        }
        return channels;
    }

    private static boolean isVolumeThree(RecordFile file) {
        return file.firstLines(3).stream()
                .anyMatch(line -> SPECTRA.matcher(line).lookingAt());
    }

    private static boolean hasWords(Lines lines) {
        for (int at = lines.begin(); at < lines.end(); at++) {
            if (lines.text().charAt(at) > 'e'
                    || lines.text().charAt(at) == 'O'
                    || lines.text().charAt(at) == '&') {
                return true;
            }
        }
        return false;
    }

    private static Optional<MatchResult> find(Pattern pattern, List<String> header) {
        return header.reversed().stream()
                .flatMap(line -> pattern.matcher(line).results())
                .findFirst();
    }

    private static Channel channel(Lines lines, Matcher block, List<String> header, int number) throws RecordException {
        int count = Samples.claimed(Numerals.parse(block.group(1)), lines.number());
        double step = block.group(2) == null
                ? 1 / Numerals.parse(block.group(3))
                : exact(Numerals.parse(block.group(2)), header);
        Channel.Timing timing = Times.step(step, lines.number());
        Optional<MatchResult> peak = find(PEAK, header);
        String unit = Optional.ofNullable(block.group(4))
                .or(() -> peak.map(found -> found.group(2)))
                .flatMap(UnitSpelling::of)
                .orElse("");
        Samples samples = new Samples(lines, Samples.width(lines.header(), 10));
        double[] values = samples.read(count);
        peak.ifPresent(found -> samples.comparePeak(values, Numerals.parse(found.group(1))));
        String name = find(CHANNEL, header)
                .or(() -> find(COMPONENT, header))
                .map(found -> found.group(1))
                .orElse(String.valueOf(number));
        return samples.channel(name, values, unit, timing);
    }

    private static double exact(double printed, List<String> header) {
        int row = header.size() - Math.ceilDiv(REALS, 8) + EXACT_STEP / 8;
        int column = 10 * (EXACT_STEP % 8);
        double stored = row >= 0 && header.get(row).length() >= column + 10
                ? Numerals.parse(header.get(row).substring(column, column + 10))
                : Double.NaN;
        return stored > 0 && Math.abs(stored - printed) <= 5.0001e-4 ? stored : printed;
    }
}
