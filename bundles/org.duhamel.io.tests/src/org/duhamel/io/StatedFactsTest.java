package org.duhamel.io;

import static org.duhamel.io.Reads.channels;
import static org.duhamel.io.Reads.refused;
import static org.duhamel.io.Reads.remarks;
import static org.duhamel.io.Reads.same;
import static org.duhamel.io.Specimens.VALUES;
import static org.duhamel.io.Specimens.block;
import static org.duhamel.io.Specimens.rows;
import static org.duhamel.testing.Run.assertClose;
import static org.duhamel.testing.Run.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Call;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What plain columns take from the lines above them, and what they leave to the user. */
class StatedFactsTest {
    private static final String COLUMN = rows("%2$.3f");
    private static final double[] WAVE = Vectors.of(120, i -> Math.rint(1000 * Math.sin(0.2 * i + 1)) / 1000);

    private static String table(IntFunction<String> row) {
        return IntStream.range(0, VALUES.length)
                .mapToObj(i -> row.apply(i) + "," + VALUES[i] + "\n")
                .collect(Collectors.joining());
    }

    private static List<String> units(String text) {
        return channels(text).stream().map(Channel::unit).toList();
    }

    @Test
    void aStepIsReadWhole() {
        for (String line : List.of(
                "dt = 1/50 s",
                "dt,20,ms",
                "dt (ms): 20",
                "dt_ms = 20",
                "Δt = 0,02 s",
                "dt = 0.02 npts = 11",
                "fs=50Hz",
                "Sample rate,50,50",
                "Sampling rate: 0.05 kHz",
                "Sampling rate: 0.02 s",
                "50 samples per second",
                "Time step 0.02 seconds, 11 points",
                "dt = 0.02 s (50 Hz)",
                "NPTS= 11, DT= 1/50 SEC")) {
            same(line + "\n" + COLUMN, "");
        }
        for (String line : List.of(
                "Sample rate: 25 600 Hz",
                "Sample rate: 25'600",
                "fs = 25.6 kS/s",
                "dt = 0.000039\nSample rate: 25600 Hz")) {
            assertEquals(
                    new Channel.Even(1 / 25_600.0),
                    channels(line + "\n" + COLUMN).getFirst().timing(),
                    line);
        }
    }

    @Test
    void aStepThatIsNotUnderstoodWholeIsNotUsed() {
        for (String line : List.of(
                "Sample rate: 25,600 Hz",
                "Sample rate: 25.6k",
                "dt = 5 x 10^-3 s",
                "dt = 0.01 to 0.02 s",
                "dt = 2 ticks",
                "Sampling interval: 100 Hz",
                "dt (ms) = 20 s",
                "dt = 0.02 0.04")) {
            assertEquals(
                    new Channel.Untimed(),
                    channels(line + "\n" + COLUMN).getFirst().timing(),
                    line);
            remarks(line + "\n" + COLUMN, "line 1", "not understood", "'step'");
        }
    }

    @Test
    void stepsThatDisagreeAreNamed() {
        for (String lines :
                List.of("Original sample rate: 200 Hz\ndt = 0.02 s\n", "dt = 0.02 s\nOriginal sample rate: 200 Hz\n")) {
            assertSays(
                    same(channels(lines + COLUMN).getFirst(), "").remarks().toString(),
                    "two steps",
                    "200 Hz",
                    "'step'");
        }
        remarks("dt = 0.01\n" + rows("%.2f %.3f"), "0.02 s apart", "'dt = 0.01' on line 1");
        remarks("dt = 20\n" + COLUMN, "no unit", "20 s apart");
    }

    @Test
    void aKeySettlesItsDoubt(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("r.txt"), "Sample rate: 25,600 Hz\nUnits: g\n" + COLUMN);
        String model = "model M: line\nsignal S: record { file = \"r.txt\"%s }\nanalysis A: measures { signal = S }";
        Run.attempt(folder, model.formatted("")).says(": error:", "25,600 Hz", "not understood", "'step = 20 ms'");
        assertClose(
                0.2,
                Run.in(folder, model.formatted(", step = 20 ms")).quietly().column("A.measures", "duration")[0],
                1e-12);
        assertSays(Call.of("record", file).err(), "Give --step");
        assertEquals("", Call.of("record", file, "--step", "0.02").err());
    }

    @Test
    void aBareCountAndStep() {
        for (String size : List.of(
                "11 0.02\n",
                "0.02 11\n",
                "11,0.02\n",
                "11\n0.02\n",
                "0.02\n11\n",
                "Bench\n  11  2.0E-02  (8F10.3)\n")) {
            for (String data : List.of(
                    COLUMN,
                    block(VALUES, 2, "%10.3f"),
                    block(VALUES, 8, "%10.3f"),
                    block(Arrays.copyOf(VALUES, 16), 8, "%10.3f"),
                    rows("%.2f\t%.3f"))) {
                same(size + data, "");
            }
        }
        assertArrayEquals(VALUES, channels("11\n" + COLUMN).getFirst().values());
        refused("12 0.02\n" + block(VALUES, 8, "%10.3f"), "file:1", "12", "11", "cut short");
        remarks("12 0.02\n" + rows("%.2f\t%.3f"), "12", "cut short");
        assertArrayEquals(
                new double[] {3, 5.5, 4, 2},
                channels("0.02 3\n0.04 5.5\n0.06 4\n0.08 2\n").getFirst().values());
    }

    @Test
    void shakeFiles() {
        same(NetworkSpecimens.shake(), "g");
        same(
                "Acceleration Units: (g's) - No. Values: 11 - Time Step: 0.02 (secs)\nData Format: 4f9.3 - No. Header Lines:  3\nBench\n"
                        + block(VALUES, 4, "%9.3f"),
                "g");
        List<String> cards = block(VALUES, 4, "%9.3f").lines().toList();
        same(
                "11 0.02\n"
                        + IntStream.range(0, 3)
                                .mapToObj(i -> Specimens.format("%-36s%7d\n", cards.get(i), i + 1))
                                .collect(Collectors.joining()),
                "");
    }

    @Test
    void aCountAndAPeakAreChecked() {
        refused("Number of samples: 20\ndt = 0.02\n" + COLUMN, "file:1", "20", "11", "cut short");
        remarks("# NPTS = 20\n# dt = 0.02\n" + COLUMN, "20", "11", "cut short");
        remarks("Number of samples: 9\ndt = 0.02\n" + COLUMN, "9", "11", "All are used");
        same("PGA = 625 g\nUnits: g\ndt = 0.02\n" + COLUMN, "g");
        same("PGA = 0.638 g\nUnits: gal\ndt = 0.02\n" + COLUMN, "gal");
        remarks("PGA = 0.638 g\nUnits: g\ndt = 0.02\n" + COLUMN, "Line 1", "0.638 g", "625.25 g");
        assertSays(
                same(channels("PGA = 0.638 g\ndt = 0.02\n" + COLUMN).getFirst(), "cm/s^2")
                        .remarks()
                        .toString(),
                "'unit'");
    }

    @Test
    void oneUnitIsNotThatOfEveryQuantity() {
        String data = rows("%.2f,%.3f,%2$.3f,%2$.3f");
        assertEquals(List.of("g", "", ""), units("Units: g\ntime,acceleration,velocity,displacement\n" + data));
        assertEquals(List.of("g", "", ""), units("Units: g\nt,a,v,d\n" + data));
        assertEquals(List.of("g", "", ""), units("Units: g\ntime,x_acc,hammer,temp\n" + data));
        assertEquals(List.of("g", "g", "g"), units("Units: g\ntime,x,y,z\n" + data));
        assertEquals(
                List.of("g", "cm/s", ""),
                units("Acceleration units: g\nVelocity units: cm/s\ntime,acc,vel,other\n" + data));
        remarks("Units: g\n" + data, "each of its 3 channels", "'unit'");
        for (String line : List.of("Units: g x 1000", "Units: 0.01 g", "Units: g/10", "Distance 12 km", "acc 0.01 g")) {
            same("dt = 0.02\n" + line + "\n" + COLUMN, "");
        }
    }

    @Test
    void proseIsNotTakenForTitles() {
        for (String title : List.of("Kobe Japan strong motion", "Imperial Valley 1940 NS")) {
            Channel series = channels(title + "\n" + block(WAVE, 4, "%8.3f")).getFirst();
            assertArrayEquals(WAVE, series.values());
            assertEquals(List.of(), series.remarks());
        }
        remarks("Kobe,Japan,Takatori,North\n" + block(WAVE, 4, "%.3f,"), "one series");
        String columns = IntStream.range(0, 30)
                .mapToObj(i -> WAVE[i] + " " + WAVE[i + 8] + " " + WAVE[i + 30] + " " + WAVE[i + 50] + "\n")
                .collect(Collectors.joining());
        assertEquals(
                "rear", channels("left right front rear\n" + columns).getLast().name());
        for (String lines : List.of("#Max. E: 75.0~ -90.0\n", "U N E gal\n", "one two three four\nStation: A\n")) {
            assertEquals(
                    List.of("1", "2", "3"),
                    channels(lines + rows("%.2f %.3f 1.0 2.0")).stream()
                            .map(Channel::name)
                            .toList(),
                    lines);
        }
    }

    @Test
    void theTimesOfPhonesAndLoggers() {
        Map.<String, IntFunction<String>>of(
                        "time", i -> "" + (1_700_000_000_000_000_000L + 20_000_000L * i),
                        "timestamp", i -> "" + (1_700_000_000_000L + 20 * i),
                        "time,seconds_elapsed", i -> 2_300_000_000_000L + 20_000_000L * i + "," + i / 50.0,
                        "time_ns", i -> "" + 20_000_000L * i,
                        "timeMs", i -> "" + 20 * i,
                        "millis", i -> "" + 20 * i,
                        "Time units: ms\ntime", i -> "" + 20 * i,
                        "Sample rate: 50 Hz\ntime", i -> "" + 20_000 * i,
                        "elapsed (ms),clock", i -> 20 * i + ",10:00:00",
                        "clock", i -> Specimens.format("10:00:00:%03d", 20 * i))
                .forEach((titles, time) -> same(titles + ",z\n" + table(time), ""));
        same("time,interval (s),z\n" + table(i -> i / 50.0 + ",0.02"), "");
        same("time,gFz\n" + table(i -> "" + i / 50.0), "g");
    }

    @Test
    void ticksOfAnUnknownClockAreNotSeconds() {
        for (IntFunction<String> time : List.<IntFunction<String>>of(
                i -> "" + 20_000_000L * i,
                i -> "" + (2_300_000_000_000L + 20_000_000L * i),
                i -> "" + (53_211 + 20 * i),
                i -> "" + (20_000 * i + i % 3))) {
            assertEquals(
                    new Channel.Untimed(),
                    channels("time,z\n" + table(time)).getFirst().timing());
            remarks("time,z\n" + table(time), "no unit", "time_ns", "'step'");
        }
    }

    @Test
    void samplesThatShareAStampAreSpread() {
        Channel channel = channels("time,z\n" + table(i -> Specimens.format("10:00:00.%02d", i / 2 * 4)))
                .getFirst();
        assertSays(same(channel, "").remarks().toString(), "5 samples", "line 3");
    }

    @Test
    void spectraAndProfilesBesideARecordArePassedOver() {
        String table = "Time (s),Acceleration (g)§,Period (sec),PSA (g)§,Frequency (Hz),Fourier Amplitude\n"
                + IntStream.range(0, 16)
                        .mapToObj(i -> (i < 11 ? i / 50.0 + "," + VALUES[i] : ",") + "§,"
                                + (i < 4 ? i + 1 + ",0.5" : ",") + "§," + i + ",0.25\n")
                        .collect(Collectors.joining());
        same(table.replace("§", ","), "g");
        same(table.replace("§", ""), "g");
        same(
                table.replace("§", ",")
                        .lines()
                        .map(row -> String.join(",", List.of(row.split(",", -1)).reversed()) + "\n")
                        .collect(Collectors.joining()),
                "g");
        String profile = "Depth (m),PGA (g)\n"
                + IntStream.range(0, 99).mapToObj(i -> i + ",0.3\n").collect(Collectors.joining());
        same(Specimens.workbook(false, table.replace("§", ","), profile), "g");
        refused(profile, "profile over depth");
        assertEquals(
                2,
                channels("time (s),frequency (Hz),acc (g)\n" + rows("%.2f,%3$d,%2$.3f"))
                        .size());
    }
}
