package org.duhamel.mechanics.element;

import java.util.Arrays;
import java.util.List;
import org.duhamel.mechanics.Space;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.UnitSystem;

/**
 * A response of a part, as the user asks for it.
 *
 * @param word what follows the part's name and a dot
 * @param arguments the numbers in brackets after that word. A value that is no number stands as NaN.
 * @param units those of bare numbers
 * @param place where it is written
 */
public record ResponseRequest(String word, List<Quantity> arguments, UnitSystem units, Place place) {
    /** Its one argument, or NaN unless there is just one and it is a pure number. */
    public double number() {
        return arguments.size() == 1 && arguments.getFirst().isBare()
                ? arguments.getFirst().value()
                : Double.NaN;
    }

    /**
     * Its arguments as the x, y and z of a point, in SI.
     *
     * @throws ModelException unless they are one length for each axis of the model
     */
    public double[] point(Space space) {
        if (arguments.size() != space.axes()
                || !arguments.stream()
                        .allMatch(x -> Double.isFinite(x.value())
                                && (x.isBare() || x.dimension().equals(Dimension.LENGTH)))) {
            throw place.error(
                    Code.VALUE,
                    "'" + word + "' needs a point. Give " + Wording.count(space.axes(), "length") + " in brackets.");
        }
        return Arrays.copyOf(
                arguments.stream()
                        .mapToDouble(
                                x -> x.value() * (x.isBare() ? units.length().size() : 1))
                        .toArray(),
                3);
    }
}
