package org.duhamel.solver.spectrum;

import java.util.Arrays;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Memory;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** The discrete Fourier transform, without any scaling. */
final class FourierSums {
    private FourierSums() {}

    /** The real and the imaginary parts of the sums of x·e^(−iωt), for values padded with zeros to a power of two. */
    static double[][] of(double[] values, int length) {
        Memory.require(8.0 * length, "A Fourier transform of " + Wording.count(length, "point"), "Trim the signal.");
        double[][] parts = {Arrays.copyOf(values, length), new double[length]};
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        return parts;
    }
}
