package org.duhamel.io.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.UnitException;
import org.duhamel.model.value.UnitSystem;

/** Turns units as data files spell them into the language's notation. */
final class UnitSpelling {
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("g", "g"),
            Map.entry("g's", "g"),
            Map.entry("gs", "g"),
            Map.entry("%g", "%*g"),
            Map.entry("gal", "gal"),
            Map.entry("gals", "gal"),
            Map.entry("seconds", "s"),
            Map.entry("second", "s"),
            Map.entry("secs", "s"),
            Map.entry("sec", "s"),
            Map.entry("msec", "ms"),
            Map.entry("milliseconds", "ms"),
            Map.entry("inches", "in"),
            Map.entry("kn", "kN"));

    private UnitSpelling() {}

    /** The unit that a text spells, if it spells one. */
    static Optional<String> of(String spelled) {
        String text = spelled.strip()
                .replaceAll("\\s*/\\s*", "/")
                .replace("**", "^")
                .replaceAll("(?i)\\bsec(?=\\d|\\b)", "s")
                .replaceAll("[ .*·]s\\^?-(\\d)", "/s^$1")
                .replaceAll("^(c?m)s\\^?-(\\d)", "$1/s^$2")
                .replace(" s⁻²", "/s^2")
                .replaceAll("(?i)/s2\\b", "/s^2");
        String lower = text.toLowerCase(Locale.ROOT);
        // Old files shout, and there MM is no megametre.
        boolean shouted = text.matches("(?i)(mm|cm|m|in|ft|s|ms)(/.*)?") && !text.matches("M[ms].*");
        return Stream.of(WORDS.getOrDefault(lower, shouted ? lower : text))
                .filter(unit -> dimension(unit).isPresent())
                .findAny();
    }

    static Optional<Dimension> dimension(String unit) {
        return quantity(unit).map(Quantity::dimension);
    }

    static Optional<Quantity> quantity(String unit) {
        try {
            return Optional.of(UnitSystem.SI.parse(unit));
        } catch (UnitException _) {
            return Optional.empty();
        }
    }
}
