package org.duhamel.model.value;

/** A number in SI. One without a dimension is bare, and takes the model's units where a key needs some. */
public record Quantity(double value, Dimension dimension, Turns turns) implements Value {
    /** A bare zero, which agrees with any dimension. */
    public static final Quantity ZERO = of(0);
    /** A bare one. */
    public static final Quantity ONE = of(1);

    /** A quantity that counts neither cycles nor radians. */
    public Quantity(double value, Dimension dimension) {
        this(value, dimension, Turns.NONE);
    }

    /** A bare number. */
    public static Quantity of(double value) {
        return new Quantity(value, Dimension.NONE);
    }

    /** Whether it has no dimension. */
    public boolean isBare() {
        return dimension.isNone();
    }

    /** Another value of the same kind. */
    public Quantity with(double other) {
        return new Quantity(other, dimension, turns);
    }

    /** The product. */
    public Quantity times(Quantity other) {
        return new Quantity(value * other.value, dimension.times(other.dimension), turns.times(other.turns));
    }

    /** The quotient. */
    public Quantity over(Quantity other) {
        return new Quantity(value / other.value, dimension.over(other.dimension), turns.times(other.turns.power(-1)));
    }

    /** A power, or a root. */
    public Quantity power(double exponent) {
        return new Quantity(
                exponent == 0.5 ? Math.sqrt(value) : Math.pow(value, exponent),
                dimension.power(exponent),
                turns.power(exponent));
    }

    /** Whether the two can be added or compared. A bare zero goes with anything. */
    public boolean agreesWith(Quantity other) {
        return dimension.equals(other.dimension) || isBareZero() || other.isBareZero();
    }

    /** The sum with a quantity that agrees. */
    public Quantity plus(Quantity other) {
        if (isBareZero() || other.isBareZero()) {
            return isBareZero() ? other : this;
        }
        return new Quantity(value + other.value, dimension, turns.plus(other.turns));
    }

    private boolean isBareZero() {
        return value == 0 && isBare();
    }

    /** Its dimension in words, such as "a force". */
    @Override
    public String describe() {
        return dimension.describe();
    }
}
