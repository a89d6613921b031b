package org.duhamel.io.internal.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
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

/**
 * Mexico's Archivo Estándar de Aceleración, version 2. Its header lists each channel's facts between slashes, for
 * channels 1 to 6 and 7 to 12, and its table has a column for each channel.
 */
public final class AsaReader implements RecordReader {
    @Override
    public boolean recognises(RecordFile file) {
        return FileHead.contain(file, "NDAR DE ACELERACI", "VERSI");
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        Lines lines = new Lines(file.text());
        KeyedHeader header = KeyedHeader.upTo(lines, "(?is)\\W*DATOS DE ACELERACI.{1,2}N\\W*");
        List<String> titles = List.of();
        for (int rules = 0; rules < 2; ) {
            String line = lines.nextHeader().strip();
            rules += line.startsWith("---") ? 1 : 0;
            titles = line.isEmpty() || line.startsWith("---") ? titles : Fields.split(line);
        }
        List<String> counts = list(header, "num\\W+total de muestras");
        List<String> steps = list(header, "intervalo de muestreo");
        List<String> rates = list(header, "vel\\W+de muestreo");
        List<String> peaks = list(header, "acel\\W+max\\W+gal");
        if (counts.isEmpty() || steps.size() != counts.size()) {
            throw new RecordException(
                    0,
                    "its header lacks 'NUM. TOTAL DE MUESTRAS' or 'INTERVALO DE MUESTREO' for a channel. Correct it, or get the file again.");
        }
        int countLine = header.line(header.key("num\\W+total de muestras.*", ""));
        int[] lengths = new int[counts.size()];
        for (int c = 0; c < lengths.length; c++) {
            lengths[c] = Samples.claimed(Numerals.parse(counts.get(c)), countLine);
        }
        List<String> names = titles.size() == lengths.length ? titles : list(header, "orientaci.n");
        String unit = UnitSpelling.of(header.text("UNIDADES DE LOS DATOS").split("[\\s(]", 2)[0])
                .orElse("");
        Samples samples = new Samples(lines, 10);
        List<double[]> columns = samples.readLastColumns(
                lengths.length, Arrays.stream(lengths).max().orElseThrow());
        List<Channel> channels = new ArrayList<>();
        for (int c = 0; c < lengths.length; c++) {
            Channel.Even timing = Times.step(
                    exact(steps.get(c), at(rates, c)), header.line(header.key("intervalo de muestreo.*", "")));
            String name = c < names.size() ? names.get(c) : String.valueOf(c + 1);
            Channel channel = samples.channel(name, Arrays.copyOf(columns.get(c), lengths[c]), unit, timing);
            channels.add(Samples.withPeak(channel, at(peaks, c), UnitSpelling.size("gal") / UnitSpelling.size(unit)));
        }
        return channels;
    }

    /** The step is rounded, so the rate gives it better where the two agree. */
    private static double exact(String step, String rate) {
        double printed = Numerals.parse(step);
        double fromRate = 1 / Numerals.parse(rate);
        return Math.abs(fromRate - printed) <= Math.min(2 * Numerals.rounding(step), 0.1 * printed)
                ? fromRate
                : printed;
    }

    private static String at(List<String> items, int index) {
        return index < items.size() ? items.get(index) : "";
    }

    private static List<String> list(KeyedHeader header, String key) {
        return Stream.of("c1-c6", "c7-c12")
                .flatMap(range -> Stream.of(
                        header.text(header.key(key + ".*" + range + ".*", "")).split("/")))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
