package org.duhamel.io.internal.text;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The number that follows a key in a line of a header, with its unit, as in "dt (s) = 1/200" or "rate: 25 600 Hz".
 *
 * @param value NaN where the statement is not understood whole, so that no part of it may be used
 * @param rounding half of its last printed digit
 * @param unit as it is spelled, or empty
 * @param end where the number and its unit end in the line
 */
public record StatedNumber(double value, double rounding, String unit, int end) {
    private static final String GROUPING = "[ '’\\u00A0\\u2009\\u202F]";
    private static final Pattern LEAD = Pattern.compile(
            "(?:\\s*[(\\[](?:in )?([^()\\[\\]]{1,20})[)\\]]|(?: in |_)([^\\s:=,;\"]+))?([\\s:=,;\"]*+)");
    private static final String DECIMAL = "(?:\\d*+[.§]\\d++|\\d++\\.?+)(?:[eEdD][-+]?\\d{1,3})?";
    private static final String NUMBER = "([-+−]?(?:[1-9]\\d{0,2}(?:" + GROUPING + "\\d{3})++(?=\\h*\\p{L}|\\h*$)|"
            + DECIMAL + "))(?:\\s*/\\s*(" + DECIMAL + "))?";
    private static final Pattern WITH_COMMAS = Pattern.compile(NUMBER.replace("§", ","));
    private static final Pattern WITHOUT_COMMAS = Pattern.compile(NUMBER.replace("§", ""));
    private static final Pattern WORD = Pattern.compile(
            "(?iu)([\\s,;\"]*+)[(\\[]?((?:samples|points|pts) per sec(?:ond)?|1/s|[\\p{L}%][\\p{L}\\d/^²*']*+)[)\\]]?");
    private static final Pattern NEXT_KEY =
            Pattern.compile("(?i)[\\p{L}. ]*[:=]| *(at|and|with|for|from|each|per channel)\\b");
    private static final Pattern ARITHMETIC = Pattern.compile("(?i)\\s*([+*/^×·~x:]|-(?=\\s*[\\d.])|to\\b)\\s*[\\d.(]");
    private static final Pattern MORE_DIGITS = Pattern.compile("(\\s*|[.,;])\\.?\\d");

    /**
     * @param from where the key ends
     * @param point the decimal mark of the file's data
     * @param isUnit which words may be its unit
     * @return none where no number follows
     */
    public static Optional<StatedNumber> after(String line, int from, char point, Predicate<String> isUnit) {
        Matcher lead = at(LEAD, line, from);
        lead.lookingAt();
        // Where a comma parts the key from the number, it is no decimal mark.
        Matcher number = at(lead.group(3).matches(".*,\\s*") ? WITHOUT_COMMAS : WITH_COMMAS, line, lead.end());
        if (!number.lookingAt()) {
            return Optional.empty();
        }
        String digits = number.group(1);
        String divisor = Objects.requireNonNullElse(number.group(2), "1");
        String unit = Objects.requireNonNullElse(lead.group(1), Objects.requireNonNullElse(lead.group(2), ""));
        boolean whole = !mayGroupThousands(digits, point)
                && !mayGroupThousands(divisor, point)
                && (unit.isEmpty() || isUnit.test(unit));
        // A number may be repeated for each column.
        Matcher repeats = at(
                Pattern.compile("(?:[\\s,;\"]++" + Pattern.quote(number.group()) + "(?![\\d.]))*+"),
                line,
                number.end());
        int end = repeats.lookingAt() ? repeats.end() : number.end();
        Matcher word = at(WORD, line, end);
        boolean hasWord = word.lookingAt();
        if (hasWord && isUnit.test(word.group(2)) && !line.substring(word.end()).matches("\\s*[:=].*")) {
            whole &= unit.isEmpty() || UnitSpelling.of(unit).equals(UnitSpelling.of(word.group(2)));
            unit = word.group(2);
            end = word.end();
        } else {
            whole &= !at(MORE_DIGITS, line, end).lookingAt()
                    && !(hasWord
                            && word.group(1).length() < 2
                            && word.group(1).isBlank()
                            && !at(NEXT_KEY, line, end).lookingAt());
        }
        whole &= !at(ARITHMETIC, line, end).lookingAt();
        double value = whole ? parse(digits) / parse(divisor) : Double.NaN;
        double rounding = number.group(2) == null ? Numerals.rounding(digits.replace(',', '.')) : 0;
        return Optional.of(new StatedNumber(value, rounding, unit, end));
    }

    private static Matcher at(Pattern pattern, String line, int from) {
        return pattern.matcher(line).region(from, line.length());
    }

    /**
     * "25,600" is 25.6 or 25600, and so is "25.600" in a file of decimal commas. "100 100" may be a value for each
     * column.
     */
    private static boolean mayGroupThousands(String digits, char point) {
        return digits.matches("[1-9]\\d{0,2}" + (point == ',' ? "[.,]" : ",") + "\\d{3}")
                || digits.matches("(\\d{3})( \\1)+");
    }

    private static double parse(String digits) {
        return Numerals.parse(digits.replaceAll(GROUPING, "").replace(',', '.'));
    }

    /** Whether the statement is understood whole. */
    public boolean isWhole() {
        return Double.isFinite(value);
    }
}
