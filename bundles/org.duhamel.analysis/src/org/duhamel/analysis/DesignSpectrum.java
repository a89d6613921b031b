package org.duhamel.analysis;

import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Dimension;

/**
 * A curve that serves as a spectrum of pseudo-acceleration.
 *
 * @param scale the size in SI of one unit of its values
 */
public record DesignSpectrum(Curve curve, double scale) {

    /** @param arguments whose key {@code curve} names it */
    public static DesignSpectrum of(Curve curve, Arguments arguments) {
        Argument key = arguments.get("curve");
        if (curve.use() == Curve.Use.DENSITY) {
            throw key.error(
                    Code.KIND,
                    "'" + curve.name()
                            + "' is a spectral density, and a response spectrum is needed here. Name a table, asce7 or ec8 curve, or use a random analysis.");
        }
        if (!curve.dimension().isNone() && !curve.dimension().equals(Dimension.ACCELERATION)) {
            throw key.error(
                    Code.DIMENSION,
                    "A spectrum of acceleration is needed here, but '" + curve.name() + "' gives "
                            + curve.dimension().describe()
                            + ". Give its values as pseudo-accelerations, such as 0.5 g.");
        }
        if (curve.dimension().isNone()) {
            arguments
                    .problems()
                    .note(
                            arguments.place(),
                            Code.UNIT,
                            "The values of '" + curve.name() + "' have no unit, so they are read in "
                                    + arguments
                                            .units()
                                            .unit(Dimension.ACCELERATION)
                                            .symbol()
                                    + ". If they are in g, multiply the list by 1 g.");
        }
        return new DesignSpectrum(
                curve, curve.dimension().isNone() ? arguments.units().size(Dimension.ACCELERATION) : 1);
    }

    /** In SI, or NaN outside the curve. */
    public double at(double frequency, double dampingRatio) {
        return curve.covers(frequency) ? scale * curve.at(frequency, dampingRatio) : Double.NaN;
    }
}
