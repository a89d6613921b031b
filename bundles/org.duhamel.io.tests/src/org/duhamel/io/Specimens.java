package org.duhamel.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.duhamel.numerics.Vectors;

/** Small record and matrix files of our own making, each written to its format's layout. */
final class Specimens {
    /** Every record holds these values, 0.02 s apart. The largest fill their fields, so that neighbours touch. */
    static final double[] VALUES = {0, 12.5, -250.125, -312.5, 187.5, 625.25, 31.25, -6.5, 3, 0.75, -1.5};

    /** A symmetric matrix with an empty place, and neighbouring entries. */
    static final double[][] MATRIX = {{4, -1, 0, 0.5}, {-1, 3, -2, 0}, {0, -2, 6.25, 0}, {0.5, 0, 0, 8}};

    private Specimens() {}

    static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    static String block(double[] values, int perLine, String format) {
        return IntStream.range(0, values.length)
                .mapToObj(i ->
                        format(format, values[i]) + (i % perLine == perLine - 1 || i == values.length - 1 ? "\n" : ""))
                .collect(Collectors.joining());
    }

    /** A row for each value, with its time first. */
    static String rows(String format) {
        return IntStream.range(0, VALUES.length)
                .mapToObj(i -> format(format, 0.02 * i, VALUES[i], i) + "\n")
                .collect(Collectors.joining());
    }

    private static double[] header(int length, double unset, double... placesAndValues) {
        double[] header = Vectors.of(length, _ -> unset);
        for (int k = 0; k < placesAndValues.length; k += 2) {
            header[(int) placesAndValues[k] - 1] = placesAndValues[k + 1];
        }
        return header;
    }

    static String peer(String quantity, String size) {
        return "PEER STRONG MOTION DATABASE RECORD\nTrial, 1/1/2000, Bench, 090\n" + quantity + "\n" + size + "\n"
                + block(VALUES, 5, "%14.7E");
    }

    static String csmip(String channel, String announcement, double step) {
        return "CORRECTED ACCELEROGRAM   00000-S0000   CHAN  1: " + channel
                + "   FROM\nUNCORRECTED ACCELEROGRAM DATA\nCHAN  1: " + channel + "\n"
                + "PEAK ACCELERATION =   625.250    CM/SEC/SEC  AT     .100   SEC.\n"
                + block(header(100, 0), 16, "%5.0f") + block(header(100, 0, 61, step), 8, "%10.7f")
                + "   11 " + announcement + "\n" + block(VALUES, 8, "%10.5f").replace(" 625.25000", "625.250000")
                + "   11 POINTS OF VELOC DATA EQUALLY SPACED AT  .020 SEC.  (UNITS: CM/SEC)\n"
                + block(new double[11], 8, "%10.3f")
                + "/&  ----------  END OF DATA FOR CHANNEL  1  ----------\n";
    }

    static String cosmos(int azimuth, String unit, int code, double milliseconds) {
        return "Corrected acceleration    (Format v01.20 with 13 text lines)\n" + "Bench\n".repeat(12)
                + " 100 Integer-header values follow on  10 lines, Format= (10I8)\n"
                + block(header(100, -999, 3, code, 54, azimuth), 10, "%8.0f")
                + " 100 Real-header values follow on  17 lines, Format= (6F13.6)\n"
                + block(header(100, -999, 34, milliseconds < 0 ? 0.02 : 0.005, 62, milliseconds), 6, "%13.6f")
                + "   1 Comment line(s) follow, each starting with a \"|\":\n| 5 points were mended\n"
                + "      11 acceleration pts, approx    0 secs, units=" + unit + ",Format=(8F10.5)\n"
                + block(VALUES, 8, "%10.5f") + "End-of-data for Chan 1 acceleration\n";
    }

    static String smc(String type, boolean timed) {
        double[] pairs = Vectors.of(22, i -> i % 2 == 0 ? 0.01 * i : VALUES[i / 2]);
        return type + "\n" + "*\n".repeat(4) + "station = Bench   component=    UP\n" + "*\n".repeat(5)
                + block(header(48, -32768, 16, 1, 17, 11), 8, "%10.0f")
                + block(header(50, 1.7e38, 2, timed ? 1.7e38 : 50), 5, "%15.7E") + "| a comment\n"
                + block(timed ? pairs : VALUES, 8, "%10.4f");
    }

    /** Eight counts make a gal, on top of an offset. */
    static String knet() {
        return """
            Origin Time       2000/01/01 00:00:00
            Station Code      BNCH01
            Sampling Freq(Hz) 50Hz
            Duration Time(s)  0.22
            Dir.              5
            Scale Factor      2000(gal)/16000
            Max. Acc. (gal)   598.920
            Memo.
            """ + block(Vectors.of(11, i -> 8 * VALUES[i] - 9000), 8, "%8.0f ");
    }

    static String esm(String type, String unit) {
        return "EVENT_NAME: TRIAL\nSAMPLING_INTERVAL_S: 0.020000\nNDATA: 11\nSTREAM: HNZ\nUNITS: " + unit
                + "\nDATA_TYPE: " + type + "\nUSER5: \n" + block(VALUES, 1, "%.6f");
    }

    /** The lines of a dataset 58 between its number and its values. */
    static String uffHeader(int function, int precision, boolean even, String label) {
        return "Run 1\n" + "NONE\n".repeat(4)
                + format("%5d%10d%5d%10d %-10s%10d%4d %-10s%10d%4d\n", function, 0, 0, 0, "NONE", 7, -3, "NONE", 0, 0)
                + format("%10d%10d%10d%13.5E%13.5E%13.5E\n", precision, 11, even ? 1 : 0, 0.0, even ? 0.02 : 0.0, 0.0)
                + Stream.of(Map.entry(17, "s"), Map.entry(12, label), Map.entry(0, "NONE"), Map.entry(0, "NONE"))
                        .map(axis ->
                                format("%10d    0    0    0 %-20s %-20s\n", axis.getKey(), "NONE", axis.getValue()))
                        .collect(Collectors.joining());
    }

    static String uff(int function, String label) {
        return "    -1\n    58\n" + uffHeader(function, 2, true, label) + block(VALUES, 6, "%13.5E") + "    -1\n";
    }

    static byte[] uffBinary(int function, ByteOrder order, boolean wide, boolean even) {
        ByteBuffer values =
                ByteBuffer.allocate(11 * ((wide ? 8 : 4) + (even ? 0 : 4))).order(order);
        for (int i = 0; i < 11; i++) {
            if (!even) {
                values.putFloat(i / 64f);
            }
            if (wide) {
                values.putDouble(VALUES[i]);
            } else {
                values.putFloat((float) VALUES[i]);
            }
        }
        return ("    -1\n"
                        + format(
                                "    58b%6d     2          11%12d     0     0           0           0\n",
                                order == ByteOrder.BIG_ENDIAN ? 2 : 1, values.limit())
                        + uffHeader(function, wide ? 4 : 2, even, "cm/s²")
                        + new String(values.array(), StandardCharsets.ISO_8859_1) + "    -1\n")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /**
     * A workbook with a sheet for each text, whose cells are parted by commas. A number after @ is formatted as a time,
     * and one after = is the saved value of a formula.
     */
    static byte[] workbook(String... sheets) {
        return workbook(true, sheets);
    }

    /** @param styled whether it has the optional part that holds formats */
    static byte[] workbook(boolean styled, String... sheets) {
        String main = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
        String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Function<String, String> each = text -> IntStream.rangeClosed(1, sheets.length)
                .mapToObj(n -> text.replace("§", "" + n))
                .collect(Collectors.joining());
        Map<String, String> parts = new TreeMap<>(
                Map.of(
                        "[Content_Types].xml",
                                "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\"><Override PartName=\"/xl/workbook.xml\" ContentType=\""
                                        + type
                                        + "sheet.main+xml\"/><Override PartName=\"/xl/styles.xml\" ContentType=\""
                                        + type + "styles+xml\"/></Types>",
                        "xl/workbook.xml",
                                "<workbook" + main + " xmlns:r=\"" + office + "\"><sheets>"
                                        + each.apply("<sheet name=\"S§\" sheetId=\"§\" r:id=\"r§\"/>")
                                        + "</sheets></workbook>",
                        "xl/_rels/workbook.xml.rels",
                                "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                                        + each.apply("<Relationship Id=\"r§\" Type=\"" + office
                                                + "/worksheet\" Target=\"s§.xml\"/>")
                                        + "</Relationships>",
                        "xl/styles.xml",
                                "<styleSheet" + main
                                        + "><numFmts><numFmt numFmtId=\"164\" formatCode=\"hh:mm:ss.00\"/></numFmts><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"164\"/></cellXfs></styleSheet>"));
        for (int n = 0; n < sheets.length; n++) {
            List<String> rows = sheets[n].lines().toList();
            parts.put(
                    "xl/s" + (n + 1) + ".xml",
                    "<worksheet" + main + "><sheetData>"
                            + IntStream.rangeClosed(1, rows.size())
                                    .mapToObj(r -> {
                                        String[] cells = rows.get(r - 1).split(",");
                                        return "<row r=\"" + r + "\">"
                                                + IntStream.range(0, cells.length)
                                                        .mapToObj(c -> cell((char) ('A' + c) + "" + r, cells[c]))
                                                        .collect(Collectors.joining())
                                                + "</row>";
                                    })
                                    .collect(Collectors.joining())
                            + "</sheetData></worksheet>");
        }
        parts.keySet().removeIf(name -> !styled && name.contains("styles"));
        return zip(parts, text -> text.getBytes(StandardCharsets.UTF_8));
    }

    static <T> byte[] zip(Map<String, T> parts, Function<T, byte[]> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, T> part : new TreeMap<>(parts).entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(content.apply(part.getValue()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String cell(String address, String text) {
        String content = text.startsWith("@")
                ? " s=\"1\"><v>" + text.substring(1) + "</v>"
                : text.startsWith("=")
                        ? "><f>1+1</f>" + (text.length() > 1 ? "<v>" + text.substring(1) + "</v>" : "")
                        : text.startsWith("#")
                                ? " t=\"e\"><v>" + text + "</v>"
                                : text.matches("-?[\\d.]+")
                                        ? "><v>" + text + "</v>"
                                        : " t=\"inlineStr\"><is><t>" + text + "</t></is>";
        return text.isEmpty() ? "" : "<c r=\"" + address + "\"" + content + "</c>";
    }

    static String market() {
        return "%%MatrixMarket matrix coordinate real symmetric\n% a comment\n\n4 4 7\n1 1 4\n2 1 -1\n4 1 0.5\n2 2 3\n3 2 -2\n3 3 6.25\n4 4 8\n";
    }

    /** How the columns of an OP4 file are stored. */
    enum Storage {
        DENSE,
        STRINGS,
        BIGMAT
    }

    /** The first row, from 1, and the entries of each run of neighbours in a column; or the whole column. */
    private static Map<Integer, double[]> runs(int column, Storage storage) {
        double[] entries = MATRIX[column];
        Map<Integer, double[]> runs = new TreeMap<>();
        for (int from = 0; from < entries.length; from++) {
            int to = from;
            while (to < entries.length && (entries[to] != 0 || storage == Storage.DENSE)) {
                to++;
            }
            if (to > from) {
                runs.put(from + 1, Arrays.copyOfRange(entries, from, to));
            }
            from = to;
        }
        return runs;
    }

    private static int words(int column, Storage storage, int perEntry) {
        return runs(column, storage).values().stream()
                .mapToInt(run -> perEntry * run.length + storage.ordinal())
                .sum();
    }

    static String op4(String name, Storage storage, boolean wide) {
        int per = wide ? 2 : 1;
        StringBuilder text = new StringBuilder(format(
                "%8d%8d%8d%8d%-8s%s\n",
                4, storage == Storage.BIGMAT ? -4 : 4, 6, per, name, wide ? "1P,3D23.16" : "1P,5E16.9"));
        for (int j = 0; j < 4; j++) {
            text.append(format(
                    "%8d%8d%8d\n",
                    j + 1, storage == Storage.DENSE ? 1 : 0, words(j, storage, storage == Storage.DENSE ? 1 : per)));
            runs(j, storage)
                    .forEach((row, run) -> text.append(
                                    switch (storage) {
                                        case DENSE -> "";
                                        case STRINGS -> format("%8d\n", row + 65_536 * (per * run.length + 1));
                                        case BIGMAT -> format("%8d%8d\n", per * run.length + 1, row);
                                    })
                            .append(wide ? block(run, 3, "%23.16E").replace('E', 'D') : block(run, 5, "%16.9E")));
        }
        return text + "       5       1       1\n 1.000000000E+00\n";
    }

    /** @param word the bytes in one */
    static byte[] op4(Storage storage, boolean wide, ByteOrder order, int word) {
        ByteBuffer out = ByteBuffer.allocate(2000).order(order);
        IntConsumer integer = value -> (word == 4 ? out.putInt(value) : out.putLong(value)).mark();
        int per = wide && word == 4 ? 2 : 1;
        out.putInt(6 * word);
        IntStream.of(4, storage == Storage.BIGMAT ? -4 : 4, 6, wide ? 2 : 1).forEach(integer);
        out.put(format("%-" + 2 * word + "s", "KAA").getBytes(StandardCharsets.US_ASCII))
                .putInt(6 * word);
        for (int j = 0; j < 4; j++) {
            int length = word * (3 + words(j, storage, per));
            out.putInt(length);
            IntStream.of(j + 1, storage == Storage.DENSE ? 1 : 0, words(j, storage, per))
                    .forEach(integer);
            runs(j, storage).forEach((row, run) -> {
                (switch (storage) {
                            case DENSE -> IntStream.empty();
                            case STRINGS -> IntStream.of(row + 65_536 * (per * run.length + 1));
                            case BIGMAT -> IntStream.of(per * run.length + 1, row);
                        })
                        .forEach(integer);
                Arrays.stream(run)
                        .forEach(entry ->
                                (wide || word == 8 ? out.putDouble(entry) : out.putFloat((float) entry)).mark());
            });
            out.putInt(length);
        }
        out.putInt(4 * word);
        IntStream.of(5, 1, 1, 0).forEach(integer);
        out.putInt(4 * word);
        return Arrays.copyOf(out.array(), out.position());
    }
}
