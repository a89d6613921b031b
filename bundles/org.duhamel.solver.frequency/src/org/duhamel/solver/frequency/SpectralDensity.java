package org.duhamel.solver.frequency;

import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.Curve;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Dimension;
import org.hipparchus.complex.Complex;

/**
 * A curve that serves as a spectral density.
 *
 * @param process the dimension of the process whose density it is
 */
record SpectralDensity(Curve curve, Dimension process) {
    static SpectralDensity of(AnalysisContext context) {
        Curve curve = context.curve("curve");
        if (curve.use() != Curve.Use.DENSITY && curve.use() != Curve.Use.ANY || Double.isInfinite(curve.highest())) {
            Argument key = context.arguments().get("curve");
            throw key.error(
                    Code.KIND,
                    "'" + curve.name()
                            + "' is a response spectrum, and a spectral density is needed here. Name a curve of the kind psd.");
        }
        Dimension given = curve.dimension();
        Dimension square = given.isNone() ? Dimension.NONE : given.times(Dimension.RATE);
        return new SpectralDensity(curve, square.power(0.5));
    }

    static double square(Complex value) {
        return value.getReal() * value.getReal() + value.getImaginary() * value.getImaginary();
    }
}
