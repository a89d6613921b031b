package org.duhamel.solver.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.duhamel.analysis.accuracy.Answers;
import org.duhamel.analysis.accuracy.DampedReactions;
import org.duhamel.analysis.result.Motion;
import org.duhamel.mechanics.Damping;
import org.duhamel.mechanics.Modes;
import org.duhamel.mechanics.Response;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Extremes;
import org.duhamel.numerics.history.TimeGrid;
import org.duhamel.numerics.stepping.EnergyBalance;
import org.duhamel.numerics.stepping.Integration;
import org.duhamel.numerics.stepping.MassSolver;
import org.duhamel.numerics.stepping.Recorder;
import org.duhamel.numerics.stepping.SteppedSystem;

/** Steps one model through a grid, at whatever step it is asked for. */
final class Stepper {
    /** A larger linear model is judged within the span of some of its motions, to save a second factorisation. */
    static final int LARGE = 200;

    private static final int STEPS_PER_PERIOD = 20;

    final SteppedModel model;
    final DeviceResults devices;
    final DampedReactions reactions;
    private final Transient task;
    private final Method method;
    private final TimeGrid grid;
    private final SteppedSystem system;

    /**
     * One run through the grid.
     *
     * @param divisions the steps to each row
     * @param recorder holds the outputs, then the probes of the devices, and then the damped reactions
     */
    record Run(
            Stepper stepper,
            int divisions,
            Recorder recorder,
            Optional<EnergyBalance> energy,
            Snapshots snapshots,
            Optional<Integration.Breakdown> breakdown) {
        /** The extremes of the outputs. */
        List<Extremes> extremes() {
            return stepper.each(recorder::extremes);
        }

        /** For each output, the size of the terms that make it up, by which rounding noise is told. */
        double[] scales() {
            return snapshots.magnitudes().scales(stepper.task.responses());
        }

        Answers answers() {
            return stepper.task.answers(extremes(), scales());
        }
    }

    /** @param modes those that carry the modal ratios, if there are any */
    Stepper(Transient task, Method method, TimeGrid grid, Damping damping, Optional<Modes> modes) {
        this.task = task;
        this.method = method;
        this.grid = grid;
        model = new SteppedModel(task, damping, modes, grid.step(), grid.duration() + grid.step());
        devices = new DeviceResults(task);
        reactions = new DampedReactions(task.context(), task.responses(), damping, modes::orElseThrow);
        List<Response> watched = new ArrayList<>(reactions.watched());
        watched.addAll(task.responses().size(), devices.probes());
        system = model.system(watched);
    }

    /** The extremes that a function gives for each output. */
    List<Extremes> each(IntFunction<Extremes> extremes) {
        return Lists.of(task.responses().size(), extremes);
    }

    private boolean isLarge() {
        return system.equations().size() > LARGE && system.devices().isEmpty();
    }

    /** The steps of a run, times its coordinates and devices. */
    double work(int divisions) {
        return (double) divisions
                * grid.count()
                * (system.equations().size() + 10 * system.devices().size() + 10);
    }

    /** The steps to each row: one, unless the step is left open and stability or a nonlinear device needs more. */
    int leastDivisions() {
        double limit = model.stepLimit(method.scheme());
        // A trial on a finer mesh has to find its own stable step.
        boolean given =
                task.arguments().has("step") && !(task.context().evidence().isTrial() && grid.step() >= limit);
        if (given && grid.step() >= limit) {
            Argument key = task.arguments().get("step");
            throw key.error(
                    Code.UNSTABLE,
                    method.name() + " is unstable at a step of " + Unit.SECOND.format(grid.step())
                            + ": for this structure its limit is " + Unit.SECOND.format(limit)
                            + ". Use a shorter 'step', or 'method = newmark' with its default beta and gamma.");
        }
        double longest = given ? grid.step() : 0.8 * limit;
        if (!given && !task.devices().isEmpty()) {
            longest = Math.min(
                    longest,
                    Math.min(model.contactPeriod() / STEPS_PER_PERIOD, Timeline.signalStep(task, grid.duration())));
        }
        double divisions = Math.max(1, Math.ceil(grid.step() / longest * (1 - 1e-9)));
        if (divisions * grid.count() > 10.0 * Limits.SAMPLES) {
            throw task.error(
                    Code.LIMIT,
                    "The stiffest part of the structure needs a step of " + Unit.SECOND.format(longest)
                            + ", which gives more than the limit of "
                            + Wording.count(10L * Limits.SAMPLES, "step")
                            + ". Soften that part, shorten the 'duration', or use 'method = newmark' with a 'step'.");
        }
        return (int) divisions;
    }

    /** The grid, with further rows in which to look for higher peaks where the loads are known there. */
    private TimeGrid lookingAhead() {
        double duration = grid.duration();
        return task.loadsAreKnownBeyond(duration) && task.context().wants("accuracy")
                ? new TimeGrid(
                        grid.step(),
                        duration + Math.clamp(Timeline.signalsEnd(task) - duration, duration / 4, duration))
                : grid;
    }

    /** @param ahead whether to go on past the end, in search of higher peaks */
    Run integrate(int divisions, boolean ahead, Progress progress) {
        int rows = grid.count();
        TimeGrid span = ahead ? lookingAhead() : grid;
        Recorder recorder = new Recorder(system.probes(), rows, task.responses().size() + devices.histories());
        Optional<EnergyBalance> energy = task.context().wants("energy")
                ? Optional.of(new EnergyBalance(system, span.count()))
                : Optional.empty();
        Snapshots snapshots = new Snapshots(task.system(), rows);
        List<Integration.Observer> observers = new ArrayList<>(List.of(recorder, snapshots));
        energy.ifPresent(observers::add);
        Optional<Integration.Breakdown> breakdown = Integration.run(
                        system, model.inertia, method.scheme(), span, divisions, observers, progress)
                .filter(stop -> stop.rows() < rows);
        return new Run(this, divisions, recorder, energy, snapshots, breakdown);
    }

    /** A run at the same step, and one that takes so many times the steps and looks ahead. */
    Recorder[] refined(Run run, int factor, Progress progress) {
        List<double[]> motions = isLarge() ? run.snapshots.spanning() : List.of();
        boolean moves = motions.stream().anyMatch(motion -> Vectors.maxAbs(motion) > 0);
        if (!moves && !motions.isEmpty()) {
            return new Recorder[] {run.recorder, run.recorder};
        }
        SteppedSystem judged = moves ? system.within(motions, grid.step()) : system;
        MassSolver inertia = moves ? new MassSolver(judged.equations(), grid.step()) : model.inertia;
        IntFunction<Recorder> trial = divisions -> {
            Recorder recorder =
                    new Recorder(judged.probes(), grid.count(), task.responses().size());
            Integration.run(judged, inertia, method.scheme(), lookingAhead(), divisions, List.of(recorder), progress);
            return recorder;
        };
        return new Recorder[] {moves ? trial.apply(run.divisions) : run.recorder, trial.apply(factor * run.divisions)};
    }

    Motion.Frames frames(int divisions, Progress progress) {
        int stride = Timeline.frameStride(grid, task.system());
        List<double[]> frames = new ArrayList<>();
        MassSolver inertia = new MassSolver(system.equations(), grid.step());
        Integration.Observer camera = (state, row) -> {
            if (row >= 0 && row % stride == 0) {
                frames.add(model.inputs.displacements(state));
            }
        };
        Integration.run(system, inertia, method.scheme(), grid, divisions, List.of(camera), progress);
        return new Motion.Frames(Vectors.of(frames.size(), k -> grid.time(k * stride)), frames);
    }
}
