package org.duhamel.solver.spectrum;

import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.Curve;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Dimension;

/**
 * A curve that serves as a spectrum of pseudo-acceleration.
 *
 * @param scale the size in SI of one unit of its values
 */
record DesignSpectrum(Curve curve, double scale) {
    static DesignSpectrum of(AnalysisContext context) {
        Curve curve = context.curve("curve");
        Argument key = context.arguments().get("curve");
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
            context.note(
                    Code.UNIT,
                    "The values of '" + curve.name() + "' have no unit, so they are read in "
                            + context.units().unit(Dimension.ACCELERATION).symbol()
                            + ". If they are in g, multiply the list by 1 g.");
        }
        return new DesignSpectrum(
                curve, curve.dimension().isNone() ? context.units().size(Dimension.ACCELERATION) : 1);
    }

    /** In SI, or NaN outside the curve. */
    double at(double frequency, double dampingRatio) {
        return curve.covers(frequency) ? scale * curve.at(frequency, dampingRatio) : Double.NaN;
    }
}
