package org.duhamel.numerics.history;

import java.util.List;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Vectors;

/**
 * A linear system in diagonal form: żₖ = λₖ·zₖ + Σₛ bₖₛ·fₛ(t), with outputs y = Re Σₖ cₖ·zₖ + Σₛ dₛ·fₛ(t).
 *
 * @param roots λ, one column
 * @param start z at time zero, one column
 * @param inputs the functions f
 * @param drive b, a column per input
 * @param view c, a column per output
 * @param direct d, a row per input and a column per output
 */
public record PoleSystem(
        ComplexMatrix roots,
        ComplexMatrix start,
        List<Waveform> inputs,
        ComplexMatrix drive,
        ComplexMatrix view,
        Matrix direct) {
    int size() {
        return roots.real().rows();
    }

    int outputs() {
        return direct.columns();
    }

    /** One output from the coordinates z and the values of the inputs. */
    double output(int output, double[] real, double[] imaginary, double[] values) {
        int size = real.length;
        return Vectors.dot(view.real().data(), output * size, real, 0, size)
                - Vectors.dot(view.imaginary().data(), output * size, imaginary, 0, size)
                + Vectors.dot(direct.data(), output * values.length, values, 0, values.length);
    }
}
