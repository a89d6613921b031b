package org.duhamel.io.internal.record;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.io.internal.text.Fields;
import org.duhamel.io.internal.text.Lines;

/**
 * The Universal File Format: datasets that each stand between two lines of −1. Every function of time in a dataset 58
 * or 58b is a channel, a dataset 164 gives the units of those after it, and all others are passed over.
 */
public final class UffReader implements RecordReader {
    private static final Pattern NUMBER = Pattern.compile("(?i)\\s*(\\d{1,4})(b\\s.*|\\s.*)?");

    @Override
    public boolean recognises(RecordFile file) {
        List<String> lines =
                file.firstLines(8).stream().filter(line -> !line.isBlank()).toList();
        // In a column of whole numbers, the next lines would be numbers too. One alone may be a name.
        return lines.size() > 2
                        && "-1".equals(lines.getFirst().strip())
                        && NUMBER.matcher(lines.get(1)).matches()
                        && lines.stream()
                                .skip(2)
                                .limit(lines.get(1).matches(" {2,}\\d+\\s*") ? 4 : 1)
                                .anyMatch(line -> !line.matches("\\s*[-+]?[\\d.]+\\s*"))
                || lines.size() > 1
                        && lines.getFirst().startsWith("    -1")
                        && lines.get(1).matches(" {4}58b?\\s*");
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        // Binary blocks are counted in bytes, so there each character must stand for one.
        boolean binary = Pattern.compile("58[bB] ").matcher(file.text()).find();
        Lines lines = new Lines(binary ? new String(file.bytes(), StandardCharsets.ISO_8859_1) : file.text());
        List<Channel> channels = new ArrayList<>();
        Optional<UffFunction.Units> units = Optional.empty();
        while (lines.advanceToContent()) {
            if (!isDelimiter(lines) && !(channels.isEmpty() && lines.header().endsWith(" -1"))) {
                throw lines.fault(
                        "a dataset must start with a line of -1. The file is damaged or cut short: get it again.");
            }
            Matcher number = NUMBER.matcher(lines.nextHeader());
            int dataset = number.matches() ? Integer.parseInt(number.group(1)) : 0;
            if (dataset == 0) {
                throw lines.fault("the number of a dataset belongs on this line. The file is damaged: get it again.");
            } else if (dataset == 164) {
                lines.nextHeader();
                double[] factors = new Fields(lines, 25).nextHeader(2);
                units = Optional.of(new UffFunction.Units(1 / factors[0], 1 / factors[1]));
            } else if (dataset == 58) {
                Optional<Channel> channel = new UffFunction(lines, binary).read(units);
                channel.ifPresent(channels::add);
            }
            close(lines);
        }
        if (channels.isEmpty()) {
            throw new RecordException(
                    0,
                    "it is a universal file (UFF), but holds no real function of time. Export the time responses as dataset 58; spectra and shapes cannot serve as a signal.");
        }
        return channels;
    }

    private static boolean isDelimiter(Lines lines) {
        return lines.end() - lines.begin() <= 8 && "-1".equals(lines.line().strip());
    }

    /** After binary values, the closing −1 need not start a line. */
    private static void close(Lines lines) throws RecordException {
        while (lines.advance()) {
            if (isDelimiter(lines)
                    || lines.text().startsWith("    -1", lines.end() - 6)
                            && !lines.header().matches("[ \\d+-.EeDd]*")) {
                return;
            }
        }
        throw lines.fault("the file ends within a dataset. It is cut short: get it again.");
    }
}
