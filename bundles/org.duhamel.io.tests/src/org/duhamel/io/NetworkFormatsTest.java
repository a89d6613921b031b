package org.duhamel.io;

import static org.duhamel.io.Reads.channels;
import static org.duhamel.io.Reads.refused;
import static org.duhamel.io.Reads.remarks;
import static org.duhamel.io.Reads.same;
import static org.duhamel.io.Specimens.VALUES;
import static org.duhamel.io.Specimens.block;
import static org.duhamel.io.Specimens.rows;
import static org.duhamel.testing.Run.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.duhamel.analysis.record.Channel;
import org.junit.jupiter.api.Test;

/** The record formats of strong-motion networks, and LabVIEW's. */
class NetworkFormatsTest {
    private static List<String> names(Object file) {
        return channels(file).stream().map(Channel::name).toList();
    }

    private static void quiet(Channel channel, String unit) {
        assertEquals(List.of(), same(channel, unit).remarks());
    }

    @Test
    void volumeOneHasPairsInTenthsOfG() {
        String file = NetworkSpecimens.volumeOne("CHAN  1:  90 DEG")
                + NetworkSpecimens.volumeOne("CHAN  2: V     (STA CHN: 2)")
                + NetworkSpecimens.volumeOne("COMP N10W");
        assertEquals(List.of("90 DEG", "V", "N10W"), names(file));
        channels(file).forEach(channel -> quiet(channel, "0.1 g"));
        remarks(file.replace("62.525 G", "6.2525 G"), "peak of 62.525");
        remarks(file.replace("=   .200 SEC", "=  2.000 SEC"), "length of 2 s");
        remarks(file.replace("=     11", "=     10"), "more values than the 10");
        refused(file.substring(0, file.lastIndexOf("INSTR")), "cut short");
    }

    @Test
    void theTimesOfAFilmMayRepeatOrStepBackALittle() {
        String file = NetworkSpecimens.volumeOne("COMP UP");
        Channel repeated = channels(file.replace("    0.040 ", "    0.020 ")).getFirst();
        assertSays(same(repeated, "0.1 g").remarks().toString(), "repeats a time");
        Channel back = channels(file.replace("    0.080  ", "    0.055  ")).getFirst();
        assertArrayEquals(
                new double[] {0, 0.02, 0.04, 0.06, 0.1}, Arrays.copyOf(((Channel.Uneven) back.timing()).times(), 5));
        assertEquals(625.25, back.values()[4]);
        assertSays(back.remarks().toString(), "1 sample", "left out");
        refused(file.replace("    0.180 ", "    0.018 "), "back");
    }

    @Test
    void bhrcHasValuesAlone() {
        String file = NetworkSpecimens.bhrc("L1") + NetworkSpecimens.bhrc("V2");
        assertEquals(List.of("L1", "V2"), names(file));
        channels(file).forEach(channel -> quiet(channel, "0.1 g"));
    }

    @Test
    void uscVolumeTwoHasItsOwnCountAndUnit() {
        assertEquals("N10W", same(NetworkSpecimens.uscVolumeTwo(), "cm/s^2").name());
        same(
                NetworkSpecimens.uscVolumeTwo().replace("AT   .020 SEC.", "AT   .020 SEC.  IN UNITS CM/SEC/SEC")
                        + "    11 POINTS OF VEL DATA EQUALLY SPACED AT   .020 SEC.\n"
                        + block(new double[11], 8, "%10.3f"),
                "cm/s/s");
    }

    @Test
    void volumeThreeIsRefusedAsSpectra() {
        refused(
                "Response and Fourier amplitude spectra (78 periods)\n" + NetworkSpecimens.uscVolumeTwo(),
                "Volume 3",
                "spectra",
                "Volume 2");
    }

    @Test
    void smcMayCountNumbersAndHaveARowMore() {
        String file = Specimens.smc("1 UNCORRECTED ACCELEROGRAM", true).replace("        11", "        22");
        same(file, "cm/s^2");
        assertSays(
                same(channels(file + "    9.0000    1.0000\n").getFirst(), "cm/s^2")
                        .remarks()
                        .toString(),
                "2 more numbers");
    }

    @Test
    void geoNetGivesTheAccelerationOfEachComponent() {
        String file = NetworkSpecimens.geoNet("S16W") + NetworkSpecimens.geoNet("Up");
        assertEquals(List.of("S16W", "Up"), names(file));
        channels(file).forEach(channel -> quiet(channel, "mm/s^2"));
        remarks(file.replace("625.3 mm", "62.5 mm"), "peak of 62.5");
        assertEquals(
                new Channel.Even(0.0025),
                channels(file.replace("0.020 sec", "0.003 sec").replace("0.0200", "0.0025"))
                        .getFirst()
                        .timing());
    }

    @Test
    void cwaNamesItsColumnsInItsHeader() {
        String file = NetworkSpecimens.cwa();
        assertEquals(List.of("U", "N", "E"), names(file));
        quiet(channels(file).getLast(), "gal");
        assertEquals(List.of("E", "N", "U"), names(file.replace("U(+); N(+); E(+)", "E(+); N(+); U(+)")));
        remarks(file.replace("U(+); N(+); E(+)", "E(+); N(+); U(+)"), "peak of 625.25");
        remarks(file.replace("(sec): 0.22", "(sec): 120"), "cut short");
        remarks(file.replace("(Hz): 50", "(Hz): 200"), "200 Hz");
        refused(file.replace("   187.500", ""), "file:15", "4 values");
    }

    @Test
    void asaAndNsmnHaveAColumnForEachChannel() {
        assertEquals(List.of("N00E", "V"), names(NetworkSpecimens.asa()));
        assertEquals(List.of("N-S", "E-W", "U-D"), names(NetworkSpecimens.nsmn()));
        for (String file : List.of(NetworkSpecimens.asa(), NetworkSpecimens.nsmn())) {
            quiet(channels(file).getFirst(), "gal");
            remarks(file.replaceFirst("625\\.25", "62.525"), "peak of 62.525");
            remarks(file + file.lines().toList().getLast() + "\n", "more values");
            refused(file.substring(0, file.stripTrailing().lastIndexOf('\n') + 1), "11", "10", "cut short");
        }
        quiet(
                channels(NetworkSpecimens.nsmn()
                                .replace("NUMBER OF", "NO. OF")
                                .replace("RAW PGA VALUES (gal)", "MAX. VALUES (mG)"))
                        .getFirst(),
                "0.001 g");
    }

    @Test
    void olderItacaFiles() {
        assertEquals("WE", same(NetworkSpecimens.itaca(), "m/s/s").name());
        remarks(NetworkSpecimens.itaca().replace("PGA (m/s/s)", "PGA (cm/s/s)"), "peak of 6.2525");
        same(Specimens.esm("ACCELERATION", "cm/s^2").replace(block(VALUES, 1, "%.6f"), rows("%.3f %.6f")), "cm/s^2");
    }

    @Test
    void labViewWithAndWithoutTimes() {
        String timed = NetworkSpecimens.lvm("One", NetworkSpecimens.lvmSegment(0, rows("%.6f\t%.6f\tOK")));
        String untimed = NetworkSpecimens.lvm("No", NetworkSpecimens.lvmSegment(0, rows("\t%2$.6f")));
        for (String file : List.of(timed, untimed)) {
            assertEquals("Top", same(file, "g").name());
            same(file.replace('.', ','), "g");
            same(file.replace('\t', ',').replace("Tab", "Comma"), "g");
            same(file.replace("Label\tg", "Label\tVolts"), "");
            remarks(file.replace("Samples\t11", "Samples\t20"), "20", "cut short");
            refused(file.replace("Dimension\tTime", "Dimension\tFrequency"), "'Frequency'");
            refused(file.replace("187.500000", "NaN"), "file:20", "'NaN'");
        }
        assertEquals(
                new Channel.Even(1 / 51_200.0),
                channels(NetworkSpecimens.lvm("One", NetworkSpecimens.lvmSegment(0, "0\t1\n0.000020\t2\n0.000039\t3\n"))
                                .replace("0.020000", "1.953125E-5"))
                        .getFirst()
                        .timing());
        refused(timed.replace("187.500000", ""), "file:20", "missing");
        remarks(untimed.replace("0.020000", "0.000195"), "rounded", "'step'");
    }

    @Test
    void labViewSegmentsAreJoinedOnlyWhereOneGoesOnFromAnother() {
        List<String> untimed = rows("\t%2$.6f").lines().map(row -> row + "\n").toList();
        String first = NetworkSpecimens.lvmSegment(1, String.join("", untimed.subList(0, 6)));
        String rest = String.join("", untimed.subList(6, 11));
        same(NetworkSpecimens.lvm("No", first, NetworkSpecimens.lvmSegment(1.12, rest)), "g");
        assertEquals(
                List.of("Top segment 1", "Top segment 2"),
                names(NetworkSpecimens.lvm("No", first, NetworkSpecimens.lvmSegment(9, rest))));
        String[] timed = rows("%.6f\t%.6f").split("(?=0\\.120000)");
        same(
                NetworkSpecimens.lvm(
                        "One", NetworkSpecimens.lvmSegment(0, timed[0]), NetworkSpecimens.lvmSegment(0, timed[1])),
                "g");
    }

    @Test
    void aUniversalFileMayNameItsModelByANumber() {
        same("    -1\n   151\n1042\nNONE\n    -1\n" + Specimens.uff(1, "g"), "g");
        refused("    -1\n   151\n1042\nNONE\n    -1\n", "universal file", "no real function");
        assertArrayEquals(
                new double[] {-1, 151, 1042, 7, 8, 9},
                channels("    -1\n   151\n  1042\n     7\n     8\n     9\n")
                        .getFirst()
                        .values());
    }

    @Test
    void aHeaderMayHaveBeenCopiedFromAWebPage() {
        for (Object specimen : NetworkSpecimens.counted()) {
            Channel copied = channels(specimen.toString().replaceAll("(?<=\\p{L}) (?=\\p{L})", "\u00A0"))
                    .getFirst();
            quiet(copied, channels(specimen).getFirst().unit());
        }
    }

    @Test
    void aSlowerLabViewChannelLeavesCellsEmpty() {
        String file = NetworkSpecimens.lvm(
                "One",
                "Samples\t2\t1\nDelta_X\t0.5\t1.0\n***End_of_Header***\nX_Value\tFast\tSlow\n0\t1\t7\n0.5\t2\n1\t3\t8\n1.5\t4\n2\t5\t9\n2.5\t6\n");
        Channel slow = channels(file.replace("\t1.0\n", "\t3.0\n")).getLast();
        assertArrayEquals(new double[] {7, 8, 9}, slow.values());
        assertEquals(new Channel.Even(1), slow.timing());
        assertEquals(new Channel.Even(0.5), channels(file).getFirst().timing());
    }
}
