package org.duhamel.io;

import static org.duhamel.io.Specimens.VALUES;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.duhamel.numerics.Vectors;

/** WAV, SAC, NumPy and MATLAB files, written byte by byte to their layouts and not by the libraries that read them. */
final class BinarySpecimens {
    static final double[] TIMES = Vectors.of(11, i -> i / 50.0);

    private BinarySpecimens() {}

    static List<Object> records() {
        return List.of(
                wav(24, false),
                wav(32, true),
                sac(ByteOrder.BIG_ENDIAN, 8, false),
                npy("<f8", false, "(11,)", VALUES),
                mat4("acc", 11, 1, VALUES),
                mat5(true, matrix("acc", 11, 1, VALUES)),
                mat5(false, struct("run", "acc", matrix("", 11, 1, VALUES))));
    }

    private static ByteBuffer buffer() {
        return ByteBuffer.allocate(4000).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] written(ByteBuffer buffer) {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    /** Silence, and then the values. Full scale is 1024 for whole numbers. */
    static byte[] wav(int bits, boolean real) {
        int frame = 2 * bits / 8;
        ByteBuffer out = buffer().put(bytes("RIFF"))
                .putInt(36 + 11 * frame)
                .put(bytes("WAVEfmt "))
                .putInt(16)
                .putShort((short) (real ? 3 : 1))
                .putShort((short) 2)
                .putInt(50)
                .putInt(50 * frame)
                .putShort((short) frame)
                .putShort((short) bits)
                .put(bytes("data"))
                .putInt(11 * frame);
        for (double value : VALUES) {
            long stored = real ? Float.floatToIntBits((float) value) : (long) Math.scalb(value, bits - 11);
            out.put(new byte[bits / 8]).put(buffer().putLong(stored).array(), 0, bits / 8);
        }
        return written(out);
    }

    /** @param quantity the header's IDEP: 5 for unknown, 8 for an acceleration */
    static byte[] sac(ByteOrder order, int quantity, boolean timed) {
        ByteBuffer out = buffer().order(order);
        for (int word = 0; word < 110; word++) {
            switch (word) {
                case 0 -> out.putFloat(0.02f);
                case 76 -> out.putInt(6);
                case 79 -> out.putInt(11);
                case 85 -> out.putInt(1);
                case 86 -> out.putInt(quantity);
                case 105 -> out.putInt(timed ? 0 : 1);
                default -> out.putInt(word < 70 ? Float.floatToIntBits(-12345f) : -12345);
            }
        }
        out.put(bytes("-12345  ".repeat(20) + "HNE     " + "-12345  ".repeat(3)));
        Arrays.stream(VALUES).forEach(value -> out.putFloat((float) value));
        Arrays.stream(timed ? TIMES : new double[0]).forEach(time -> out.putFloat((float) time));
        return written(out);
    }

    /** The text form of a binary file in the little-endian order. */
    static String sacText(byte[] binary) {
        ByteBuffer in = ByteBuffer.wrap(binary).order(ByteOrder.LITTLE_ENDIAN);
        return Specimens.block(Vectors.of(70, _ -> in.getFloat()), 5, "%15.7g")
                + Specimens.block(Vectors.of(40, _ -> in.getInt()), 5, "%10.0f")
                + new String(binary, 440, 192, StandardCharsets.ISO_8859_1).replaceAll(".{24}", "$0\n")
                + Specimens.block(VALUES, 5, "%15.7g");
    }

    /** @param type doubles or singles in either byte order; any other is filled with doubles */
    static byte[] npy(String type, boolean fortran, String shape, double... numbers) {
        String header = Specimens.format(
                "%-117s\n",
                "{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': " + shape
                        + ", }");
        ByteBuffer out = buffer().put(bytes("\u0093NUMPY\1\0"))
                .putShort((short) header.length())
                .put(bytes(header));
        out.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(numbers)
                .forEach(number -> (type.endsWith("f4") ? out.putFloat((float) number) : out.putDouble(number)).mark());
        return written(out);
    }

    static byte[] mat4(String name, int rows, int columns, double... numbers) {
        return join(
                written(buffer().putInt(0)
                        .putInt(rows)
                        .putInt(columns)
                        .putInt(0)
                        .putInt(name.length() + 1)
                        .put(bytes(name + "\0"))),
                doubles(numbers));
    }

    static byte[] mat5(boolean compressed, byte[]... variables) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(bytes(Specimens.format("%-116s", "MATLAB 5.0 MAT-file") + "\0".repeat(8) + "\0\1IM"));
        for (byte[] variable : variables) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new DeflaterOutputStream(packed)) {
                out.write(variable);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            file.writeBytes(compressed ? join(integers(15, packed.size()), packed.toByteArray()) : variable);
        }
        return file.toByteArray();
    }

    private static byte[] integers(int... numbers) {
        ByteBuffer out = buffer();
        Arrays.stream(numbers).forEach(out::putInt);
        return written(out);
    }

    private static byte[] doubles(double... numbers) {
        ByteBuffer out = buffer();
        Arrays.stream(numbers).forEach(out::putDouble);
        return written(out);
    }

    /** A tag of a type and a length, the data, and zeros up to a multiple of eight bytes. */
    private static byte[] element(int type, byte[] data) {
        return join(integers(type, data.length), data, new byte[-data.length & 7]);
    }

    private static byte[] array(int kind, int stored, String name, int rows, int columns, byte[]... parts) {
        return element(
                14,
                join(
                        element(6, integers(kind, stored)),
                        element(5, integers(rows, columns)),
                        element(1, bytes(name)),
                        join(parts)));
    }

    /** @param numbers column after column */
    static byte[] matrix(String name, int rows, int columns, double... numbers) {
        return array(6, 0, name, rows, columns, element(9, doubles(numbers)));
    }

    static byte[] diagonal(String name, double... entries) {
        int order = entries.length;
        return array(
                5,
                order,
                name,
                order,
                order,
                element(5, integers(Vectors.range(order))),
                element(5, integers(Vectors.range(order + 1))),
                element(9, doubles(entries)));
    }

    static byte[] text(String name, String text) {
        return array(4, 0, name, 1, text.length(), element(4, text.getBytes(StandardCharsets.UTF_16LE)));
    }

    static byte[] struct(String name, String field, byte[] value) {
        return array(2, 0, name, 1, 1, element(5, integers(32)), element(1, Arrays.copyOf(bytes(field), 32)), value);
    }
}
