package org.duhamel.solver.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.result.Motion;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Damping;
import org.duhamel.mechanics.Excitation;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Modes;
import org.duhamel.mechanics.ReducedBasis;
import org.duhamel.mechanics.Response;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.ExactResponse;
import org.duhamel.numerics.history.Extremes;
import org.duhamel.numerics.history.ModalEquations;
import org.duhamel.numerics.history.Pole;
import org.duhamel.numerics.history.PoleSystem;
import org.duhamel.numerics.history.TimeGrid;

/** Duhamel's integral in each mode, or in each complex mode where damping couples the undamped ones. */
final class ExactMethod {
    /** How far beyond the end to look for higher peaks, in fundamental periods. */
    private static final int PERIODS_AHEAD = 10;

    private final Transient given;
    private final AnalysisContext context;

    ExactMethod(Transient task) {
        given = task;
        context = task.context();
    }

    Result run(Progress progress) {
        MechanicalSystem system = given.system();
        Modes modes = ReducedBasis.modesFor(system, given.arguments().find("modes"), progress.part(0, 0.3));
        Damping damping = given.viscousDamping(progress.part(0.3, 0.3));
        Transient task = given.damped(damping, () -> modes);
        double period = Timeline.fundamentalPeriod(modes);
        TimeGrid grid =
                Timeline.grid(task, Timeline.duration(task, () -> period), () -> modes.omega(modes.count() - 1));
        double duration = grid.duration();
        double ahead = Math.min(Math.max(duration, Timeline.signalsEnd(task)), 2 * duration)
                + (period > 0 ? PERIODS_AHEAD * period : duration);

        ReducedBasis basis = new ReducedBasis(system, modes, damping, task.forces(), duration);
        Synthesis synthesis = synthesis(task, basis, duration);
        List<Pole> poles = basis.equations().poles(duration);
        List<Observation> outputs = task.responses().stream()
                .map(response -> Observation.of(response, task.excitations(), basis))
                .toList();
        PoleSystem whole = synthesis.build(poles, outputs);
        ExactResponse response = ExactResponse.of(whole, grid, progress.part(0.3, 0.7));
        warnOfImpulses(whole, modes, duration);
        warnOfDoubt(response.extremes());
        if (task.loadsAreKnownBeyond(duration)) {
            task.warnOfLaterPeaks(
                    response.extremes(), response.continued(whole, duration, ahead, progress.part(0.7, 0.75)));
        }
        modes.warnIfTruncated(task.excitations(), context.arguments());

        boolean classical = basis.equations().isClassical();
        Histories histories = new Histories(task.responses(), grid, response.histories(), response.extremes());
        List<Table> tables = new ArrayList<>(histories.tables());
        if (classical && (context.wants("modal") || context.wants("estimates"))) {
            tables.addAll(new ModalPeaks(task, basis, synthesis, poles, outputs, duration)
                    .tables(response.extremes(), progress.part(0.75, 1)));
        }
        List<String> facts = new ArrayList<>(histories.facts());
        facts.add((classical
                        ? "Duhamel's integral in "
                        : "Damping couples the modes, so this is the state-space solution in ")
                + basis.describe() + ".");
        return new Result(
                facts,
                tables,
                histories.charts(),
                List.of(new Motion.History("Motion", later -> frames(task, basis, synthesis, poles, grid, later))));
    }

    private static Synthesis synthesis(Transient task, ReducedBasis basis, double duration) {
        ModalEquations equations = basis.equations();
        double[] displacement = basis.coordinatesOf(task.displacement());
        double[] velocity = basis.coordinatesOf(task.velocity());
        task.checkStart(task.displacement(), basis.shapes().times(displacement));
        task.checkStart(task.velocity(), basis.shapes().times(velocity));
        double[] damped = equations.damping().times(displacement);
        return new Synthesis(
                task.excitations(),
                task.excitations().stream()
                        .map(part -> basis.shapes().transposeTimes(part.force()))
                        .toList(),
                task.excitations().stream().map(part -> part.waveform(duration)).toList(),
                Vectors.of(equations.size(), j -> j < equations.inertial() ? displacement[j] : 0),
                Vectors.of(equations.size(), j -> damped[j] + (j < equations.inertial() ? velocity[j] : 0)));
    }

    private void warnOfImpulses(PoleSystem whole, Modes modes, double duration) {
        int[] sharp = Vectors.indices(
                whole.inputs().size(), s -> whole.inputs().get(s).isImpulsive(duration));
        List<String> labels = IntStream.range(0, given.responses().size())
                .filter(o -> Arrays.stream(sharp).anyMatch(s -> whole.direct().get(s, o) != 0))
                .mapToObj(o -> given.responses().get(o).label())
                .toList();
        if (!labels.isEmpty()
                && (modes.isComplete() || given.excitations().stream().anyMatch(part -> part.derivative() > 0))) {
            context.warn(
                    Code.ACCURACY,
                    "Where the load or its slope jumps, there is an infinite impulse in " + Wording.all(labels)
                            + ". The values given are those between the jumps. Smooth the signal, or report the total motion of a mass.");
        }
    }

    private void warnOfDoubt(List<Extremes> extremes) {
        for (int o = 0; o < extremes.size(); o++) {
            if (extremes.get(o).doubt() > 1e-6 * extremes.get(o).peak()) {
                Response response = given.responses().get(o);
                context.warn(
                        Code.ACCURACY,
                        "'" + response.label() + "' rings so fast that the search for its peak was cut short, and the "
                                + "true peak may be up to "
                                + response.unit().format(extremes.get(o).doubt())
                                + " higher. Add damping, or use fewer 'modes'.");
                return;
            }
        }
    }

    /** The coordinates of the basis are solved for, and turned into displacements one frame at a time. */
    private static Motion.Frames frames(
            Transient task,
            ReducedBasis basis,
            Synthesis synthesis,
            List<Pole> poles,
            TimeGrid grid,
            Progress progress) {
        int size = basis.equations().size();
        List<Excitation> parts = task.excitations();
        double[] none = new double[size];
        Matrix indirect = new Matrix(parts.size(), 3);
        List<Observation> coordinates = IntStream.range(0, size)
                .mapToObj(j ->
                        new Observation(new double[][] {SparseVector.of(j, 1).toDense(size), none, none}, indirect))
                .toList();
        TimeGrid times = new TimeGrid(grid.step() * Timeline.frameStride(grid, task.system()), grid.duration());
        List<double[]> rows = ExactResponse.rowsOf(synthesis.build(poles, coordinates), times, progress);
        return new Motion.Frames(
                times.times(),
                IntStream.range(0, rows.size())
                        .mapToObj(row -> {
                            double[] values = Vectors.of(
                                    parts.size(),
                                    e -> synthesis.waveforms().get(e).value(times.time(row)));
                            double[] moved = basis.remainders().times(values);
                            basis.shapes().addProduct(false, 1, rows.get(row), moved);
                            double[] all = task.system().kinematics().expand(moved);
                            IntStream.range(0, values.length)
                                    .forEach(e -> parts.get(e).impose(values[e], all));
                            return all;
                        })
                        .toList());
    }
}
