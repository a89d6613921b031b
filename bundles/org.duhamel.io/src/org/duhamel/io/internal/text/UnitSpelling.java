package org.duhamel.io.internal.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.duhamel.analysis.record.Reading;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.UnitException;
import org.duhamel.model.value.UnitSystem;

/** Turns units as data files spell them into the language's notation. */
public final class UnitSpelling {
    private static final int LONGEST = 40;
    private static final Map<String, String> WORDS = words(
            "g: g g's gs gn",
            "0.01 g: %g",
            "0.001 g: milli-g millig",
            "1e-6 g: µg μg ug micro-g microg",
            "gal: gal gals",
            "s: s sek seconds second secs с",
            "ms: ms msec msecs milliseconds millis мс",
            "us: usec microseconds micros",
            "ns: nsec nanoseconds nanos",
            "in: inches",
            "cm/s^2: cms/s/s",
            "kN: kn",
            "N: n newton newtons",
            "Pa: pa",
            "kPa: kpa",
            "lbf: lbf",
            "kip: kip kips",
            "psi: psi",
            "ksi: ksi",
            "m/s^2: м/с2 м/с^2",
            "cm/s^2: см/с2 см/с^2");
    private static final Pattern ACCELERATION =
            Pattern.compile("(?i)\\b(acc|accel\\w*|acc[ée]l[ée]ration|beschleunigung|aceleraci[oó]n)(\\b|_)");
    private static final Pattern VELOCITY = Pattern.compile("(?i)\\b(vel|veloc\\w*)(\\b|_)");
    private static final Pattern DISPLACEMENT = Pattern.compile("(?i)\\b(disp|displ\\w*)(\\b|_)");

    private UnitSpelling() {}

    private static Map<String, String> words(String... entries) {
        Map<String, String> words = new HashMap<>();
        for (String entry : entries) {
            String[] parts = entry.split(": ");
            Stream.of(parts[1].split(" ")).forEach(word -> words.put(word, parts[0]));
        }
        return words;
    }

    /** The unit that a text spells, if it spells one. */
    public static Optional<String> of(String spelled) {
        if (spelled.length() > LONGEST || spelled.isBlank()) {
            return Optional.empty();
        }
        String text = Normalizer.normalize(spelled, Normalizer.Form.NFKC)
                .strip()
                .replace('−', '-')
                .replaceAll("\\s*/\\s*", "/")
                .replace("**", "^")
                .replaceAll("(?i)\\bsec(?=\\d|\\b)", "s")
                .replaceAll("(?i)(?<=[mnt])[ .*·]?s\\^?-(\\d)", "/s^$1")
                .replaceAll("(?i)/s[2s]\\b", "/s^2");
        String lower = text.toLowerCase(Locale.ROOT);
        // Old files shout, and there MM is no megametre.
        boolean shouted = text.matches("(?i)(mm|cm|m|in|ft|rad|deg)(/.*)?");
        String unit = WORDS.getOrDefault(lower, "MPA".equals(text) ? "MPa" : shouted ? lower : text);
        return Optional.of(unit)
                .filter(_ -> !text.matches("[-+]?[\\d.].*") && quantity(unit).isPresent());
    }

    /** The same for a quantity with a name, which settles what mg means and rules out a unit of another dimension. */
    public static Optional<String> of(String spelled, String name) {
        Set<Dimension> named = new HashSet<>();
        Map.of(ACCELERATION, Dimension.ACCELERATION, VELOCITY, Dimension.VELOCITY, DISPLACEMENT, Dimension.LENGTH)
                .forEach((pattern, dimension) -> {
                    if (pattern.matcher(name).find()) {
                        named.add(dimension);
                    }
                });
        if (named.contains(Dimension.ACCELERATION) && "mg".equalsIgnoreCase(spelled.strip())) {
            return Optional.of("0.001 g");
        }
        return of(spelled)
                .filter(unit -> named.isEmpty()
                        || unit.matches("(rad|deg).*")
                        || dimension(unit).filter(named::contains).isPresent());
    }

    public static Optional<Dimension> dimension(String unit) {
        return quantity(unit).map(Quantity::dimension);
    }

    public static Optional<Quantity> quantity(String unit) {
        try {
            return Optional.of(Reading.amount(unit, UnitSystem.SI));
        } catch (UnitException _) {
            return Optional.empty();
        }
    }

    /** The size in SI of a unit in the language's notation, or NaN. */
    public static double size(String unit) {
        return quantity(unit).map(Quantity::value).orElse(Double.NaN);
    }

    /** The seconds in a unit of time, however it is spelled. */
    public static OptionalDouble seconds(String spelled) {
        return of(spelled)
                .flatMap(UnitSpelling::quantity)
                .filter(unit -> unit.dimension().equals(Dimension.TIME))
                .stream()
                .mapToDouble(Quantity::value)
                .findAny();
    }
}
