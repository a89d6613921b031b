package org.duhamel.solver.history;

import java.util.List;
import java.util.function.Supplier;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.mechanics.Damping;
import org.duhamel.mechanics.Excitation;
import org.duhamel.mechanics.Loading;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Modes;
import org.duhamel.mechanics.NonlinearDevice;
import org.duhamel.mechanics.Response;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.history.Extremes;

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
        List<Response> responses,
        List<NonlinearDevice> devices) {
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
                responses,
                devices);
    }

    /** @throws ModelException if the model's damping is hysteretic */
    Damping viscousDamping(Progress progress) {
        Damping damping = system().damping(progress);
        if (damping.lossFactor() > 0) {
            throw context.error(
                    Code.KIND,
                    "Hysteretic damping has a meaning only in steady vibration: in a time history it would respond before the load arrives. Use modal damping with a ratio of half the loss factor, "
                            + Wording.number(50 * damping.lossFactor()) + "%.");
        }
        return damping;
    }

    /** Whether every signal is known after a time, which a formula without an end is not. */
    boolean loadsAreKnownBeyond(double time) {
        return loading.signals().stream()
                .allMatch(signal -> signal.end().isPresent()
                        || signal.waveform().apply(time).isEndless());
    }

    void warnOfLaterPeaks(List<Extremes> within, List<Extremes> later) {
        double largest = within.stream().mapToDouble(Extremes::peak).max().orElse(0);
        for (int o = 0; o < within.size(); o++) {
            if (later.get(o).peak() > 1.001 * within.get(o).peak() + 1e-12 * largest) {
                Response response = responses.get(o);
                context.warn(
                        Code.ACCURACY,
                        "The motion left at the end could still raise a peak: '" + response.label() + "' goes on to "
                                + response.unit().format(later.get(o).peak()) + " at "
                                + Unit.SECOND.format(later.get(o).time())
                                + ". If that matters, give a longer 'duration'.");
                return;
            }
        }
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
