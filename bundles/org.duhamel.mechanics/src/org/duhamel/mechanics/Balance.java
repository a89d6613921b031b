package org.duhamel.mechanics;

import java.util.List;
import org.duhamel.mechanics.assembly.AssembledMatrices;
import org.duhamel.mechanics.assembly.LostMoments;
import org.duhamel.mechanics.response.StructureTerms;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/**
 * Sums the forces on a structure in each direction, with the reactions that its deflection gives. With a preload, the
 * sum includes the moments of its axial forces on that deflection.
 */
public final class Balance {
    private final AssembledMatrices matrices;
    private final List<Direction> directions;
    private final List<SparseVector> reactions;
    private final double extent;

    /**
     * What is left of a sum.
     *
     * @param error as a fraction of the forces, or for a moment of the forces times the size of the structure
     */
    public record Imbalance(Direction direction, double error) {
        public static final Imbalance NONE = new Imbalance(Direction.UX, 0);

        public Imbalance orWorse(Imbalance other) {
            return other.error > error ? other : this;
        }
    }

    public Balance(MechanicalSystem system) {
        matrices = system.assembled();
        extent = matrices.structure().extent();
        directions = system.space().directions().stream()
                .filter(direction -> !direction.isRotation() || new LostMoments(matrices).matter(direction))
                .toList();
        reactions = directions.stream()
                .map(direction -> matrices.constraints()
                        .reduce(matrices.layout()
                                .motionPart(
                                        StructureTerms.resting(matrices)
                                                .baseReaction(direction)
                                                .entries(),
                                        0)
                                .plus(-1, matrices.tilt(direction))))
                .toList();
    }

    /**
     * @param displacement of each coordinate
     * @param force on each coordinate: the load, less inertia and damping
     * @param sizes those of the whole solution, beside which these forces may be what is left of a cancellation
     */
    public Imbalance of(double[] displacement, double[] force, Magnitudes sizes) {
        return of(displacement, force, 1e-3 * sizes.force());
    }

    private Imbalance of(double[] displacement, double[] force, double least) {
        double whole = least;
        for (int i = 0; i < force.length; i++) {
            whole += Math.abs(force[i]) / (matrices.directionOf(i).isRotation() ? extent : 1);
        }
        Imbalance worst = Imbalance.NONE;
        for (int d = 0; d < directions.size() && whole > 0; d++) {
            Direction direction = directions.get(d);
            double[] motion = matrices.structure().influence(direction);
            double sum = reactions.get(d).dot(displacement)
                    + Vectors.dot(
                            Vectors.of(
                                    force.length,
                                    i -> motion[matrices.constraints().master(i)]),
                            force);
            worst = worst.orWorse(
                    new Imbalance(direction, Math.abs(sum) / whole / (direction.isRotation() ? extent : 1)));
        }
        return worst;
    }

    public Imbalance of(Equilibrium state) {
        return of(state.coordinates(), state.force(), 1e-6 * state.largestLoad());
    }

    /** For a mode that vibrates, the force is its inertia. */
    public Imbalance of(Modes modes, int mode) {
        double[] shape = modes.shapes().column(mode);
        return of(
                shape,
                Vectors.scaled(modes.eigenvalues()[mode], matrices.reducedMass().times(shape)),
                0);
    }

    /** Whether the model has been warned already that a spring or a dashpot loses a moment in this direction. */
    public boolean isExplained(Imbalance imbalance) {
        return !new LostMoments(matrices).in(imbalance.direction).isEmpty();
    }
}
