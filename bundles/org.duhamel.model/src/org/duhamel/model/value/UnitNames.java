package org.duhamel.model.value;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Remedy;

/**
 * The names of units. They are kept here and not taken from a library, because {@code g} is the model's own gravity,
 * cycles must be told from radians, and ambiguous names must be refused.
 */
public final class UnitNames {
    public static final double STANDARD_GRAVITY = 9.80665;

    private static final double INCH = 0.0254;
    private static final double FOOT = 0.3048;
    private static final double POUND = 0.45359237;
    private static final double POUND_FORCE = POUND * STANDARD_GRAVITY;

    private static final Map<String, Quantity> UNITS = new LinkedHashMap<>();
    private static final Map<String, Quantity> PREFIXED = new HashMap<>();
    private static final Map<String, Double> PREFIXES = Map.ofEntries(
            Map.entry("T", 1e12),
            Map.entry("G", 1e9),
            Map.entry("M", 1e6),
            Map.entry("k", 1e3),
            Map.entry("h", 1e2),
            Map.entry("da", 1e1),
            Map.entry("d", 1e-1),
            Map.entry("c", 1e-2),
            Map.entry("m", 1e-3),
            Map.entry("u", 1e-6),
            Map.entry("µ", 1e-6),
            Map.entry("μ", 1e-6),
            Map.entry("n", 1e-9));
    private static final String EITHER_POUND = "may be a mass or a force. Write 'lbm' or 'lbf'.";
    private static final String ANY_TON =
            "has several meanings. Write 't' for 1000 kg, 'tf' for its weight, or use 'kip'.";
    private static final Map<String, String> REFUSED = Map.of(
            "lb", EITHER_POUND,
            "lbs", EITHER_POUND,
            "ton", ANY_TON,
            "tons", ANY_TON,
            "dB", "is no unit here. Give the slopes of a psd as bare numbers, as in 'db_per_octave = [3, 0, -3]'.",
            "mg", "may be milligrams or thousandths of gravity. Write it in 'kg' or in 'g'.");

    static {
        define(1, Dimension.LENGTH, "m");
        define(1, Dimension.TIME, "s");
        define(1, Dimension.FORCE, "N");
        define(1, Dimension.STRESS, "Pa");
        define(1, Dimension.MOMENT, "J", "Nm");
        define(1, Dimension.MOMENT.differentiated(1), "W");
        define(0.01, Dimension.ACCELERATION, "gal", "Gal");
        UNITS.put("Hz", new Quantity(1, Dimension.RATE, Turns.CYCLES));
        UNITS.put("rad", new Quantity(1, Dimension.NONE, Turns.RADIANS));
        UNITS.forEach((name, unit) ->
                PREFIXES.forEach((prefix, size) -> PREFIXED.put(prefix + name, unit.with(size * unit.value()))));
        for (String common : List.of("mm", "cm", "km", "ms", "kN", "MN", "kPa", "MPa", "GPa", "kHz", "mrad")) {
            UNITS.put(common, Objects.requireNonNull(PREFIXED.get(common)));
        }
        define(INCH, Dimension.LENGTH, "in", "inch");
        define(FOOT, Dimension.LENGTH, "ft");
        define(3 * FOOT, Dimension.LENGTH, "yd");
        define(INCH / 1000, Dimension.LENGTH, "mil");
        define(1, Dimension.TIME, "sec");
        define(60, Dimension.TIME, "min");
        define(3600, Dimension.TIME, "h");
        define(1, Dimension.MASS, "kg");
        define(1000, Dimension.MASS, "t", "tonne", "Mg");
        define(1e6, Dimension.MASS, "kt");
        define(POUND, Dimension.MASS, "lbm");
        define(POUND_FORCE / FOOT, Dimension.MASS, "slug");
        define(POUND_FORCE / INCH, Dimension.MASS, "slinch");
        define(POUND_FORCE, Dimension.FORCE, "lbf");
        define(1000 * POUND_FORCE, Dimension.FORCE, "kip", "kips");
        define(STANDARD_GRAVITY, Dimension.FORCE, "kgf");
        define(1000 * STANDARD_GRAVITY, Dimension.FORCE, "tf");
        define(POUND_FORCE / FOOT, Dimension.STIFFNESS, "plf");
        define(1000 * POUND_FORCE / FOOT, Dimension.STIFFNESS, "klf");
        define(POUND_FORCE / (INCH * INCH), Dimension.STRESS, "psi");
        define(1000 * POUND_FORCE / (INCH * INCH), Dimension.STRESS, "ksi");
        define(POUND_FORCE / (FOOT * FOOT), Dimension.STRESS, "psf");
        define(1000 * POUND_FORCE / (FOOT * FOOT), Dimension.STRESS, "ksf");
        define(1e5, Dimension.STRESS, "bar");
        define(5280 * FOOT / 3600, Dimension.VELOCITY, "mph");
        define(STANDARD_GRAVITY, Dimension.ACCELERATION, "g");
        define(0.01, Dimension.NONE, "%");
        UNITS.put("rpm", new Quantity(1.0 / 60, Dimension.RATE, Turns.CYCLES));
        UNITS.put("cycle", new Quantity(1, Dimension.NONE, Turns.CYCLES));
        UNITS.put("rev", new Quantity(1, Dimension.NONE, Turns.CYCLES));
        UNITS.put("deg", new Quantity(Math.PI / 180, Dimension.NONE, Turns.RADIANS));
        PREFIXED.put("°", new Quantity(Math.PI / 180, Dimension.NONE, Turns.RADIANS));
    }

    private UnitNames() {}

    private static void define(double size, Dimension dimension, String... names) {
        for (String name : names) {
            UNITS.put(name, new Quantity(size, dimension));
        }
    }

    /** The names worth offering. SI units take further prefixes. */
    public static Set<String> common() {
        return Collections.unmodifiableSet(UNITS.keySet());
    }

    static Quantity find(String name, double gravity) throws UnitException {
        Quantity unit = UNITS.containsKey(name) ? UNITS.get(name) : PREFIXED.get(name);
        if (unit != null) {
            return "g".equals(name) ? unit.with(gravity) : unit;
        }
        if (REFUSED.containsKey(name)) {
            throw new UnitException("'" + name + "' " + REFUSED.get(name), new Advice("", meanings(name)));
        }
        throw new UnitException(
                "'" + name + "' is not a unit. ",
                Advice.closest(name, UNITS.keySet(), "Use one such as m, mm, in, kg, kN, kip, s or Hz."));
    }

    /** A remedy for each meaning of an ambiguous name. */
    private static List<Remedy> meanings(String name) {
        return switch (name) {
            case "lb", "lbs" -> List.of(new Remedy.Replace(name, "lbm"), new Remedy.Replace(name, "lbf"));
            case "ton", "tons" -> List.of(new Remedy.Replace(name, "t"), new Remedy.Replace(name, "tf"));
            default -> List.of();
        };
    }
}
