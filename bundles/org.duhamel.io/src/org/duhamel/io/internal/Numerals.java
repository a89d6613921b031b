package org.duhamel.io.internal;

import java.util.stream.DoubleStream;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;

/** Numbers as data files write them. */
final class Numerals {
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();
    private static final long EXACT = (1L << 53) / 10;

    private Numerals() {}

    static boolean isSign(char c) {
        return c == '-' || c == '+' || c == '−';
    }

    static boolean isExponent(char c) {
        return c == 'e' || c == 'E' || c == 'd' || c == 'D';
    }

    static double parse(String text, char point) {
        return parse(text, 0, text.length(), point);
    }

    /** The finite number that fills a stretch of text, or NaN. Fortran's D and a typographic minus are understood. */
    static double parse(String text, int from, int to, char point) {
        int at = from < to && isSign(text.charAt(from)) ? from + 1 : from;
        boolean negative = at > from && text.charAt(from) != '+';
        long digits = 0;
        int count = 0;
        int decimals = -1;
        for (; at < to && !isExponent(text.charAt(at)); at++) {
            char c = text.charAt(at);
            if (c == point && decimals < 0) {
                decimals = count;
            } else if (c >= '0' && c <= '9') {
                digits = digits >= 0 && digits < EXACT ? 10 * digits + c - '0' : -1;
                count++;
            } else {
                return Double.NaN;
            }
        }
        double power = (at < to ? exponent(text, at + 1, to) : 0) - (decimals < 0 ? 0 : count - decimals);
        if (count == 0 || Double.isNaN(power)) {
            return Double.NaN;
        }
        if (digits >= 0 && Math.abs(power) < POWERS.length) {
            // Both factors are exact, so one rounding gives the nearest double (Clinger).
            double size = power < 0 ? digits / POWERS[(int) -power] : digits * POWERS[(int) power];
            return negative ? -size : size;
        }
        double value = Double.parseDouble(text.substring(from, to)
                .replace(point, '.')
                .replace('−', '-')
                .replace('D', 'E')
                .replace('d', 'e'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static double exponent(String text, int from, int to) {
        int at = from < to && isSign(text.charAt(from)) ? from + 1 : from;
        double size = at < to ? 0 : Double.NaN;
        for (int i = at; i < to; i++) {
            char c = text.charAt(i);
            size = c >= '0' && c <= '9' ? 10 * size + c - '0' : Double.NaN;
        }
        return at > from && text.charAt(from) != '+' ? -size : size;
    }

    /** Refuses a count that a header claims, before anything is allocated for it. */
    static int claimedCount(double claimed, Lines lines) throws RecordException {
        if (!(claimed >= 2 && claimed <= Limits.SAMPLES && claimed == Math.rint(claimed))) {
            throw new RecordException(
                    lines.number(),
                    "the header claims " + Wording.number(claimed, 12) + " samples, and a record has from 2 to "
                            + "the limit of " + Wording.count(Limits.SAMPLES, "sample") + ". Check the header.");
        }
        return (int) claimed;
    }

    /**
     * So many numbers from the following lines, parted by spaces or by nothing but their signs. Padding is left unread.
     */
    static double[] read(Lines lines, int count) throws RecordException {
        double[] values = new double[Math.min(count, lines.remaining())];
        int found = 0;
        int lastWidth = 0;
        while (found < count && lines.advance()) {
            String line = lines.line();
            for (int at = skipGap(line, 0); at < line.length() && found < count; ) {
                int end = fieldEnd(line, at);
                values[found] = parse(line, at, end, '.');
                int width = end - at - (isSign(line.charAt(at)) ? 1 : 0);
                boolean cut = lines.isUnterminated()
                        && end == line.length()
                        && width < lastWidth
                        && hasExponentAlways(line, at);
                if (Double.isNaN(values[found++]) || cut) {
                    throw notANumber(lines.number(), line.substring(at, end));
                }
                lastWidth = width;
                at = skipGap(line, end);
            }
        }
        if (found < count) {
            throw tooFew(lines.number(), count, found);
        }
        return values;
    }

    /**
     * Whether the numbers before the last one have exponents. A last number that lost its own would be far too large.
     */
    private static boolean hasExponentAlways(String line, int last) {
        return line.substring(0, last).chars().anyMatch(c -> isExponent((char) c));
    }

    static RecordException tooFew(int line, int count, int found) {
        return new RecordException(
                line,
                "the header promises " + count + " values, but there are only " + found
                        + ". The file is cut short: get it again, or correct the header.");
    }

    static RecordException notANumber(int line, String found) {
        String shown = found.length() > 30 ? found.substring(0, 30) + "..." : found;
        return new RecordException(
                line,
                (found.isEmpty()
                                ? "a value is missing"
                                : "'" + shown.replaceAll("\\p{Cntrl}", "?") + "' is not a whole, finite number")
                        + ". Put a number in its place, or remove the row.");
    }

    private static boolean isGap(char c) {
        return c <= ' ' || c == '\u00A0';
    }

    private static int skipGap(String line, int from) {
        int at = from;
        while (at < line.length() && isGap(line.charAt(at))) {
            at++;
        }
        return at;
    }

    private static int fieldEnd(String line, int from) {
        int end = from + 1;
        while (end < line.length()
                && !isGap(line.charAt(end))
                && (!isSign(line.charAt(end)) || isExponent(line.charAt(end - 1)))) {
            end++;
        }
        return end;
    }
}
