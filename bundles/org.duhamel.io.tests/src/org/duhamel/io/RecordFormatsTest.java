package org.duhamel.io;

import static org.duhamel.io.Reads.channels;
import static org.duhamel.io.Reads.refused;
import static org.duhamel.io.Reads.remarks;
import static org.duhamel.io.Reads.same;
import static org.duhamel.io.Specimens.VALUES;
import static org.duhamel.testing.Run.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Call;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The record formats with a fixed layout. */
class RecordFormatsTest {
    private static final String IN_G = "ACCELERATION TIME SERIES IN UNITS OF G";
    private static final String PEER = Specimens.peer(IN_G, "NPTS=   11, DT=   .0200 SEC,");

    @Test
    void peerHeadersOfEveryEra() {
        for (String size : List.of(
                "NPTS=   11, DT=   .0200 SEC,",
                "  11    0.02000    NPTS, DT",
                "npts=11 dt=2.0E-02",
                "DT= 20 MSEC, NPTS= 11")) {
            same(Specimens.peer(IN_G, size), "g");
        }
        same(peer("VELOCITY TIME SERIES IN UNITS OF CM/SEC"), "cm/s");
        same(peer("DISPLACEMENT TIME HISTORY IN UNITS OF CM. FILTER POINTS: HP=0.1 Hz"), "cm");
        same(peer("ACCELERATION TIME HISTORY IN UNITS OF CM/SEC/SEC"), "cm/s/s");
    }

    private static String peer(String quantity) {
        return Specimens.peer(quantity, "NPTS= 11, DT= .02 SEC");
    }

    @Test
    void aPeerUnitThatContradictsItsQuantityOrIsScaledIsNotUsed() {
        same(peer("VELOCITY TIME HISTORY IN UNITS OF G"), "");
        same(peer("ACCELERATION TIME HISTORY IN UNITS OF G X 10"), "");
        same(peer("ACCELERATION TIME HISTORY IN UNITS OF G/10"), "");
    }

    @Test
    void aCountMustAgreeWithTheValues() {
        same(PEER + " 0.0 0.0\n\u001A", "g");
        refused(PEER.replace("=   11", "= 12"), "file:7", "12", "11", "cut short");
        refused(PEER.replace("=   11", "= 1000000000"), "file:4", "limit");
        refused(PEER.substring(0, PEER.length() - 3), "file:7", "cut short");
        refused(PEER.replace("1.8750000E+02", "*************"), "file:5", "***");
        remarks(PEER.replace("=   11", "= 9"), "more values", "line 6");
    }

    @Test
    void aPeerHeaderAboveATableOfTimesIsOnlyATitle() {
        for (String row : List.of("%.2f %.3f", "%.2f,%.3f")) {
            same(IN_G + "\nNPTS= 11, DT= .02 SEC\n" + Specimens.rows(row), "g");
        }
    }

    @Test
    void csmipGivesTheAccelerationOfEachChannel() {
        String old = "POINTS OF ACCEL DATA EQUALLY SPACED AT  .020 SEC.";
        String file = Specimens.csmip("360 DEG", old + "  (UNITS: CM/SEC/SEC)", 0.02)
                + Specimens.csmip("UP", old, 0)
                + Specimens.csmip("H2", "points of accel data equally spaced at  .020 sec, in cm/sec2. (8f10.5)", 0.02);
        List<Channel> channels = channels(file.replace("\n", "\r\n"));
        assertEquals(
                List.of("360 DEG", "UP", "H2"),
                channels.stream().map(Channel::name).toList());
        same(channels.get(0), "cm/s/s");
        same(channels.get(1), "cm/s/s");
        same(channels.get(2), "cm/s^2");
        refused(file.substring(0, file.indexOf("/&")), "cut short");
        remarks(file.replace("=   625.250", "=   62.525"), "peak of 62.525");
        assertEquals(
                new Channel.Even(0.0078125),
                channels(Specimens.csmip("UP", old.replace(".020", ".008"), 0.0078125))
                        .getFirst()
                        .timing());
    }

    @Test
    void cosmosGivesEachChannelInItsOwnUnit() {
        List<Channel> channels = channels(Specimens.cosmos(90, "cm/sec2(04)", 4, 20)
                + Specimens.cosmos(400, "mg     (11)", 11, -999)
                + Specimens.cosmos(360, "counts (50)", 50, 20));
        assertEquals("90 deg acceleration", same(channels.get(0), "cm/s^2").name());
        assertEquals("Up acceleration", same(channels.get(1), "0.001 g").name());
        same(channels.get(2), "");
        refused(Specimens.cosmos(90, "g(02)", 2, 20).replace("approx    0", "approx  900"), "time step");
    }

    @Test
    void smcWithARateOrWithTimes() {
        assertEquals(
                "UP",
                same(Specimens.smc("2 CORRECTED ACCELEROGRAM", false), "cm/s^2").name());
        same(Specimens.smc("1 UNCORRECTED ACCELEROGRAM", true), "cm/s^2");
        same(Specimens.smc("3 VELOCITY", false), "cm/s");
        same(Specimens.smc("4 DISPLACEMENT", false), "cm");
        same(Specimens.smc("*", false), "");
        refused(Specimens.smc("5 RESPONSE SPECTRA", false), "file:1", "spectra");
    }

    @Test
    void knetCountsLoseTheirMean() {
        Channel channel = channels(Specimens.knet()).getFirst();
        double mean = Arrays.stream(VALUES).sum() / 11;
        assertArrayEquals(Vectors.of(11, i -> VALUES[i] - mean), channel.values(), 1e-10);
        assertEquals(
                List.of("EW2", "gal", new Channel.Even(0.02), List.of()),
                List.of(channel.name(), channel.unit(), channel.timing(), channel.remarks()));
        refused(Specimens.knet().replace("0.22", "1"), "50", "11", "cut short");
        refused(Specimens.knet().replace("/16000", "/0"), "file:6", "scale factor");
    }

    @Test
    void esmOfEachQuantity() {
        assertEquals(
                "HNZ", same(Specimens.esm("ACCELERATION", "cm/s^2"), "cm/s^2").name());
        same(Specimens.esm("VELOCITY", "cm/s"), "cm/s");
        refused(Specimens.esm("ACCELERATION RESPONSE SPECTRUM", "cm/s^2"), "spectrum");
        refused(Specimens.esm("ACCELERATION", "cm/s^2").replace("0.020000", ""), "file:2", "SAMPLING_INTERVAL_S");
    }

    @Test
    void universalFilesAsText() {
        String millimetres = "    -1\n   164\n         5mm (milli-newton)            2\n"
                + "  1.00000000000000000D+03".repeat(3) + "\n  2.73150000000000003D+02\n    -1\n";
        assertEquals(
                "Run 1 7 -Z",
                same(Specimens.uff(4, "g") + Specimens.uff(1, "m/s²"), "m/s^2").name());
        same(millimetres + Specimens.uff(1, "NONE"), "0.001 m/s^2");
        same(millimetres + Specimens.uff(1, "EU"), "");
        same(Specimens.uff(1, "NONE"), "");
        remarks(millimetres + Specimens.uff(1, "g"), "labelled g", "0.001 m/s^2");
        same(
                "    -1\n    58\n" + Specimens.uffHeader(1, 4, false, "g") + Specimens.rows("%13.5E%20.12E")
                        + "    -1\n",
                "g");
        refused(Specimens.uff(4, "g"), "no real function of time");
        refused(Specimens.uff(1, "g").replace(" -1.50000E+00", ""), "11", "10", "cut short");
    }

    @Test
    void universalFilesInBinary() {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            for (boolean wide : List.of(false, true)) {
                ByteArrayOutputStream file = new ByteArrayOutputStream();
                file.writeBytes(Specimens.uffBinary(4, order, wide, true));
                file.writeBytes(Specimens.uffBinary(1, order, wide, true));
                file.writeBytes(Specimens.uffBinary(1, order, wide, false));
                List<Channel> channels = channels(file.toByteArray());
                assertEquals(2, channels.size());
                same(channels.getFirst(), "cm/s^2");
                assertArrayEquals(VALUES, channels.getLast().values());
                assertEquals(new Channel.Even(1 / 64.0), channels.getLast().timing());
            }
        }
    }

    @Test
    void everyNumberIsTheNearestDouble() {
        Random random = new Random(5);
        List<String> numbers = IntStream.range(0, 40_000)
                .mapToObj(i -> i % 2 == 0
                        ? Specimens.format(
                                "%." + random.nextInt(22) + "e",
                                new BigDecimal(random.nextGaussian() * Math.pow(10, random.nextInt(-90, 90))))
                        : new BigDecimal(1 + random.nextDouble())
                                .add(new BigDecimal(Math.ulp(1.0) / 2))
                                .round(new MathContext(random.nextInt(15, 60)))
                                .toString())
                .toList();
        assertArrayEquals(
                numbers.stream().mapToDouble(Double::parseDouble).toArray(),
                channels(String.join("\n", numbers) + "\n").getFirst().values());
        assertArrayEquals(
                new double[] {1.5e-102, -250, 9007199254740992.0},
                channels("1.5-102\n−2.5D+2\n9007199254740993\n").getFirst().values());
    }

    @Test
    void theCommandDescribesAndPicksChannels(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("r.dat"), "t [ms];north [gal];load [kN]\n0;1;2\n10;-4;0,5\n");
        assertEquals(
                "channel,name,quantity,samples,step [s],peak,unit,spacing\n1,north,acceleration,2,0.01,0.04,m/s^2,even\n2,load,force,2,0.01,2000,N,even\n",
                Call.of("record", file).out());
        assertSays(Call.of("record", file, "--channel", "LOAD").out(), "\n2,load");
        Call missing = Call.of("record", file, "--channel", "3");
        assertEquals(1, missing.status());
        assertSays(missing.err(), "1 \"north\" and 2 \"load\"");
        Path bare = Files.writeString(folder.resolve("v.txt"), "1\n-3\n2\n");
        assertSays(
                Call.of("record", bare).out() + Call.of("record", bare).err(), "1,1,unknown,3,,3,,unknown", "no unit");
        assertSays(
                Call.of("record", bare, "--unit", "0.5 m/s", "--step", "20ms").out(), "velocity,3,0.02,1.5,m/s,even");
        assertEquals(2, Call.of("record", bare, "--step", "2 m").status());
        Run.attempt(folder, "model M: line\nsignal S: record { file = \"r.dat\" }")
                .says(": error:", "1 \"north\" and 2 \"load\"", "'channel'");
    }

    @Test
    void aFileIsReadOnceUntilItChanges(@TempDir Path folder) throws IOException, RecordException {
        Path file = Files.writeString(folder.resolve("r"), PEER);
        List<List<Channel>> all = IntStream.range(0, 16)
                .parallel()
                .mapToObj(_ -> Assertions.assertDoesNotThrow(
                        () -> Extensions.installed().record(file).channels()))
                .toList();
        all.forEach(channels -> assertSame(all.getFirst(), channels));
        FileTime written = Files.getLastModifiedTime(file);
        Files.writeString(file, PEER.replace("1.25", "1.75"));
        Files.setLastModifiedTime(file, FileTime.from(written.toInstant().plusSeconds(2)));
        assertEquals(
                17.5, Extensions.installed().record(file).channels().getFirst().values()[1]);
    }
}
