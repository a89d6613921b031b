package org.example.machinery;

import java.util.List;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;

/** A made-up format: the line "LOGGER 50 Hz g", with the rate and the unit, and then a value on each line. */
public final class LoggerReader implements RecordReader {
    @Override
    public boolean recognises(RecordFile file) {
        return file.firstLines(1).stream().anyMatch(line -> line.startsWith("LOGGER "));
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        List<String> lines = file.text().strip().lines().toList();
        String[] header = lines.getFirst().split(" +");
        if (header.length != 4 || !"Hz".equals(header[2]) || number(header[1], 1) <= 0 || lines.size() < 3) {
            throw new RecordException(1, "it needs a header such as 'LOGGER 50 Hz g', and two values or more.");
        }
        double[] values = new double[lines.size() - 1];
        for (int i = 0; i < values.length; i++) {
            values[i] = number(lines.get(i + 1).strip(), i + 2);
        }
        return List.of(new Channel("logger", values, header[3], new Channel.Even(1 / number(header[1], 1)), List.of()));
    }

    private static double number(String text, int line) throws RecordException {
        if (!text.matches("[-+]?\\d{1,20}(\\.\\d+)?")) {
            throw new RecordException(line, "'" + text + "' is not a decimal number. Correct the line.");
        }
        return Double.parseDouble(text);
    }
}
