package org.duhamel.solver.history;

import java.util.List;
import java.util.function.Supplier;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.mechanics.Damping;
import org.duhamel.mechanics.Excitation;
import org.duhamel.mechanics.Loading;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Modes;
import org.duhamel.mechanics.Response;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.numerics.Matrix;

/**
 * What one transient analysis is to solve.
 *
 * @param displacement of each coordinate at time zero
 * @param velocity of each coordinate at time zero
 */
record Transient(
        AnalysisContext context,
        Loading loading,
        List<Excitation> excitations,
        double[] displacement,
        double[] velocity,
        List<Response> responses) {
    MechanicalSystem system() {
        return context.system();
    }

    Arguments arguments() {
        return context.arguments();
    }

    /** The same, with the force that the structure's own damping adds where supports move. */
    Transient damped(Damping damping, Supplier<Modes> modes) {
        return new Transient(
                context,
                loading,
                excitations.stream()
                        .map(part -> part.damped(system(), damping, modes))
                        .toList(),
                displacement,
                velocity,
                responses);
    }

    /** A column for each excitation. */
    Matrix forces() {
        return Matrix.ofColumns(
                system().size(), excitations.stream().map(Excitation::force).toList());
    }

    /** Warns where an initial state that was given is not the one that the solution starts from. */
    void checkStart(double[] given, double[] used) {
        for (int i = 0; i < given.length; i++) {
            if (given[i] != 0 && Math.abs(used[i] - given[i]) > 1e-2 * Math.abs(given[i])) {
                context.warn(
                        Code.ACCURACY,
                        "The initial state given for " + system().coordinate(i).label() + " cannot hold: "
                                + (system().mass().isEmptyRow(i)
                                        ? "it has no mass, so it follows the rest at once. Give the state of the masses."
                                        : "the modes used do not capture it. Use more modes."));
                return;
            }
        }
    }
}
