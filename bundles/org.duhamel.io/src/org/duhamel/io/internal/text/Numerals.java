package org.duhamel.io.internal.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.numerics.Lists;

/** Single numbers as data files write them. */
public final class Numerals {
    /** A pattern for a number with a decimal point, as one group. */
    public static final String PATTERN = "([-+]?[\\d.]++(?:[EeDd][-+]?\\d++)?)";

    /** Stands for a cell of a sheet that has a formula and no value. */
    public static final String UNSAVED = "#FORMULA!";

    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();
    private static final long FULL = 100_000_000_000_000_000L;
    private static final int WIDEST = 64;
    private static final int LONGEST_SHOWN = 30;

    /** Powers of ten, each as a sum of two doubles. */
    private static final class Wide {
        static final double[] HIGH = new double[2 * WIDEST + 1];
        static final double[] LOW = new double[HIGH.length];

        static {
            for (int i = 0; i < HIGH.length; i++) {
                BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(i - WIDEST);
                HIGH[i] = power.doubleValue();
                LOW[i] = power.subtract(new BigDecimal(HIGH[i])).doubleValue();
            }
        }
    }

    private Numerals() {}

    static boolean isSign(char c) {
        return c == '-' || c == '+' || c == '−';
    }

    static boolean isExponent(char c) {
        return c == 'e' || c == 'E' || c == 'd' || c == 'D';
    }

    public static double parse(String text) {
        return parse(text.strip(), '.');
    }

    public static double parse(String text, char point) {
        return parse(text, 0, text.length(), point);
    }

    /**
     * The nearest double to the finite number that fills a stretch of text, or NaN. A typographic minus is understood,
     * and so are Fortran's D and its exponent of three digits without a letter.
     */
    public static double parse(String text, int from, int to, char point) {
        int at = from < to && isSign(text.charAt(from)) ? from + 1 : from;
        int start = at;
        int mark = -1;
        int dropped = 0;
        long digits = 0;
        for (; at < to; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9' && digits < FULL) {
                digits = 10 * digits + c - '0';
            } else if (c >= '0' && c <= '9') {
                dropped++;
            } else if (c == point && mark < 0) {
                mark = at;
            } else {
                break;
            }
        }
        boolean letter = at < to && isExponent(text.charAt(at));
        if (at - start == (mark < 0 ? 0 : 1)
                || at < to && !letter && (mark < 0 || to - at != 4 || !isSign(text.charAt(at)))
                || point == ',' && mark == at - 1) {
            return Double.NaN;
        }
        double exponent = at < to ? exponent(text, letter ? at + 1 : at, to) : 0;
        if (Double.isNaN(exponent)) {
            return Double.NaN;
        }
        double size = nearest(digits, exponent + dropped - (mark < 0 ? 0 : at - mark - 1), dropped > 0);
        if (Double.isNaN(size)) {
            size = Double.parseDouble(text.substring(start, at).replace(point, '.') + "e" + (int) exponent);
        }
        return Double.isInfinite(size) ? Double.NaN : start > from && text.charAt(from) != '+' ? -size : size;
    }

    /** The double nearest to digits · 10^power, or NaN where that takes more than twice the precision to tell. */
    private static double nearest(long digits, double power, boolean cut) {
        if (digits < 1L << 53 && Math.abs(power) < POWERS.length) {
            // Both factors are exact, so one rounding gives the nearest double (Clinger).
            return power < 0 ? digits / POWERS[(int) -power] : digits * POWERS[(int) power];
        }
        if (Math.abs(power) > WIDEST) {
            return Double.NaN;
        }
        double scale = Wide.HIGH[(int) power + WIDEST];
        double high = digits;
        double product = high * scale;
        double rest = Math.fma(high, scale, -product)
                + (digits - (long) high) * scale
                + high * Wide.LOW[(int) power + WIDEST];
        double doubt = 1e-28 * product;
        double below = product + (rest - doubt);
        return below == product + (rest + doubt + (cut ? scale : 0)) ? below : Double.NaN;
    }

    private static double exponent(String text, int from, int to) {
        int at = from < to && isSign(text.charAt(from)) ? from + 1 : from;
        int size = 0;
        for (int i = at; i < to; i++) {
            char c = text.charAt(i);
            if (c < '0' || c > '9') {
                return Double.NaN;
            }
            size = Math.min(10 * size + c - '0', 100_000_000);
        }
        return at == to ? Double.NaN : at > from && text.charAt(from) != '+' ? -size : size;
    }

    /** Half of the last digit of a number as it is printed. */
    public static double rounding(String number) {
        String[] parts = number.strip().split("[eEdD]", 2);
        int point = parts[0].indexOf('.');
        double exponent = parts.length > 1 ? parse(parts[1]) : 0;
        return 0.5 * Math.pow(10, exponent - (point < 0 ? 0 : parts[0].length() - point - 1));
    }

    /** Whether a number is whole and within a range. */
    public static boolean isWhole(double number, long least, long most) {
        return number >= least && number <= most && number == Math.rint(number);
    }

    /** Some text of a file, fit to stand in a message. */
    public static String quote(String found) {
        return "'"
                + (found.length() > LONGEST_SHOWN ? found.substring(0, LONGEST_SHOWN) + "..." : found)
                        .replaceAll("\\p{Cc}", "?")
                + "'";
    }

    /** The fault of a text where a number belongs, with its likely cause. */
    public static RecordException notANumber(int line, String found) {
        String start = found.substring(0, Math.min(found.length(), 100));
        String cause;
        if (found.isEmpty()) {
            return new RecordException(line, "a value is missing. Put a number in its place, or remove the row.");
        } else if (start.matches("\\([\\d.,]+\\)|[\\d.,]+-")) {
            cause = " has its sign in brackets or at its end. Save negative numbers with a leading minus.";
        } else if (start.matches("[-+−]?\\d[\\d.,'’\\h]*")) {
            cause =
                    " has a thousands separator, or the file mixes decimal points and commas. Save the numbers with one decimal mark and no grouping.";
        } else if (start.matches("[-+−]?[\\d.,]+\\h?[%\\p{L}&&[^eE]].*")) {
            cause =
                    " has a unit or other text beside its number. Leave the number alone, and put the unit in the header.";
        } else if (UNSAVED.equals(found)) {
            return new RecordException(
                    line, "the value of a formula was not saved. Open the file in a spreadsheet, and save it again.");
        } else {
            cause = " is not a finite number in plain digits. Put a number in its place, or remove the row.";
        }
        return new RecordException(line, quote(found) + cause);
    }

    /**
     * Refuses a last number that ends sooner than all before it. One that has lost its exponent would be far too large.
     *
     * @param last the last numbers of a text that has no line end after them
     * @param fixed whether the format has a fixed count of decimals, even without exponents
     */
    public static void requireWhole(List<String> last, boolean fixed, int line) throws RecordException {
        List<String> few = last.subList(Math.max(0, last.size() - 8), last.size());
        if (few.size() < 4
                || parse(few.getLast().replace(',', '.')) == 0
                || !(fixed && few.size() == 8) && few.getFirst().chars().noneMatch(c -> isExponent((char) c))) {
            return;
        }
        List<Integer> tails =
                Lists.map(few, number -> number.replaceFirst("^[^.,]*", "").length());
        if (tails.subList(0, few.size() - 1).stream().distinct().count() == 1 && tails.getLast() < tails.getFirst()) {
            throw cutWithin(few.getLast(), line);
        }
    }

    static RecordException cutWithin(String number, int line) {
        return new RecordException(
                line,
                "the file ends within the number " + quote(number)
                        + ". It is cut short: get it again, or end the line if the number is whole.");
    }
}
