package org.duhamel.model.value;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.model.problem.Limits;

/** Reads a unit such as {@code kN*s/m}, {@code m/s²} or {@code kN*(s/m)^0.3}. */
final class UnitParser {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*|[%°]|1(?=/)");
    private static final Pattern EXPONENT = Pattern.compile("\\^([-−+]?\\d+(?:\\.\\d+)?)|(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)");

    private final String text;
    private final double gravity;
    private int at;

    private UnitParser(String text, double gravity) {
        this.text = text;
        this.gravity = gravity;
    }

    static Quantity parse(String text, double gravity) throws UnitException {
        UnitParser parser = new UnitParser(text, gravity);
        if (text.length() > Limits.NESTING) {
            throw new UnitException("This is too long for a unit. Write one such as kN/m.");
        }
        Quantity unit = parser.product();
        if (parser.at < text.length()) {
            throw parser.malformed();
        }
        return unit;
    }

    private Quantity product() throws UnitException {
        Quantity unit = factor();
        while (at < text.length() && "*·/".indexOf(text.charAt(at)) >= 0) {
            unit = text.charAt(at++) == '/' ? unit.over(factor()) : unit.times(factor());
        }
        return unit;
    }

    private Quantity factor() throws UnitException {
        Quantity unit;
        if (text.startsWith("(", at)) {
            at++;
            unit = product();
            if (!text.startsWith(")", at++)) {
                throw malformed();
            }
        } else {
            Matcher name = NAME.matcher(text).region(at, text.length());
            if (!name.lookingAt()) {
                throw malformed();
            }
            at = name.end();
            unit = "1".equals(name.group()) ? Quantity.ONE : UnitNames.find(name.group(), gravity);
        }
        Matcher exponent = EXPONENT.matcher(text).region(at, text.length());
        if (!exponent.lookingAt()) {
            return unit;
        }
        at = exponent.end();
        StringBuilder digits = new StringBuilder();
        for (char c : exponent.group(exponent.group(1) == null ? 2 : 1)
                .replace('−', '-')
                .toCharArray()) {
            digits.append(SUPERSCRIPTS.indexOf(c) < 0 ? c : "0123456789-".charAt(SUPERSCRIPTS.indexOf(c)));
        }
        return unit.power(Double.parseDouble(digits.toString()));
    }

    private UnitException malformed() {
        return new UnitException(
                "'" + text + "' is not a unit. Join units by * and /, with no spaces, as in kN*s/m^2.");
    }
}
