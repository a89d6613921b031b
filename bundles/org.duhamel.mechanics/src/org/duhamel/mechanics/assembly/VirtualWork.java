package org.duhamel.mechanics.assembly;

import java.util.List;
import java.util.Optional;
import org.duhamel.numerics.SingularException;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.sparse.Ldl;

/**
 * Picks the virtual displacement by which the force in a rigid part is found.
 *
 * <p>Any motion of the coordinates may be added to one, and the force stays the same as long as they are in equilibrium
 * under K, C and M. Under modal or Rayleigh damping they are not, and the force would depend on which end of the part
 * happens to follow the other. The displacement that is orthogonal to all such motions through the mass does no work
 * against that damping, and so gives the force that a very stiff part would have.
 */
public final class VirtualWork {
    /** The share of the stiffness in the metric, which decides only where there is no mass. */
    private static final double STIFFNESS = 1e-6;

    private final Constraints constraints;
    private final SparseMatrix metric;
    private final Optional<Ldl> factor;

    VirtualWork(SparseMatrix stiffness, SparseMatrix damping, SparseMatrix mass, Constraints constraints) {
        this.constraints = constraints;
        SparseMatrix sum = mass;
        double heaviest = Vectors.maxAbs(mass.diagonal());
        for (SparseMatrix matrix : List.of(stiffness, damping)) {
            double largest = Vectors.maxAbs(matrix.diagonal());
            sum = largest > 0 ? sum.plus(STIFFNESS * heaviest / largest, matrix) : sum;
        }
        metric = sum;
        factor = heaviest > 0 ? factored(constraints.reduce(metric)) : Optional.empty();
    }

    /** Empty for a mechanism without mass, which every analysis refuses in its own words. */
    private static Optional<Ldl> factored(SparseMatrix matrix) {
        try {
            return Optional.of(Ldl.positive(matrix));
        } catch (SingularException _) {
            return Optional.empty();
        }
    }

    /** What to take from a displacement of degrees of freedom that are not supports. */
    public SparseVector surplus(SparseVector moved) {
        return factor.map(ldl -> ldl.solve(
                        constraints.reduce(metric.transposeTimes(moved)).toDense(constraints.size())))
                .map(constraints::expand)
                .map(SparseVector::of)
                .orElse(SparseVector.ZERO);
    }
}
