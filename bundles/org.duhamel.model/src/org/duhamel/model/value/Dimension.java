package org.duhamel.model.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.duhamel.model.problem.Wording;

/** The powers of force, length and time in a quantity. They may be fractions, as in a nonlinear dashpot's constant. */
public record Dimension(double force, double length, double time) {
    /** A pure number, or an angle. */
    public static final Dimension NONE = new Dimension(0, 0, 0);
    /** Force, in N. */
    public static final Dimension FORCE = new Dimension(1, 0, 0);
    /** Length, in m. */
    public static final Dimension LENGTH = new Dimension(0, 1, 0);
    /** Time, in s. */
    public static final Dimension TIME = new Dimension(0, 0, 1);
    /** One over time, as of a frequency. */
    public static final Dimension RATE = new Dimension(0, 0, -1);
    /** Mass, in kg. */
    public static final Dimension MASS = new Dimension(1, -1, 2);
    /** Length over time. */
    public static final Dimension VELOCITY = new Dimension(0, 1, -1);
    /** Velocity over time. */
    public static final Dimension ACCELERATION = new Dimension(0, 1, -2);
    /** Force times length. */
    public static final Dimension MOMENT = new Dimension(1, 1, 0);
    /** Force over length. */
    public static final Dimension STIFFNESS = new Dimension(1, -1, 0);
    /** Force over area. */
    public static final Dimension STRESS = new Dimension(1, -2, 0);

    private static final Map<String, Dimension> NAMED = Map.ofEntries(
            Map.entry("pure number", NONE),
            Map.entry("force", FORCE),
            Map.entry("length", LENGTH),
            Map.entry("time", TIME),
            Map.entry("rate", RATE),
            Map.entry("mass", MASS),
            Map.entry("velocity", VELOCITY),
            Map.entry("acceleration", ACCELERATION),
            Map.entry("moment", MOMENT),
            Map.entry("force per length", STIFFNESS),
            Map.entry("stress", STRESS),
            Map.entry("force per velocity", FORCE.over(VELOCITY)),
            Map.entry("area", LENGTH.power(2)),
            Map.entry("volume", LENGTH.power(3)),
            Map.entry("second moment of area", LENGTH.power(4)),
            Map.entry("density", MASS.over(LENGTH.power(3))),
            Map.entry("mass per length", MASS.over(LENGTH)),
            Map.entry("weight per volume", FORCE.over(LENGTH.power(3))),
            Map.entry("mass moment of inertia", MASS.times(LENGTH.power(2))),
            Map.entry("length per force", LENGTH.over(FORCE)));

    private static final Map<String, String> SHORTER = Map.ofEntries(
            Map.entry("N*s^2/m", "kg"),
            Map.entry("kN*s^2/m", "t"),
            Map.entry("N*s^2/mm", "t"),
            Map.entry("N*m*s^2", "kg*m^2"),
            Map.entry("kN*m*s^2", "t*m^2"),
            Map.entry("N/m^2", "Pa"),
            Map.entry("kN/m^2", "kPa"),
            Map.entry("N/mm^2", "MPa"),
            Map.entry("lbf/in^2", "psi"),
            Map.entry("kip/in^2", "ksi"));

    /** Powers are rounded, so that three cube roots of a length make a length. */
    public Dimension {
        force = tidy(force);
        length = tidy(length);
        time = tidy(time);
    }

    private static double tidy(double power) {
        return Math.rint(power * 7.56e8) / 7.56e8 + 0.0;
    }

    /** The dimension with a name such as "force" or "mass per length". */
    public static Optional<Dimension> named(String name) {
        return Optional.ofNullable(NAMED.get(name));
    }

    /** Whether all three powers are zero. */
    public boolean isNone() {
        return force == 0 && length == 0 && time == 0;
    }

    /** The dimension of a product. */
    public Dimension times(Dimension other) {
        return other.isNone() ? this : new Dimension(force + other.force, length + other.length, time + other.time);
    }

    /** The dimension of a quotient. */
    public Dimension over(Dimension other) {
        return other.isNone() ? this : times(other.power(-1));
    }

    /** The dimension of a power, or of a root. */
    public Dimension power(double exponent) {
        return isNone() ? this : new Dimension(force * exponent, length * exponent, time * exponent);
    }

    /** The dimension of a time derivative. */
    public Dimension differentiated(int order) {
        return times(RATE.power(order));
    }

    /** "a force", or "a quantity in N*s" where it has no name. */
    public String describe() {
        return NAMED.entrySet().stream()
                .filter(entry -> entry.getValue().equals(this))
                .map(Map.Entry::getKey)
                .map(name -> (name.startsWith("a") ? "an " : "a ") + name)
                .findAny()
                .orElseGet(() -> "a quantity in " + symbol("N", "m", ""));
    }

    /** The symbol of its unit, from those of force and length, after a leading factor such as "rad" or none. */
    String symbol(String forceUnit, String lengthUnit, String lead) {
        List<String> above = new ArrayList<>(lead.isEmpty() ? List.of() : List.of(lead));
        StringBuilder below = new StringBuilder();
        String[] names = {forceUnit, lengthUnit, "s"};
        double[] powers = {force, length, time};
        for (int i = 0; i < names.length; i++) {
            String factor = Math.abs(powers[i]) == 1 ? names[i] : names[i] + "^" + Wording.number(Math.abs(powers[i]));
            if (powers[i] > 0) {
                above.add(factor);
            } else if (powers[i] < 0) {
                below.append('/').append(factor);
            }
        }
        String symbol = (above.isEmpty() && !below.isEmpty() ? "1" : String.join("*", above)) + below;
        return SHORTER.getOrDefault(symbol, symbol);
    }
}
