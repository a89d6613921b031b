package org.duhamel.model.value;

import java.util.Map;
import java.util.Optional;

/** The powers of force, length and time in a quantity. They may be fractions, as in a nonlinear dashpot's constant. */
public record Dimension(double force, double length, double time) {
    public static final Dimension NONE = new Dimension(0, 0, 0);
    public static final Dimension FORCE = new Dimension(1, 0, 0);
    public static final Dimension LENGTH = new Dimension(0, 1, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1);
    public static final Dimension RATE = new Dimension(0, 0, -1);
    public static final Dimension MASS = new Dimension(1, -1, 2);
    public static final Dimension VELOCITY = new Dimension(0, 1, -1);
    public static final Dimension ACCELERATION = new Dimension(0, 1, -2);
    public static final Dimension MOMENT = new Dimension(1, 1, 0);
    public static final Dimension STIFFNESS = new Dimension(1, -1, 0);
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

    public boolean isNone() {
        return force == 0 && length == 0 && time == 0;
    }

    public Dimension times(Dimension other) {
        return other.isNone() ? this : new Dimension(force + other.force, length + other.length, time + other.time);
    }

    public Dimension over(Dimension other) {
        return other.isNone() ? this : times(other.power(-1));
    }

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
                .orElseGet(() -> "a quantity in " + UnitSystem.SI.unit(this).symbol());
    }
}
