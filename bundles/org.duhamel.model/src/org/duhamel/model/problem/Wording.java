package org.duhamel.model.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Pieces of messages. */
public final class Wording {
    private static final int LONGEST_LIST = 16;

    private Wording() {}

    /** A number to six digits, with no trailing zeros. */
    public static String number(double value) {
        return number(value, 6);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "infinity" : "-infinity";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return value == 0 || exponent >= -4 && exponent < Math.max(digits, 7)
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** A fraction as a percentage of two digits, such as "1.5%". */
    public static String percent(double fraction) {
        return number(100 * fraction, 2) + "%";
    }

    /** "1 mode", "12,000 modes". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** "a, b or c". */
    public static String either(Collection<String> words) {
        return join(words, " or ");
    }

    /** "a, b and c". */
    public static String all(Collection<String> words) {
        return join(words, " and ");
    }

    private static String join(Collection<String> words, String last) {
        List<String> shown = new ArrayList<>(words.stream().limit(LONGEST_LIST).toList());
        if (words.size() > LONGEST_LIST) {
            shown.add(words.size() - LONGEST_LIST + " more");
        }
        return shown.size() < 2
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, shown.size() - 1)) + last + shown.getLast();
    }

    /** The known word that a mistyped one is most like, if any is close. */
    public static Optional<String> closest(String typed, Collection<String> known) {
        String lower = typed.toLowerCase(Locale.ROOT);
        ToIntFunction<String> distance = word -> distance(lower, word.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(word -> !word.equals(typed)
                        && Math.abs(word.length() - typed.length()) <= 2
                        && distance.applyAsInt(word) <= Math.min(2, typed.length() / 3))
                .min(Comparator.comparingInt(distance).thenComparing(Comparator.naturalOrder()));
    }

    /** The edits that turn one word into another, a swap of neighbours counting as one. */
    private static int distance(String a, String b) {
        if (a.length() > 100) {
            return a.equals(b) ? 0 : a.length();
        }
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                edits[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                Math.min(edits[i - 1][j], edits[i][j - 1]) + 1,
                                edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
