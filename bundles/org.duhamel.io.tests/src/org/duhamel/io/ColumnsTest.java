package org.duhamel.io;

import static org.duhamel.io.Reads.channels;
import static org.duhamel.io.Reads.refused;
import static org.duhamel.io.Reads.remarks;
import static org.duhamel.io.Reads.same;
import static org.duhamel.io.Specimens.VALUES;
import static org.duhamel.io.Specimens.rows;
import static org.duhamel.testing.Run.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.Reading;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.Recording;
import org.duhamel.mechanics.Signal;
import org.duhamel.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plain columns, in text and in workbooks, as people and programs save them. */
class ColumnsTest {
    private static final String TITLES = "time (s),acc (g)\n";
    private static final String DATA = rows("%.2f,%.3f");
    private static final String CSV = TITLES + DATA;

    @Test
    void separatorsDecimalMarksLineEndsAndEncodings() {
        for (String separator : List.of(",", ", ", ";", " ; ", "\t", "\t\t", " ", "    ", "|")) {
            for (String point : separator.contains(",") ? List.of(".") : List.of(".", ",")) {
                String text = "Prüfstand 2\n\nZeit [s]" + separator + "a [m/s²]\n"
                        + rows("%.2f" + separator + "%.3f").replace(".", point);
                for (String end : List.of("\n", "\r\n", "\r", separator + "\r\n")) {
                    for (String encoding : List.of("UTF-8", "windows-1252", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM")) {
                        assertEquals(
                                "a",
                                same(text.replace("\n", end).getBytes(Charset.forName(encoding)), "m/s^2")
                                        .name());
                    }
                }
            }
        }
    }

    @Test
    void aCyrillicCodePage() {
        assertEquals(
                "Ускорение",
                same(("Время (с),Ускорение (м/с2)\n" + DATA).getBytes(Charset.forName("windows-1251")), "m/s^2")
                        .name());
    }

    static Stream<String> ordinaryForms() {
        return Stream.of(
                "\uFEFF" + CSV,
                CSV.strip(),
                CSV + ",\n,\n\n",
                CSV + "END\n",
                CSV + "\0\0\u001A",
                "sep=,\n" + CSV,
                CSV.replace("-", "−"),
                CSV.replace("0.08,", "\n# a remark\n0.08,"),
                "# time (s), acc (g)\n" + DATA,
                "# time(s) acc(g)\n" + DATA,
                "Station,12\nSample rate,50\nDate,2000-01-31\n\n" + CSV,
                "key,1\n".repeat(30) + CSV,
                TITLES + "dt,0.02\n" + DATA,
                "time,acc\ns,g\n" + DATA,
                "time,acc\n[s],[g]\n" + DATA,
                "Unit,g\ntime,acc\n" + DATA,
                "time,acc\n,g\n" + DATA,
                "Values,\n" + CSV,
                "Units: g\ntime,acc\n" + DATA,
                "Acceleration in g\n" + rows("%.2f %.3f"),
                "11 points at 0.02 s\nunits of g\n" + rows("%.2f %.3f"),
                "time_s,acc_g\n" + DATA,
                "t/s,a/g\n" + DATA,
                "TIME (SEC),ACCEL (G)\n" + DATA,
                "time in s,acc in g\n" + DATA,
                "time（s）,acc（g）\n" + DATA,
                "Time (s)  Ground acc (g)\n" + rows("%8.2f %14.3f"),
                "\"time\",\"acc, north (g)\"\n" + rows("\"%.2f\",\"%.3f\""),
                "time,acc (g)\n" + rows("\"%.2f\",\"%.3f\"").replace('.', ','),
                "acc (g),time (s)\n" + rows("%2$.3f,%1$.2f"),
                ",time,acc (g)\n" + rows("%3$d,%1$.2f,%2$.3f"),
                ",,time,acc (g),note\n" + rows(",,%.2f,%.3f,checked"),
                "time,acc (g)\n" + DATA.replace("0.02,12.500", "0.02,12.500,,peak,625.25"),
                "time acc(g)\n" + rows("%.2f%10.5f").replace(" -", "-"),
                "stamp,acc (g)\n" + rows("2000-01-31T10:00:0%.2fZ,%.3f"),
                "Date;Time;acc (g)\n" + rows("31.01.2000;10:00:0%.2f;%.3f"),
                "11 points at equal spacing of 0.02 sec\nThe units are (g)\n*** Begin ***\n"
                        + Specimens.block(VALUES, 8, "%10.4f") + "*** End ***\n",
                "# a remark\n".repeat(1500) + CSV,
                "# dt = 20 ms\nacc (g)\n" + rows("%2$.3f"),
                "Sampling rate: 50 Hz\nacc [g]\n" + rows("%2$.3f").replace('.', ','));
    }

    @ParameterizedTest
    @MethodSource("ordinaryForms")
    void anOrdinaryFormGivesTheSameRecord(String text) {
        same(text, "g");
    }

    @Test
    void unitsAsHeadersSpellThem() {
        Map.of(
                        "acc [cm/sec2]",
                        "cm/s^2",
                        "acc (m s-2)",
                        "m/s^2",
                        "acc_mm_s2",
                        "mm/s^2",
                        "acc (mg)",
                        "0.001 g",
                        "acc [%g]",
                        "0.01 g",
                        "a (NS) (Gal)",
                        "gal",
                        "acc m/s/s",
                        "m/s/s",
                        "u / mm",
                        "mm",
                        "F [KN]",
                        "kN")
                .forEach((title, unit) -> same("t," + title + "\n" + DATA, unit));
        for (String unclear : List.of(
                "acc (N)",
                "acc (S)",
                "acc N",
                "acc (g) x 10^-3",
                "acc (g/10)",
                "acc (counts)",
                "v counts/s",
                "acc (g)\ns,gal")) {
            same("t," + unclear + "\n" + DATA, "");
        }
        same("Peak acceleration (g)\ntime,acc\n" + DATA, "");
    }

    @Test
    void valuesOnly() {
        for (String text : List.of(
                rows("%2$.3f"),
                rows("%2$.3f").replace('.', ','),
                Specimens.block(VALUES, 4, "%10.3f"),
                Specimens.block(VALUES, 3, "%.3f,"),
                Specimens.block(VALUES, 8, "%12.5E").replace(" -", "-"),
                Specimens.block(VALUES, 11, "%.3f;"),
                rows("%3$d %2$.3f"))) {
            Channel channel = channels(text).getFirst();
            assertArrayEquals(VALUES, channel.values(), text);
            assertEquals(new Channel.Untimed(), channel.timing(), text);
        }
        refused("10\n" + rows("%2$.3f"), "file:1", "count");
        remarks("9000\n" + rows("%2$.3f"), "line 1", "counts them");
        refused(Specimens.block(Vectors.of(40, i -> i < 20 ? i : Math.sin(i)), 20, "%.3f "), "file:1", "Transpose");
        remarks("acc (g)\nlost\n" + rows("%2$.3f"), "Line 2");
        remarks(rows("%2$.3f").replace("187.500", ""), "line 5", "passed over");
        same(
                channels(Specimens.block(Vectors.of(22, i -> i % 2 == 0 ? 0.01 * i : VALUES[i / 2]), 8, "%10.4f"))
                        .getFirst(),
                "");
    }

    @Test
    void timesNeedBeNeitherEvenNorStartAtZero() throws RecordException {
        Channel uneven = channels("t [ms],a [m/s2]\n500,0\n510,1\n550,-1\n").getFirst();
        List<String> warnings = new ArrayList<>();
        Signal signal = new Recording(Path.of("r"), List.of(uneven)).signal("S", uneven, Reading.PLAIN, warnings::add);
        assertEquals(0.5, signal.waveform().apply(1).value(0.02), 1e-12);
        assertSays(warnings.toString(), "starts at 0.5 s");
        same(channels("time,acc (g)\n" + rows("170000000%.2f,%.3f")).getFirst(), "g");
        remarks("time,acc (g)\n0,1\n20,2\n40,1\n", "no unit", "20 s apart");
    }

    @Test
    void severalChannels() {
        assertEquals(
                List.of("90", "360"),
                channels("time,90,360\n" + rows("%.2f,%.3f,%2$.3f")).stream()
                        .map(channel -> same(channel, "").name())
                        .toList());
        List<Channel> own = channels("t1 (s),a (g),t2 (s),b (g)\n0,1,0,5\n0.1,2,0.5,6\n0.2,3,,\n0.3,4,,\n");
        assertEquals(
                List.of(new Channel.Even(0.1), new Channel.Even(0.5)),
                own.stream().map(Channel::timing).toList());
        assertArrayEquals(new double[] {5, 6}, own.getLast().values());
    }

    @Test
    void aFaultIsNamedWithItsLine() {
        for (String bad : List.of("#N/A", "NaN", "abc", "1.2.3", "1e999", "")) {
            for (int row : new int[] {0, 1, 5, 10}) {
                for (int column = 0; column < 2; column++) {
                    List<String> lines = new ArrayList<>(CSV.lines().toList());
                    String[] cells = lines.get(row + 1).split(",");
                    cells[column] = bad;
                    lines.set(row + 1, String.join(",", cells));
                    refused(String.join("\n", lines), "file:" + (row + 2) + ":", bad.isEmpty() ? "missing" : bad);
                }
            }
        }
        refused(CSV.replace("0.04,", "sensor fault\n0.04,"), "file:4", "sensor fault");
        refused(CSV + CSV, "file:13", "time (s)");
        refused(CSV.replace("0.08,", "0.04,"), "file:6", "back");
        refused(String.join("\n", DATA.lines().toList().reversed()), "file:2", "back");
        refused(rows("%.1f,%.3f"), "file:2", "more digits");
        refused(CSV.replace("0.08,187.500", "0.08,187,5"), "file:6", "number of values");
        refused(CSV.substring(0, CSV.length() - 8), "file:12", "cut short");
        refused(rows("%.3e %.3e").replaceFirst("0\n$", ""), "file:11", "cut short");
        refused("t [ms];F [N]\n0;987\n10;1,234\n", "thousands");
        refused("t [s];F [N]\n0;9,5\n0,1;1.234,5\n", "file:3", "thousands");
        refused("Period (s),Sa (g)\n" + DATA, "file:1", "spectrum");
        refused("time (fortnights),acc\n" + DATA, "file:1", "unit of time");
    }

    @Test
    void aFaultFarIntoAFileIsFoundToo() {
        String text = TITLES
                + IntStream.range(0, 3000)
                        .mapToObj(i -> i + "e-2," + i % 7 + ".5\n")
                        .collect(Collectors.joining());
        assertArrayEquals(
                Vectors.of(3000, i -> i % 7 + 0.5), channels(text).getFirst().values());
        refused(text.replace("2500e-2,1.5", "2500e-2,x"), "file:2502", "'x'");
        refused(text.replace("2500e-2,1.5", "2500e-2,1,5"), "file:2502", "number of values");
        refused(text.replace("2500e-2,1.5", "2500e-2"), "file:2502", "missing");
    }

    @Test
    void workbooks() {
        same(Specimens.workbook("Notes\nby,the lab\nrun,3", "Title\n\n,time (s),acc (g)\n" + rows(",=%.2f,%.3f")), "g");
        same(
                Specimens.workbook("time,acc (g)\n"
                        + IntStream.range(0, 11)
                                .mapToObj(i -> "@" + (36556.5 + 0.02 * i / 86_400) + "," + VALUES[i] + "\n")
                                .collect(Collectors.joining())),
                "g");
        assertEquals(
                List.of("S1 acc", "S2 acc"),
                channels(Specimens.workbook(CSV, CSV)).stream()
                        .map(Channel::name)
                        .toList());
        refused(Specimens.workbook("time,a (g)\n0,1\n1,2", CSV.replace("187.500", "#N/A")), "file:6", "'S2'", "#N/A");
        refused(Specimens.workbook(CSV.replace("187.500", "=")), "file:6", "formula");
        refused(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, "XLS");
    }
}
