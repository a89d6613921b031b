package org.duhamel.io;

import static org.duhamel.testing.Run.assertSays;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.Reading;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.Recording;
import org.duhamel.dsl.ModelReader;
import org.duhamel.model.problem.Problem;
import org.duhamel.model.problem.Source;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Files that are cut or corrupted at random get a result or a message, and never an exception. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesTest {
    private static final int TRIALS = Integer.getInteger("duhamel.trials", 300);
    private static final List<String> INSERTS = List.of(
            "\n",
            "\r",
            " ",
            ",",
            ";",
            "\t",
            "\"",
            "-",
            ".",
            "0",
            "9999999999",
            "e999",
            "(",
            "[",
            "{",
            "}",
            "#",
            ":",
            "\0",
            "→",
            "²",
            "/*",
            "    -1\n");

    private static byte[] damaged(byte[] sound, Random random) {
        int at = random.nextInt(sound.length);
        int end = Math.min(sound.length, at + random.nextInt(1, 40));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(sound, 0, at);
        int kind = random.nextInt(6);
        switch (kind) {
            case 1 -> out.write(random.nextInt(256));
            case 2 -> out.write(sound[at] ^ 1 << random.nextInt(8));
            case 3 -> out.writeBytes(INSERTS.get(random.nextInt(INSERTS.size())).getBytes(StandardCharsets.UTF_8));
            case 4 -> out.write(sound, at, end - at);
            default -> {}
        }
        int rest = kind == 0 ? sound.length : kind <= 2 ? at + 1 : kind == 5 ? end : at;
        out.write(sound, rest, sound.length - rest);
        return out.size() > 0 && random.nextInt(3) == 0 ? damaged(out.toByteArray(), random) : out.toByteArray();
    }

    private static void tryAll(List<Object> specimens, FileReading reading) {
        Random random = new Random(11);
        for (Object specimen : specimens) {
            for (int trial = 0; trial < TRIALS; trial++) {
                byte[] bytes = damaged(Reads.file(specimen).bytes(), random);
                try {
                    reading.read(new RecordFile(bytes));
                } catch (RecordException e) {
                    assertTrue(
                            e.getMessage().endsWith(".") && !e.getMessage().contains("plugin"),
                            () -> e.getMessage() + "\n" + new String(bytes, StandardCharsets.ISO_8859_1));
                }
            }
        }
    }

    private interface FileReading {
        void read(RecordFile file) throws RecordException;
    }

    private static List<Object> counted() {
        return Stream.of(common(), NetworkSpecimens.counted(), BinarySpecimens.records())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Object> common() {
        return List.of(
                Specimens.peer("ACCELERATION IN UNITS OF G", "NPTS= 11, DT= .02 SEC"),
                Specimens.csmip("UP", "points of accel data equally spaced at  .020 sec, in cm/sec2. (8f10.5)", 0.02),
                Specimens.cosmos(90, "g(02)", 2, 20),
                Specimens.smc("2 CORRECTED ACCELEROGRAM", false),
                Specimens.smc("1 UNCORRECTED ACCELEROGRAM", true),
                Specimens.knet(),
                Specimens.esm("ACCELERATION", "cm/s^2"),
                Specimens.uff(1, "g"),
                Specimens.uffBinary(1, ByteOrder.BIG_ENDIAN, true, false),
                Specimens.workbook("t,a (g)\n" + Specimens.rows("%.2f,%.3f")));
    }

    @Test
    void records() {
        List<Object> specimens = new ArrayList<>(counted());
        specimens.addAll(List.of(
                NetworkSpecimens.cwa(),
                NetworkSpecimens.lvm(
                        "One",
                        NetworkSpecimens.lvmSegment(0, Specimens.rows("%.6f\t%.6f"))
                                .repeat(2)),
                "11 0.02\n" + Specimens.rows("%.2f %.3f"),
                "Run 1\ntime (s),acc (g)\n" + Specimens.rows("%.2f,%.3f"),
                "dt = 0.02\n" + Specimens.block(Specimens.VALUES, 4, "%10.3f"),
                ("t;a\ns;gal\n" + Specimens.rows("10:00:0%.2f;%.3f"))
                        .replace('.', ',')
                        .getBytes(StandardCharsets.UTF_16)));
        tryAll(specimens, file -> {
            for (Channel channel : Extensions.installed().channels(file)) {
                assertTrue(
                        channel.values().length >= 2
                                && Arrays.stream(channel.values()).allMatch(Double::isFinite),
                        file::text);
                new Recording(Path.of("r"), List.of(channel)).signal("S", channel, Reading.PLAIN, _ -> {});
            }
        });
    }

    /** Where a format counts its values, no cut may give other numbers that pass for a record with a unit. */
    @Test
    void aCutNeverChangesTheValues() {
        for (Object specimen : counted()) {
            byte[] whole = Reads.file(specimen).bytes();
            double[] values = Reads.channels(whole).getFirst().values();
            for (int length = 0; length < whole.length; length += length < whole.length - 300 ? 7 : 1) {
                RecordFile cut = new RecordFile(Arrays.copyOf(whole, length));
                try {
                    Channel channel = Extensions.installed().channels(cut).getFirst();
                    assertTrue(channel.unit().isEmpty() || Arrays.equals(values, channel.values()), cut::text);
                } catch (RecordException e) {
                    assertSays(e.getMessage());
                }
            }
        }
    }

    @Test
    void matrices() {
        List<Object> specimens = new ArrayList<>(List.of(
                Specimens.market(),
                "%%MatrixMarket matrix array real symmetric\n2 2\n1.0\n2.0\n3.0\n",
                "2,-1\n-1,2\n",
                BinarySpecimens.mat5(false, BinarySpecimens.diagonal("M", 2, 8)),
                BinarySpecimens.npy("<f8", false, "(2, 2)", 2, -1, -1, 2)));
        for (Specimens.Storage storage : Specimens.Storage.values()) {
            specimens.add(Specimens.op4("K", storage, true));
            specimens.add(Specimens.op4(
                    storage, storage.ordinal() > 0, ByteOrder.LITTLE_ENDIAN, storage.ordinal() > 1 ? 8 : 4));
        }
        tryAll(
                specimens,
                file -> assertFalse(Extensions.installed().matrices(file).isEmpty()));
    }

    @Test
    void models() {
        String model = """
            model Prüfung: plane /* a frame */
            units kN, m
            let h = [3.5 m, 2e3 mm] // heights
            material M { E = 200 GPa, density = 7850 kg/m³ }
            section P { shape = rectangle(0.2, 0.3) }
            node N[0] { at = [0, 0], fix = all }
            for i = 1 to 2 {
              node N[i] { at = [i, h[i]], mass = 2 t }
              beam B[i] N[i−1] → N[i] { material = M, section = P }
            }
            signal S: table { time = [0, 1], value = [0, 1] }
            load L { force N[2].ux = -3 kN * S }
            output u = N[2].ux - N[1].ux as mm
            analysis A: modal { count = 2 }
            check A.modes[1].frequency ≥ 1 Hz
            """;
        Run.of(model);
        tryAll(List.of(model, model, model.getBytes(StandardCharsets.UTF_16)), file -> {
            List<Problem> problems = ModelReader.open(
                            new Source("m", Path.of(""), file.text()), List.of(), Extensions.installed())
                    .problems();
            assertFalse(problems.toString().contains("[plugin]"), () -> problems + file.text());
        });
    }
}
