package org.duhamel.solver.history;

import java.util.List;
import java.util.Optional;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.mechanics.Equilibrium;
import org.duhamel.mechanics.Loading;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.NonlinearDevice;
import org.duhamel.mechanics.SpringCurve;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.DeviceSolver;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;

/** Reads and checks the initial state of a transient analysis, and solves for that of {@code initial_from}. */
final class InitialConditions {
    private static final String KEY = "initial_from";
    private static final int LOAD_STEPS = 10;

    private InitialConditions() {}

    /** Warns where {@code initial} moves the end of a beam, and leaves the mass along it behind. */
    static void warnOfKinks(AnalysisContext context, Loading loading) {
        List<String> beams =
                loading.hasInitialState() ? context.system().traits(loading).beamsLeftBehind() : List.of();
        if (!beams.isEmpty()) {
            Argument key = context.arguments().get("load");
            key.warn(
                    Code.VALUE,
                    "'initial' sets only the degrees of freedom that it names. All else starts at rest and undeflected, also the mass along "
                            + Wording.all(Lists.map(beams, name -> "'" + name + "'"))
                            + ", so there is a kink there with forces to match. To start from a bent shape, give the load that bends it as 'initial_from'.");
        }
    }

    /** The load whose static deflection is the start, if there is one. */
    static Optional<Loading> load(AnalysisContext context) {
        if (!context.arguments().has(KEY)) {
            return Optional.empty();
        }
        Loading loading = context.load(KEY);
        context.system().staticForce(loading);
        if (!context.system().traits(loading).groundDisplacements().isEmpty()) {
            Argument key = context.arguments().get(KEY);
            throw key.error(
                    Code.VALUE,
                    "This load displaces a support or the base, which would jump back at t = 0. Bend the structure with forces here, and give a settlement as 'preload'.");
        }
        return Optional.of(loading);
    }

    /** The deflection under a load that grows slowly, in which springs may yield and gaps close. */
    static double[] deflection(Transient task, Loading loading, Progress progress) {
        MechanicalSystem system = task.system();
        Equilibrium elastic = system.equilibrium(loading, progress);
        List<NonlinearDevice> springs = task.devices().stream()
                .filter(device -> device.behaviour() instanceof NonlinearDevice.Hysteresis)
                .toList();
        if (springs.isEmpty()) {
            return elastic.coordinates();
        }
        Matrix forces = Matrix.ofColumns(
                system.size(), Lists.map(springs, spring -> spring.excess().force()));
        Matrix moved = system.deflections(forces, progress);
        DeviceSolver deviceSolver =
                new DeviceSolver(Lists.map(springs, InitialConditions::curve), forces.transposeTimes(moved));
        double[] free = Vectors.of(springs, spring -> spring.deformation().valueAt(elastic));
        for (int step = 1; step <= LOAD_STEPS; step++) {
            if (!deviceSolver.solve(Vectors.scaled((double) step / LOAD_STEPS, free))) {
                Argument key = task.arguments().get(KEY);
                throw key.error(
                        Code.UNSTABLE,
                        "This load finds no state of rest: '"
                                + springs.get(deviceSolver.worst()).name()
                                + "' yields or opens without end. Lower it, or give the spring some hardening.");
            }
            deviceSolver.commit();
        }
        double[] coordinates = elastic.coordinates().clone();
        Vectors.addTo(coordinates, 1, moved.times(deviceSolver.excess()));
        return coordinates;
    }

    private static SpringCurve curve(NonlinearDevice device) {
        NonlinearDevice.Hysteresis spring = (NonlinearDevice.Hysteresis) device.behaviour();
        return new SpringCurve(spring.law().start(), device.restStiffness(), spring.preloaded());
    }
}
