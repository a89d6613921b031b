package org.duhamel.solver.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Motion;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Modes;
import org.duhamel.mechanics.NonlinearDevice;
import org.duhamel.mechanics.Response;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Extremes;
import org.duhamel.numerics.history.TimeGrid;
import org.duhamel.numerics.stepping.EnergyBalance;
import org.duhamel.numerics.stepping.Inertia;
import org.duhamel.numerics.stepping.Integration;
import org.duhamel.numerics.stepping.Recorder;
import org.duhamel.numerics.stepping.SteppedSystem;

/** Runs a stepping method, chooses its step where that is left open, and judges its accuracy by halving the step. */
final class SteppingMethod {
    /** Peaks that halving the step moves by less than this are within a third of it of the converged ones. */
    private static final double SETTLED = 1.5e-3;

    private static final int MOST_HALVINGS = 12;

    /** The work, in steps times coordinates and devices, beyond which the step is not halved again. */
    private static final double MOST_WORK = 5e8;

    /**
     * A larger linear model is judged within the span of some of its own motions, which needs no second factorisation.
     */
    private static final int LARGE = 200;

    private static final int SNAPSHOTS = 20;
    private static final int STEPS_PER_PERIOD = 20;

    private final Transient task;
    private final AnalysisContext context;
    private final Method method;
    private final TimeGrid grid;
    private final SteppedModel model;
    private final DeviceResults devices;
    private final SteppedSystem system;

    /** One run through the grid. */
    private record Run(
            int divisions,
            Recorder recorder,
            Optional<EnergyBalance> energy,
            List<double[]> snapshots,
            Optional<Integration.Breakdown> breakdown) {}

    SteppingMethod(Transient task, Method method, Progress progress) {
        this.task = task;
        this.method = method;
        context = task.context();
        Supplier<Modes> modes = () -> task.system().lowestModes(12, progress);
        grid = Timeline.grid(
                task,
                Timeline.duration(task, () -> Timeline.fundamentalPeriod(modes.get())),
                () -> modes.get().omega(modes.get().count() - 1));
        model = new SteppedModel(
                task, task.viscousDamping(progress), grid.step(), grid.duration() + grid.step(), progress);
        devices = new DeviceResults(task);
        system = model.system(Stream.concat(task.responses().stream(), devices.probes().stream())
                .toList());
    }

    Result run(Progress progress) {
        boolean refining = !task.devices().isEmpty() && !task.arguments().has("step");
        boolean judged = context.wants("accuracy");
        int divisions = divisions(refining);
        Run run = integrate(
                divisions, grid, progress.part(0, system.equations().size() > LARGE && !refining ? 0.95 : 0.3));
        Optional<StepError> error = Optional.empty();
        Recorder ahead = run.recorder;
        if (refining) {
            double before = Double.POSITIVE_INFINITY;
            for (int halving = 0; run.breakdown.isEmpty(); halving++) {
                Run finer = integrate(
                        2 * run.divisions,
                        lookingAhead(),
                        progress.part(1 - Math.scalb(0.7, -halving), 1 - Math.scalb(0.35, -halving)));
                StepError change = StepError.between(run.recorder, finer.recorder, task.responses(), 1);
                error = Optional.of(change);
                run = finer;
                if (change.ofPeaks() <= SETTLED && (change.ofHistories() <= 10 * SETTLED || before <= 3 * SETTLED)
                        || halving == MOST_HALVINGS
                        || work(2 * run.divisions) > MOST_WORK) {
                    break;
                }
                before = change.ofPeaks();
            }
            ahead = run.recorder;
        } else if (judged && run.breakdown.isEmpty()) {
            Recorder[] pair = halved(run, progress.part(system.equations().size() > LARGE ? 0.95 : 0.3, 1));
            error = Optional.of(StepError.between(
                    pair[0],
                    pair[1],
                    task.responses(),
                    1 / (1 - Math.scalb(1.0, -method.scheme().order()))));
            ahead = pair[1];
        }
        if (run.breakdown.isPresent()) {
            return unfinished(run, run.breakdown.get());
        }
        task.warnOfLaterPeaks(each(ahead::extremes), each(ahead::later));
        warnOfCoarseStep(grid.step() / run.divisions, error, refining);
        return result(run, error);
    }

    private List<Extremes> each(IntFunction<Extremes> extremes) {
        return IntStream.range(0, task.responses().size()).mapToObj(extremes).toList();
    }

    private double work(int divisions) {
        return (double) divisions
                * grid.count()
                * (system.equations().size() + 10 * system.devices().size() + 10);
    }

    /** The steps to each row: one, unless the step is left open and stability or a nonlinear device needs more. */
    private int divisions(boolean refining) {
        double limit = model.stepLimit(method.scheme());
        if (task.arguments().has("step") && grid.step() >= limit) {
            throw task.arguments()
                    .get("step")
                    .error(
                            Code.UNSTABLE,
                            method.name() + " is unstable at a step of " + Unit.SECOND.format(grid.step())
                                    + ": for this structure its limit is " + Unit.SECOND.format(limit)
                                    + ". Use a shorter 'step', or 'method = newmark' with its default beta and gamma.");
        }
        double longest = task.arguments().has("step") ? grid.step() : 0.8 * limit;
        if (refining) {
            longest = Math.min(
                    longest,
                    Math.min(model.contactPeriod() / STEPS_PER_PERIOD, Timeline.signalStep(task, grid.duration())));
        }
        double divisions = Math.max(1, Math.ceil(grid.step() / longest * (1 - 1e-9)));
        if (divisions * grid.count() > 10.0 * Limits.SAMPLES) {
            throw context.error(
                    Code.LIMIT,
                    "The stiffest part of the structure needs a step of " + Unit.SECOND.format(longest)
                            + ", which gives more than the limit of " + Wording.count(10L * Limits.SAMPLES, "step")
                            + ". Soften that part, shorten the 'duration', or use 'method = newmark' with a 'step'.");
        }
        return (int) divisions;
    }

    /** The grid, with further rows in which to look for higher peaks where the loads are known there. */
    private TimeGrid lookingAhead() {
        double duration = grid.duration();
        return task.loadsAreKnownBeyond(duration) && context.wants("accuracy")
                ? new TimeGrid(
                        grid.step(),
                        duration + Math.clamp(Timeline.signalsEnd(task) - duration, duration / 4, duration))
                : grid;
    }

    private Run integrate(int divisions, TimeGrid span, Progress progress) {
        int rows = grid.count();
        Recorder recorder = new Recorder(system.probes(), rows, task.responses().size() + devices.histories());
        Optional<EnergyBalance> energy =
                context.wants("energy") ? Optional.of(new EnergyBalance(system, span.count())) : Optional.empty();
        List<double[]> snapshots = new ArrayList<>();
        List<Integration.Observer> observers = new ArrayList<>(List.of(recorder));
        energy.ifPresent(observers::add);
        if (system.equations().size() > LARGE && system.devices().isEmpty()) {
            observers.add((state, row) -> {
                if (row >= 0 && (row % Math.ceilDiv(rows, SNAPSHOTS) == 0 || Integer.bitCount(row) == 1)) {
                    snapshots.addAll(List.of(
                            state.displacement().clone(),
                            (row == 0 ? state.velocity() : state.acceleration()).clone()));
                }
            });
        }
        return new Run(
                divisions,
                recorder,
                energy,
                snapshots,
                Integration.run(system, model.inertia(), method.scheme(), span, divisions, observers, progress)
                        .filter(stop -> stop.rows() < rows));
    }

    /** A run at the same step, and one at half of it. */
    private Recorder[] halved(Run run, Progress progress) {
        boolean moves = run.snapshots.stream().anyMatch(motion -> Vectors.maxAbs(motion) > 0);
        if (!moves && !run.snapshots.isEmpty()) {
            return new Recorder[] {run.recorder, run.recorder};
        }
        SteppedSystem judged = moves ? system.within(run.snapshots, grid.step()) : system;
        Inertia inertia = moves ? new Inertia(judged.equations(), grid.step()) : model.inertia();
        IntFunction<Recorder> trial = divisions -> {
            Recorder recorder =
                    new Recorder(judged.probes(), grid.count(), task.responses().size());
            Integration.run(judged, inertia, method.scheme(), lookingAhead(), divisions, List.of(recorder), progress);
            return recorder;
        };
        return new Recorder[] {moves ? trial.apply(run.divisions) : run.recorder, trial.apply(2 * run.divisions)};
    }

    private void warnOfCoarseStep(double step, Optional<StepError> error, boolean refining) {
        for (Signal signal : task.loading().signals()) {
            if (step
                    > 1.001
                            * signal.step()
                                    .orElse(
                                            signal.end().isPresent()
                                                            && signal.end().getAsDouble() > 0
                                                    ? signal.end().getAsDouble() / 4
                                                    : step)) {
                context.warn(
                        Code.ACCURACY,
                        "The step of " + Unit.SECOND.format(step) + " is too coarse for '" + signal.name() + "', "
                                + (signal.step().isPresent()
                                        ? "whose samples lie "
                                                + Unit.SECOND.format(
                                                        signal.step().getAsDouble())
                                                + " apart, and skips some of its peaks. Use that step or less."
                                        : "which lasts "
                                                + Unit.SECOND.format(
                                                        signal.end().getAsDouble()) + ". Give it 20 steps or more."));
            }
        }
        error.filter(found ->
                        !(found.ofPeaks() <= (refining ? 5e-3 : 1e-2) && (refining || found.ofHistories() <= 0.1)))
                .ifPresent(found -> {
                    int worst = Vectors.indexOfLargest(Vectors.of(
                            found.peaks().length,
                            o -> Math.max(10 * found.peaks()[o], refining ? 0 : found.histories()[o])));
                    context.warn(
                            Code.ACCURACY,
                            "The step of " + Unit.SECOND.format(step) + " is too coarse for the modes that matter to '"
                                    + task.responses().get(worst).label() + "': its error is about "
                                    + StepError.percent(found.peaks()[worst])
                                    + " in the peak, and " + StepError.percent(found.histories()[worst])
                                    + " in the history. "
                                    + (refining
                                            ? "Halving it did not settle the peaks, as happens where impacts make the motion chaotic. Add damping, or give a shorter 'step'."
                                            : task.devices().isEmpty()
                                                    ? "Use a shorter 'step', or 'method = exact'."
                                                    : "Use a shorter 'step', or leave it out."));
                });
    }

    private Result result(Run run, Optional<StepError> error) {
        List<Response> responses = task.responses();
        Histories histories = new Histories(
                responses,
                grid,
                IntStream.range(0, responses.size())
                        .mapToObj(run.recorder::history)
                        .toList(),
                each(run.recorder::extremes));
        List<String> facts = new ArrayList<>(histories.facts());
        facts.add(method.name()
                + (run.divisions > 1 ? ", in " + run.divisions + " steps to each row" : "")
                + (task.devices().isEmpty()
                        ? "."
                        : ", with Newton's iteration on "
                                + Wording.count(task.devices().size(), "nonlinear device") + "."));
        facts.addAll(model.facts());
        List<Table> tables = new ArrayList<>(histories.tables());
        List<Chart> charts = new ArrayList<>(histories.charts());
        error.ifPresent(found -> {
            facts.add(found.fact());
            tables.add(found.table(responses));
        });
        devices.report(run.recorder, responses.size(), grid, tables, charts);
        run.energy
                .map(balance -> new EnergyResults(balance, grid, context.units()))
                .ifPresent(energy -> {
                    facts.add(energy.fact());
                    tables.add(energy.table());
                    charts.add(energy.chart());
                });
        return new Result(
                facts,
                tables,
                charts,
                List.of(new Motion.History("Motion", progress -> frames(run.divisions, progress))));
    }

    /** The history so far, under a name that nothing can take for the whole. */
    private Result unfinished(Run run, Integration.Breakdown stop) {
        NonlinearDevice device = task.devices().get(stop.device());
        String cause = "'" + task.arguments().name() + "' did not converge at t = " + Unit.SECOND.format(stop.time())
                + ": '" + device.name() + "' finds no balance, however short the step.";
        task.arguments()
                .problems()
                .add(device.place()
                        .error(
                                Code.SOLVER,
                                cause
                                        + " Give it some hardening, or a mass or a dashpot at its ends. The history up to then is in the table 'partial_history'.")
                        .problem());
        TimeGrid done = new TimeGrid(grid.step(), grid.time(stop.rows() - 1));
        Histories histories = new Histories(
                task.responses(),
                done,
                IntStream.range(0, task.responses().size())
                        .mapToObj(o -> Arrays.copyOf(run.recorder.history(o), done.count()))
                        .toList(),
                each(run.recorder::extremes));
        return new Result(
                List.of("Incomplete: " + cause),
                List.of(new Table(
                        "partial_history", histories.tables().getFirst().columns(), List.of())),
                histories.charts("Incomplete history of "));
    }

    private Motion.Frames frames(int divisions, Progress progress) {
        int stride = Timeline.frameStride(grid, task.system());
        List<double[]> frames = new ArrayList<>();
        Integration.run(
                system,
                new Inertia(system.equations(), grid.step()),
                method.scheme(),
                grid,
                divisions,
                List.of((state, row) -> {
                    if (row >= 0 && row % stride == 0) {
                        frames.add(model.inputs().displacements(state));
                    }
                }),
                progress);
        return new Motion.Frames(Vectors.of(frames.size(), k -> grid.time(k * stride)), frames);
    }
}
