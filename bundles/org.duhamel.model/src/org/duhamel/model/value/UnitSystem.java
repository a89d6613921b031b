package org.duhamel.model.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.duhamel.model.problem.Wording;

/** A model's units of force and length, and its gravity in m/s². Time is in seconds. */
public record UnitSystem(Unit force, Unit length, double gravity) {
    public static final UnitSystem SI = new UnitSystem(new Unit("N", 1), new Unit("m", 1), UnitNames.STANDARD_GRAVITY);

    private static final Map<String, String> SHORTER = Map.of(
            "N*s^2/m",
            "kg",
            "kN*s^2/m",
            "t",
            "N*s^2/mm",
            "t",
            "N*m*s^2",
            "kg*m^2",
            "kN*m*s^2",
            "t*m^2",
            "N/m^2",
            "Pa",
            "kN/m^2",
            "kPa",
            "N/mm^2",
            "MPa",
            "lbf/in^2",
            "psi",
            "kip/in^2",
            "ksi");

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
        List<String> above = new ArrayList<>(lead.isEmpty() ? List.of() : List.of(lead));
        StringBuilder below = new StringBuilder();
        String[] names = {force.symbol(), length.symbol(), "s"};
        double[] powers = {dimension.force(), dimension.length(), dimension.time()};
        for (int i = 0; i < names.length; i++) {
            String factor = Math.abs(powers[i]) == 1 ? names[i] : names[i] + "^" + Wording.number(Math.abs(powers[i]));
            if (powers[i] > 0) {
                above.add(factor);
            } else if (powers[i] < 0) {
                below.append('/').append(factor);
            }
        }
        String symbol = (above.isEmpty() && !below.isEmpty() ? "1" : String.join("*", above)) + below;
        return new Unit(SHORTER.getOrDefault(symbol, symbol), size(dimension));
    }
}
