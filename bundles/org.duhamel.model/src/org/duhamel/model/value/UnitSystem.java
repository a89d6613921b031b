package org.duhamel.model.value;

/** A model's units of force and length, and its gravity in m/s². Time is in seconds. */
public record UnitSystem(Unit force, Unit length, double gravity) {
    /** Newtons and metres, with standard gravity. */
    public static final UnitSystem SI = new UnitSystem(new Unit("N", 1), new Unit("m", 1), UnitNames.STANDARD_GRAVITY);

    /** One of the unit that a text names. */
    public Quantity parse(String unit) throws UnitException {
        return UnitParser.parse(unit, gravity);
    }

    /** The size in SI of the model's unit of a dimension. */
    public double size(Dimension dimension) {
        return Math.pow(force.size(), dimension.force()) * Math.pow(length.size(), dimension.length());
    }

    /** The size in SI of a modal coordinate whose shape has unit modal mass in the model's units. */
    public double modalScale() {
        return Math.sqrt(size(Dimension.MASS)) * length.size();
    }

    /** The model's unit of a dimension. */
    public Unit unit(Dimension dimension) {
        return unit(dimension, "");
    }

    /** The model's unit of a dimension that counts radians, as a rotation and its rates do. */
    public Unit angular(Dimension dimension) {
        return unit(dimension, "rad");
    }

    private Unit unit(Dimension dimension, String lead) {
        return new Unit(dimension.symbol(force.symbol(), length.symbol(), lead), size(dimension));
    }
}
