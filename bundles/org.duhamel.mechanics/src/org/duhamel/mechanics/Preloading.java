package org.duhamel.mechanics;

import org.duhamel.mechanics.assembly.AssembledMatrices;
import org.duhamel.mechanics.element.StaticState;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SingularException;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.sparse.Elimination;
import org.duhamel.numerics.sparse.Ldl;

/**
 * Finds the equilibrium of the second order under a preload: (K + G(N))·u = p, for the axial forces N of u itself. Each
 * pass solves with the forces of the one before.
 */
record Preloading(AssembledMatrices unloaded, Loading loading) {
    private static final int MOST_PASSES = 200;

    /** The passes end once the geometric stiffness changes by less than this, or by rounding alone. */
    private static final double SETTLED = 1e-10;

    private static final double STALLED = 1e-6;

    /** The share of the stiffness with which the first pass ties each coordinate to rest. */
    private static final double TIE = 1e-9;

    /** @throws ModelException if the load buckles the structure, or moves it as a mechanism */
    Equilibrium solve(Progress progress) {
        StaticState stresses = firstStresses(progress.part(0, 0.2));
        double[] geometric = unloaded.geometricStiffness(stresses).diagonal();
        double before = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Equilibrium state =
                    rest(unloaded.stressedBy(stresses), progress.part(1 - 0.8 / (pass + 1), 1 - 0.8 / (pass + 2)));
            stresses = state.stresses();
            double[] next = unloaded.geometricStiffness(stresses).diagonal();
            double change = change(geometric, next);
            if (change <= SETTLED || change <= STALLED && change >= before) {
                requireStable(state, progress.part(1, 1));
                return state;
            }
            geometric = next;
            before = change;
        }
        throw buckles();
    }

    private double change(double[] before, double[] after) {
        double[] stiffness = unloaded.stiffness().diagonal();
        double change = Vectors.maxAbs(Vectors.of(
                after.length, i -> Math.max(0, Math.abs(after[i] - before[i]) - 1e-15 * Math.abs(stiffness[i]))));
        return change == 0 ? 0 : change / Math.max(Vectors.maxAbs(before), Vectors.maxAbs(after));
    }

    private boolean hasLaws() {
        return !unloaded.springsWithLaws().isEmpty();
    }

    private Equilibrium rest(AssembledMatrices matrices, Progress progress) {
        try {
            return hasLaws()
                    ? new YieldingRest(matrices).settle(loading, progress)
                    : new Solutions(matrices).equilibrium(loading, progress);
        } catch (ModelException e) {
            boolean softened = matrices != unloaded
                    && e.problem().code() == Code.UNSTABLE
                    && !e.problem().place().equals(loading.place());
            throw softened ? buckles() : e;
        }
    }

    private StaticState firstStresses(Progress progress) {
        if (hasLaws()) {
            try {
                return rest(unloaded, progress).stresses();
            } catch (ModelException e) {
                if (e.problem().code() != Code.MECHANISM) {
                    throw e;
                }
            }
        }
        // Weak ties stand in for the tension that is not yet known, without which a cable is a mechanism.
        AssembledMatrices closed = unloaded.withClosedGaps(_ -> true);

        double[] diagonal = closed.reducedStiffness().diagonal();
        double stiffest = Math.max(Vectors.maxAbs(diagonal), Double.MIN_NORMAL / TIE);
        SparseMatrix tied = closed.reducedStiffness()
                .plus(
                        TIE,
                        SparseMatrix.diagonal(Vectors.of(diagonal.length, i -> Math.max(diagonal[i], TIE * stiffest))));
        try {
            double[] force = new Loads(closed).staticForce(loading);
            double[] coordinates = Vectors.maxAbs(force) == 0
                    ? force
                    : Ldl.positive(tied, new Elimination(tied, closed.pencil().nodeOf()), progress)
                            .solve(force);
            return new Equilibrium(closed, loading, SparseVector.ZERO, coordinates).stresses();
        } catch (SingularException e) {
            throw new Solutions(closed).explain(e, "nothing resists");
        }
    }

    /** A solution has shown the stiffness to be positive, unless there was nothing to solve or gaps have opened. */
    private void requireStable(Equilibrium state, Progress progress) {
        if (!hasLaws() && Vectors.maxAbs(state.coordinates()) > 0) {
            return;
        }
        AssembledMatrices loaded = state.matrices();
        // A trace of extra stiffness keeps rigid-body motion from counting as buckling.
        double[] diagonal = loaded.reducedStiffness().diagonal();
        SparseMatrix probe = loaded.reducedStiffness()
                .plus(
                        1,
                        SparseMatrix.diagonal(
                                Vectors.of(diagonal.length, i -> 1e-14 * Math.abs(diagonal[i]) + Double.MIN_NORMAL)));
        if (Ldl.countNegative(probe, new Elimination(probe, loaded.pencil().nodeOf()), progress) > 0) {
            throw buckles();
        }
    }

    private ModelException buckles() {
        return loading.place()
                .error(
                        Code.UNSTABLE,
                        "The preload " + loading.place().quote() + " buckles the structure, "
                                + "which leaves it no stiffness. Lower the preload: a 'buckling' analysis gives the factor that it can bear.");
    }
}
