package org.duhamel.io;

import static org.duhamel.io.BinarySpecimens.TIMES;
import static org.duhamel.io.BinarySpecimens.mat4;
import static org.duhamel.io.BinarySpecimens.mat5;
import static org.duhamel.io.BinarySpecimens.matrix;
import static org.duhamel.io.BinarySpecimens.npy;
import static org.duhamel.io.BinarySpecimens.text;
import static org.duhamel.io.Reads.channels;
import static org.duhamel.io.Reads.refused;
import static org.duhamel.io.Reads.remarks;
import static org.duhamel.io.Reads.same;
import static org.duhamel.io.Specimens.VALUES;
import static org.duhamel.testing.Run.assertClose;
import static org.duhamel.testing.Run.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** WAV, SAC, NumPy and MATLAB files, and the formats that are refused by name. */
class BinaryFormatsTest {
    private static final double[] COLUMNS =
            DoubleStream.concat(Arrays.stream(TIMES), Arrays.stream(VALUES)).toArray();
    private static final double[] ROWS = Vectors.of(22, i -> (i % 2 == 0 ? TIMES : VALUES)[i / 2]);
    private static final byte[] ACC = matrix("acc", 11, 1, VALUES);

    private static byte[] with(byte[] file, int at, int value) {
        return ByteBuffer.wrap(file.clone())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(at, value)
                .array();
    }

    @Test
    void wavGivesFractionsOfFullScale() {
        for (int bits : new int[] {16, 24, 32}) {
            List<Channel> channels = channels(BinarySpecimens.wav(bits, false));
            assertArrayEquals(new double[11], channels.getFirst().values());
            assertArrayEquals(
                    Vectors.scaled(1.0 / 1024, VALUES), channels.getLast().values());
            assertEquals(new Channel.Even(0.02), channels.getLast().timing());
        }
        same(channels(BinarySpecimens.wav(32, true)).getLast(), "");
        same(channels(with(BinarySpecimens.wav(32, true), 4, 100)).getLast(), "");
        refused(with(BinarySpecimens.wav(24, false), 32, 24 << 16 | 8), "WAV", "damaged");
        refused(with(BinarySpecimens.wav(16, false), 20, 2 << 16 | 0x55), "WAV", "compressed");
        byte[] clipped = BinarySpecimens.wav(16, false);
        IntStream.range(0, 3)
                .forEach(frame -> ByteBuffer.wrap(clipped)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putShort(44 + 4 * frame, Short.MAX_VALUE));
        remarks(clipped, "clipped");
    }

    @Test
    void sacInEitherByteOrderAndAsText() {
        byte[] file = BinarySpecimens.sac(ByteOrder.LITTLE_ENDIAN, 5, false);
        for (Object form : List.of(
                file,
                BinarySpecimens.sac(ByteOrder.BIG_ENDIAN, 5, false),
                BinarySpecimens.sac(ByteOrder.BIG_ENDIAN, 5, true),
                BinarySpecimens.sacText(file),
                BinarySpecimens.join(with(file, 4 * 76, 7), new byte[176]))) {
            assertEquals("HNE", same(form, "").name());
        }
        assertSays(
                same(channels(with(file, 4 * 86, 8)).getFirst(), "1e-9 m/s^2")
                        .remarks()
                        .toString(),
                "nm/s^2",
                "'unit'");
        refused(with(file, 4 * 85, 3), "spectrum");
        refused(with(file, 4 * 79, 12), "12 samples", "cut short");
        refused(with(file, 4 * 79, Integer.MAX_VALUE), "limit");
        remarks(with(file, 4 * 79, 10), "more values");
    }

    @Test
    void anArraysLongerSideIsTime() {
        for (byte[] file : List.of(
                npy("<f8", false, "(11, 2)", ROWS),
                npy(">f8", true, "(11, 2)", COLUMNS),
                npy("<f4", false, "(2, 11)", COLUMNS),
                npy("<f8", false, "(1, 11, 2)", ROWS),
                mat4("a", 11, 2, COLUMNS),
                mat5(true, matrix("a", 2, 11, ROWS)))) {
            same(file, "");
        }
        Channel bare = channels(npy("<f8", false, "(11,)", VALUES)).getFirst();
        assertArrayEquals(VALUES, bare.values());
        assertEquals(new Channel.Untimed(), bare.timing());
    }

    @Test
    void variablesGiveTheTimesAndTheUnit() {
        same(mat5(false, matrix("t", 1, 11, TIMES), ACC, text("unit", "g")), "g");
        same(mat5(true, ACC, matrix("Fs", 1, 1, 50), text("acc_unit", "cm/s2")), "cm/s^2");
        same(mat5(true, ACC, matrix("time_ms", 11, 1, Vectors.of(11, i -> 20 * i))), "");
        same(BinarySpecimens.join(mat4("A", 11, 1, VALUES), mat4("Tinterval", 1, 1, 0.02)), "");
        same(
                Specimens.zip(
                        Map.of("acc.npy", npy("<f8", false, "(11,)", VALUES), "dt.npy", npy("<f4", false, "()", 0.02)),
                        bytes -> bytes),
                "");
        assertEquals(
                "run.acc",
                same(
                                mat5(
                                        true,
                                        matrix("dt", 1, 1, 0.02),
                                        BinarySpecimens.struct("run", "acc", matrix("", 11, 1, VALUES))),
                                "")
                        .name());
        assertEquals(
                List.of("g", ""),
                channels(mat5(true, ACC, matrix("vel", 11, 1, VALUES), text("units", "g"))).stream()
                        .map(Channel::unit)
                        .toList());
        byte[] torn = mat5(true, ACC, matrix("dt", 1, 1, 0.01), matrix("fs", 1, 1, 50));
        assertEquals(new Channel.Untimed(), channels(torn).getFirst().timing());
        remarks(torn, "'dt' and 'fs' disagree", "'step'");
    }

    @Test
    void whatIsNoSeriesIsNamed() {
        refused(npy("<c16", false, "(2,)", 1, 2, 3, 4), "complex");
        refused(npy("|O", false, "()", 1), "objects");
        refused(npy("<f8", false, "(2, 2, 2)", new double[8]), "3-dimensional");
        refused(npy("<f8", false, "(3,)", 1, Double.NaN, 2), "sample 2");
        refused(npy("<f8", false, "(2000000000,)", 1, 2), "cut short");
        remarks(mat5(true, ACC, matrix("lost", 11, 1, Vectors.of(11, _ -> Double.NaN))), "'lost'", "passed over");
    }

    @Test
    void whatAFileLacksIsAskedFor(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("r.wav"), BinarySpecimens.wav(16, false));
        Files.write(folder.resolve("r.npy"), npy("<f8", false, "(11,)", VALUES));
        String model = "model M: line\nsignal S: record { file = %s }\nanalysis A: measures { signal = S }";
        Run.attempt(folder, model.formatted("\"r.wav\", channel = 2")).says(": error:", "full scale", "'unit = 1 g'");
        Run.attempt(folder, model.formatted("\"r.npy\", unit = 1 g")).says(": error:", "'step = 20 ms'");
        Run.attempt(folder, model.formatted("\"r.npy\"")).says(": error:", "'unit = 1 g'", "'step = 20 ms'");
        assertClose(
                625.25,
                Run.in(folder, model.formatted("\"r.wav\", channel = 2, unit = 1024 m/s^2"))
                        .quietly()
                        .column("A.measures", "peak")[0],
                1e-12);
    }

    @Test
    void arraysServeAsMatrices(@TempDir Path folder) throws IOException {
        Path mat = Files.write(
                folder.resolve("k.mat"),
                mat5(true, matrix("K", 2, 3, 1, 4, 2, 5, 3, 6), BinarySpecimens.diagonal("M", 2, 8)));
        Path array = Files.write(folder.resolve("k.npy"), npy("<f8", false, "(2, 3)", 1, 2, 3, 4, 5, 6));
        for (SparseMatrix matrix : List.of(
                Extensions.installed().matrix(mat, Optional.of("k")),
                Extensions.installed().matrix(array, Optional.empty()))) {
            assertArrayEquals(new double[] {321, 654}, matrix.times(new double[] {1, 10, 100}));
        }
        assertArrayEquals(
                new double[] {2, 80},
                Extensions.installed().matrix(mat, Optional.of("M")).times(new double[] {1, 10}));
    }

    @Test
    void aKnownFormatThatIsNotReadIsRefusedByName() {
        Map.of(
                        "000001D BNCH 00HNEXX\u0007Ð\0\0",
                        "miniSEED",
                        "MS\3\0\0\0",
                        "miniSEED",
                        "TDSm\u000E\0\0\0",
                        "TDMS",
                        Specimens.format("%-124s\0\2IM", "MATLAB 7.3 MAT-file"),
                        "'-v7'",
                        "\u0089HDF\r\n\u001A\n\0",
                        "HDF5",
                        "<!DOCTYPE html>\n<html>\n1\n2\n3\n",
                        "web page",
                        "DMIG    KAAX           0       6       2       0\n",
                        "punch",
                        "$TITLE   = BENCH\n1 2\n3 4\n",
                        "punch")
                .forEach((start, name) -> {
                    RecordFile file = Reads.file(BinarySpecimens.bytes(start));
                    refused(file.bytes(), name);
                    assertSays(
                            assertThrows(
                                            RecordException.class,
                                            () -> Extensions.installed().matrices(file))
                                    .getMessage(),
                            name);
                });
        refused(Specimens.market(), "Matrix Market", "read()");
        refused(Specimens.op4("K", Specimens.Storage.DENSE, true), "OP4", "read()");
        refused(Specimens.zip(Map.of("content.xml", "<a/>"), BinarySpecimens::bytes), "OpenDocument");
    }
}
