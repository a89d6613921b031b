package org.duhamel.analysis;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Charts;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Vectors;

/**
 * Octave and one-third-octave bands in the base-ten system of IEC 61260-1 and ANSI S1.11. An octave is a ratio of
 * 10^0.3, and one band is centred on 1,000 Hz.
 */
public enum Bands {
    OCTAVE(3, "octave"),
    THIRD_OCTAVE(1, "one-third-octave");

    /** The key that asks for bands, and the table that holds them. */
    public static final String KEY = "bands";

    /** The nominal frequencies of the thirds in one decade, times 100. */
    private static final int[] PREFERRED = {100, 125, 160, 200, 250, 315, 400, 500, 630, 800};

    private final int thirds;
    private final String words;

    /**
     * One band, in Hz.
     *
     * @param nominal the rounded frequency by which it is known
     */
    public record Band(double nominal, double centre, double lower, double upper) {
        public boolean holds(double frequency) {
            return frequency >= lower && frequency < upper;
        }
    }

    Bands(int thirds, String words) {
        this.thirds = thirds;
        this.words = words;
    }

    /** Those that the key {@code bands} asks for, if it is given. */
    public static Optional<Bands> of(Arguments arguments) {
        return arguments.find(KEY).map(key -> valueOf(key.word().toUpperCase(Locale.ROOT)));
    }

    private Band band(int number) {
        int tenths = number * thirds;
        return new Band(
                BigDecimal.valueOf(PREFERRED[Math.floorMod(tenths, 10)])
                        .scaleByPowerOfTen(Math.floorDiv(tenths, 10) - 2)
                        .doubleValue(),
                Math.pow(10, tenths / 10.0),
                Math.pow(10, (2 * tenths - thirds) / 20.0),
                Math.pow(10, (2 * tenths + thirds) / 20.0));
    }

    private int numberAt(double frequency) {
        return (int) Math.round(10 * Math.log10(frequency) / thirds);
    }

    /** The bands from the one that holds a frequency above zero to the one that holds another. */
    public List<Band> covering(double from, double to) {
        return IntStream.rangeClosed(numberAt(from), numberAt(to))
                .mapToObj(this::band)
                .toList();
    }

    /** The exact centres of the bands that cover the range of some frequencies. */
    public double[] centres(double[] frequencies) {
        DoubleSummaryStatistics range = Arrays.stream(frequencies).summaryStatistics();
        return covering(range.getMin(), range.getMax()).stream()
                .mapToDouble(Band::centre)
                .toArray();
    }

    /** The first columns of a table with a row for each band. */
    public static Table.Builder table(List<Band> bands) {
        return Table.named(KEY)
                .numbers("frequency", Unit.HERTZ, bands.size(), b -> bands.get(b).nominal)
                .numbers("centre", Unit.HERTZ, bands.size(), b -> bands.get(b).centre)
                .numbers("lower", Unit.HERTZ, bands.size(), b -> bands.get(b).lower)
                .numbers("upper", Unit.HERTZ, bands.size(), b -> bands.get(b).upper);
    }

    /** For each column of RMS values in such a table, a chart with a step for each band. */
    public List<Chart> charts(Table table) {
        double[] lower = table.numbers("lower");
        double[] upper = table.numbers("upper");
        return table.columns().stream()
                .filter(column -> column.name().endsWith("rms"))
                .<Chart>map(column -> {
                    double[] rms = table.numbers(column.name());
                    double floor = 1e-4 * Vectors.maxAbs(rms);
                    String name = column.name().replaceFirst("\\.?rms$", "");
                    return Charts.curves(
                            "RMS " + (name.isEmpty() ? "" : "of " + name + " ") + "in " + words + " bands",
                            Chart.Axis.log(table.column("frequency")),
                            new Chart.Axis(
                                    column.header(), Arrays.stream(rms).skip(1).allMatch(value -> value > floor)),
                            List.of(new Chart.Series(
                                    column.name(),
                                    Vectors.of(2 * rms.length, i -> (i % 2 == 0 ? lower : upper)[i / 2]),
                                    Vectors.of(2 * rms.length, i -> rms[i / 2]),
                                    true)));
                })
                .toList();
    }
}
