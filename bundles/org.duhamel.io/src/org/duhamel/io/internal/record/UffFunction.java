package org.duhamel.io.internal.record;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Fields;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.Times;
import org.duhamel.io.internal.text.UnitSpelling;
import org.duhamel.model.problem.TextFiles;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.UnitSystem;
import org.duhamel.numerics.Vectors;

/**
 * One dataset 58 or 58b of a universal file: eleven lines of header, and the values as text or in binary.
 *
 * @param lines at the dataset's number
 * @param undecoded whether each character of the lines is a byte
 */
record UffFunction(Lines lines, boolean undecoded) {
    private static final int TIME_RESPONSE = 1;
    private static final int TIME = 17;
    private static final int GENERAL = 1;
    private static final int SINGLE = 2;
    private static final int DOUBLE = 4;
    private static final int BIG_ENDIAN = 2;
    private static final Map<Integer, Dimension> TYPES = Map.of(
            2, Dimension.STRESS,
            8, Dimension.LENGTH,
            9, Dimension.FORCE,
            11, Dimension.VELOCITY,
            12, Dimension.ACCELERATION,
            13, Dimension.FORCE,
            15, Dimension.STRESS);
    private static final List<String> DIRECTIONS = List.of("", "X", "Y", "Z", "RX", "RY", "RZ");

    /** The metres and newtons in the file's units. */
    record Units(double length, double force) {}

    /** A line that describes an axis, in the format (I10, 3I5, 2(1X, 20A1)). */
    private record Axis(int type, double length, double force, String unit) {}

    private String cut(String line, int from, int to) {
        String field = line.substring(Math.min(from, line.length()), Math.min(to, line.length()));
        return (undecoded ? TextFiles.decode(field.getBytes(StandardCharsets.ISO_8859_1)) : field)
                .strip()
                .replaceFirst("(?i)^NONE$", "");
    }

    /** Its characters may be bytes that are still to be decoded, so none is replaced. */
    private String nextLine() throws RecordException {
        lines.nextHeader();
        return lines.verbatim();
    }

    private Axis axis() throws RecordException {
        String line = nextLine();
        return new Axis(
                (int) Numerals.parse(cut(line, 0, 10)),
                Numerals.parse(cut(line, 10, 15)),
                Numerals.parse(cut(line, 15, 20)),
                cut(line, 46, 68));
    }

    /** The channel, if this is a real function of time. The lines are left before the closing −1. */
    Optional<Channel> read(Optional<Units> units) throws RecordException {
        List<String> storage = Fields.split(lines.header());
        String title = cut(nextLine(), 0, 80);
        for (int line = 2; line <= 5; line++) {
            lines.nextHeader();
        }
        String place = nextLine();
        double[] form = new Fields(lines, 0).nextHeader(5);
        int formLine = lines.number();
        Axis abscissa = axis();
        Axis ordinate = axis();
        axis();
        axis();
        double function = Numerals.parse(cut(place, 0, 5));
        OptionalDouble seconds = UnitSpelling.seconds(abscissa.unit);
        if (function != TIME_RESPONSE && !(function == 0 && (abscissa.type == TIME || seconds.isPresent()))
                || form[0] != SINGLE && form[0] != DOUBLE) {
            return Optional.empty();
        }
        int count = Samples.claimed(form[1], formLine);
        boolean even = form[2] != 0;
        Samples samples = new Samples(lines, form[0] == SINGLE ? 13 : even ? 20 : 0);
        double[] numbers = storage.getFirst().toLowerCase(Locale.ROOT).endsWith("b")
                ? binary(storage, count, form[0] == SINGLE ? 4 : 8, even)
                : text(samples, even ? count : 2 * count);
        int direction = (int) Numerals.parse(cut(place, 51, 55));
        String name = name(title, cut(place, 31, 41), cut(place, 41, 51), direction);
        String unit = unit(ordinate, Math.abs(direction) > 3, units, samples);
        if (!even) {
            return Optional.of(samples.pairs(name, numbers, unit, seconds.orElse(1)));
        }
        Channel.Even timing = Times.step(form[4] * seconds.orElse(1), formLine);
        if (Math.abs(form[3]) > 1.5 * form[4]) {
            samples.remark(Times.lateStart(form[3] * seconds.orElse(1)));
        }
        return Optional.of(samples.channel(name, numbers, unit, timing));
    }

    private static String name(String title, String entity, String node, int direction) {
        String point = !entity.isEmpty() ? entity : "0".equals(node) ? "" : node;
        String way = direction == 0 || direction < -6 || direction > 6
                ? ""
                : (direction > 0 ? "+" : "-") + DIRECTIONS.get(Math.abs(direction));
        return title + " " + (title.contains(point) ? "" : point) + " " + (title.contains(way) ? "" : way);
    }

    /** The label's unit, or else that of the quantity in the units of the file. */
    private static String unit(Axis axis, boolean rotation, Optional<Units> units, Samples samples) {
        Optional<Dimension> dimension = (axis.type == GENERAL
                        ? Optional.of(new Dimension(axis.force, axis.length, 0)).filter(given -> given.force() != 0)
                        : Optional.ofNullable(TYPES.get(axis.type)))
                .map(plain -> !rotation || axis.type == GENERAL
                        ? plain
                        : plain.force() == 0 ? plain.over(Dimension.LENGTH) : plain.times(Dimension.LENGTH));
        Optional<String> implied = units.flatMap(file -> dimension.map(known ->
                Wording.number(Math.pow(file.length, known.length()) * Math.pow(file.force, known.force()), 15) + " "
                        + UnitSystem.SI.unit(known).symbol()));
        Optional<String> labelled = UnitSpelling.of(
                axis.unit.replaceFirst("^[(\\[](.*)[)\\]]$", "$1"), axis.type == 12 ? "acceleration" : "");
        Optional<Quantity> expected = implied.flatMap(UnitSpelling::quantity);
        if (labelled.flatMap(UnitSpelling::quantity)
                .filter(label -> expected.isPresent()
                        && Math.abs(label.value() / expected.get().value() - 1) > 1e-3)
                .isPresent()) {
            samples.remark("A channel is labelled " + labelled.get()
                    + ", which is used, but the file's dataset 164 gives its unit as " + implied.get()
                    + ". Check its peak, and state the unit if the label is wrong.");
        }
        return labelled.or(() -> implied.filter(_ -> axis.unit.isEmpty())).orElse("");
    }

    private double[] text(Samples samples, int count) throws RecordException {
        int from = lines.text().length() - lines.remaining();
        Matcher end = Pattern.compile("[\\r\\n] *-1 *(?:[\\r\\n]|$)").matcher(lines.text());
        int to =
                end.find(Math.max(0, from - 1)) ? end.start() + 1 : lines.text().length();
        return samples.read(count, to);
    }

    /** @param storage 58b, the order of bytes, the form of numbers, the count of lines and that of bytes */
    private double[] binary(List<String> storage, int count, int size, boolean even) throws RecordException {
        if (storage.size() < 5 || !undecoded || "1".equals(storage.get(2)) || "3".equals(storage.get(2))) {
            throw lines.fault(
                    "the binary values are not stated to be IEEE numbers. Export the file as text, or as IEEE 754.");
        }
        // The format has times in single precision, but some programs write them as they do the values.
        int timeSize = even ? 0 : Numerals.parse(storage.get(4)) == 2.0 * size * count ? size : 4;
        long length = (long) count * (size + timeSize);
        if (length > lines.remaining()) {
            throw Samples.tooFew(lines, count, lines.remaining() / (size + timeSize));
        }
        int from = lines.text().length() - lines.remaining();
        ByteBuffer bytes = ByteBuffer.wrap(
                        lines.text().substring(from, from + (int) length).getBytes(StandardCharsets.ISO_8859_1))
                .order(Numerals.parse(storage.get(1)) == BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        double[] numbers = Vectors.of(
                even ? count : 2 * count,
                i -> (even || i % 2 == 1 ? size : timeSize) == 4 ? bytes.getFloat() : bytes.getDouble());
        lines.skip((int) length);
        if (!Arrays.stream(numbers).allMatch(Double::isFinite)
                || !Pattern.compile("[\\s\\x00]*+-1")
                        .matcher(lines.text())
                        .region(from + (int) length, lines.text().length())
                        .lookingAt()) {
            throw lines.fault("the binary values after this line are not " + count
                    + " finite numbers. The file is damaged or cut short: get it again, and copy it as binary.");
        }
        return numbers;
    }
}
