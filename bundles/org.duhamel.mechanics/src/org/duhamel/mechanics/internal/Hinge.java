package org.duhamel.mechanics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.duhamel.model.problem.Code;
import org.duhamel.numerics.Dense;
import org.duhamel.numerics.Eigenpairs;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/**
 * A joint in space at which members are released. A turn that nothing touches is dropped as a global degree of freedom
 * would be, also where its axis is oblique, so that the model's orientation does not matter.
 */
final class Hinge {
    private final Joint joint;
    private final int firstChannel;
    private final List<SparseVector> idle = new ArrayList<>();

    Hinge(Joint joint, int firstChannel) {
        this.joint = joint;
        this.firstChannel = firstChannel;
    }

    void holdIdleTurns(List<SparseMatrix> matrices, Structure structure, Assembly assembly) {
        int[] turns = joint.dofs()
                .skip(3)
                .filter(dof -> assembly.touched().get(dof) && !structure.isFixed(dof))
                .toArray();
        Matrix resistance = new Matrix(turns.length, turns.length);
        for (SparseMatrix matrix : matrices) {
            Matrix block = Matrix.of(turns.length, turns.length, (i, j) -> matrix.get(turns[i], turns[j]));
            resistance = resistance.plus(1 / Math.max(Vectors.maxAbs(block.data()), Double.MIN_NORMAL), block);
        }
        Eigenpairs axes = Dense.eigen(resistance);
        for (int k = 0; k < axes.count() && axes.values()[k] < 1e-14; k++) {
            SparseVector turn = SparseVector.ZERO;
            for (int i = 0; i < turns.length; i++) {
                turn = turn.plus(axes.vectors().get(i, k), SparseVector.of(turns[i], 1));
            }
            if (assembly.constraints().stream()
                    .noneMatch(c -> c.flexibility() == 0
                            && !idle.contains(c.row())
                            && Arrays.stream(turns).anyMatch(dof -> c.row().get(dof) != 0))) {
                idle.add(turn);
                assembly.constraints()
                        .add(new Constraint(turn, assembly.layout().partChannel(firstChannel + k), 0));
            }
        }
    }

    void requireResisted(SparseVector pattern) {
        double moment =
                Vectors.maxAbs(joint.dofs().skip(3).mapToDouble(pattern::get).toArray());
        if (idle.stream().anyMatch(turn -> Math.abs(turn.dot(pattern)) > 1e-9 * moment)) {
            throw joint.place()
                    .error(
                            Code.MECHANISM,
                            "A moment turns '" + joint.name()
                                    + "' about an axis in which all its members are released. Remove a release, or the moment.");
        }
    }
}
