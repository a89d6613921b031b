package org.duhamel.numerics.history;

import java.util.List;
import java.util.stream.Stream;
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
    /** A system without poles or inputs, whose outputs are all zero. */
    public static PoleSystem still(int outputs) {
        ComplexMatrix none = new ComplexMatrix(0, 1);
        return new PoleSystem(
                none, none, List.of(), new ComplexMatrix(0, 0), new ComplexMatrix(0, outputs), new Matrix(0, outputs));
    }

    /** The same system from another state. */
    PoleSystem startedAt(ComplexMatrix state) {
        return new PoleSystem(roots, state, inputs, drive, view, direct);
    }

    /** The same system with only some of its outputs. */
    public PoleSystem seenBy(int[] outputs) {
        return new PoleSystem(
                roots,
                start,
                inputs,
                drive,
                new ComplexMatrix(
                        view.real().selectColumns(outputs), view.imaginary().selectColumns(outputs)),
                direct.selectColumns(outputs));
    }

    /**
     * The same system with further functions added to its outputs.
     *
     * @param factors a row per function and a column per output
     */
    public PoleSystem plus(List<Waveform> functions, Matrix factors) {
        Matrix idle = new Matrix(size(), functions.size());
        return new PoleSystem(
                roots,
                start,
                Stream.concat(inputs.stream(), functions.stream()).toList(),
                new ComplexMatrix(drive.real().beside(idle), drive.imaginary().beside(idle)),
                view,
                direct.transpose().beside(factors.transpose()).transpose());
    }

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
