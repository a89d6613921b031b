package org.duhamel.solver.history;

import java.util.List;
import org.duhamel.mechanics.Excitation;
import org.duhamel.mechanics.Magnitudes;
import org.duhamel.mechanics.Response;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/**
 * An output in the coordinates of a basis.
 *
 * @param motion what it takes from their displacements, velocities and accelerations
 * @param direct what it takes straight from each excitation (the row), from its rate and from its second derivative
 */
record ModalOutput(double[][] motion, Matrix direct) {
    /** @param remainders for each excitation, the deflection that follows it statically */
    static ModalOutput of(Response response, List<Excitation> excitations, Matrix shapes, Matrix remainders) {
        double[][] motion = new double[3][];
        Matrix direct = new Matrix(excitations.size(), 3);
        for (int order = 0; order < 3; order++) {
            motion[order] = response.motion(order).times(shapes);
            double[] following = response.motion(order).times(remainders);
            direct.setColumn(
                    order, order == 0 ? following : withoutRounding(following, response.motion(order), remainders));
        }
        for (int e = 0; e < excitations.size(); e++) {
            direct.add(e, 0, response.direct(excitations.get(e)));
        }
        return new ModalOutput(motion, direct);
    }

    /** A dashpot whose ends follow a load together takes nothing from its rate. Rounding is no impulse. */
    private static double[] withoutRounding(double[] sums, SparseVector row, Matrix remainders) {
        return Vectors.of(
                sums.length,
                e -> Magnitudes.denoised(
                        sums[e],
                        Vectors.maxAbs(Vectors.of(row.count(), k -> row.value(k) * remainders.get(row.index(k), e)))));
    }
}
