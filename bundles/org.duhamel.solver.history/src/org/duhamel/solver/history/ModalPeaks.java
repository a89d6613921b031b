package org.duhamel.solver.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.duhamel.analysis.ModalCombination;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Magnitudes;
import org.duhamel.mechanics.Modes;
import org.duhamel.mechanics.ReducedBasis;
import org.duhamel.mechanics.Response;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.ExactResponse;
import org.duhamel.numerics.history.Extremes;
import org.duhamel.numerics.history.ModalEquations;
import org.duhamel.numerics.history.Pole;
import org.duhamel.numerics.history.PoleSystem;
import org.duhamel.numerics.history.Waveform;

/**
 * With classical damping: the peak in each mode, its load factor, and the estimates that the peaks give for each
 * output.
 */
final class ModalPeaks {
    private final Transient task;
    private final Modes modes;
    private final ModalEquations equations;
    private final PoleSystemBuilder builder;
    private final List<double[]> loads;
    private final Map<Integer, List<Pole>> polesOf;
    private final List<ModalOutput> outputs;
    private final double duration;
    private final double[] scales;
    /** By output and excitation, whether the output is a total acceleration, whose direct part the modes cancel. */
    private final boolean[][] shared;

    /** The proportions of q, q̇ and q̈ in a mode's part of an output, to single precision so that equal ones match. */
    private record Mix(float displacement, float velocity, float acceleration, List<Boolean> shared) {}

    ModalPeaks(ExactSolution solution) {
        task = solution.task;
        builder = solution.builder;
        loads = builder.loads();
        outputs = solution.observations.subList(0, task.responses().size());
        duration = solution.grid.duration();
        scales = solution.scales;
        ReducedBasis basis = solution.basis;
        modes = basis.modes();
        equations = basis.equations();
        polesOf = solution.poles.stream()
                .collect(Collectors.groupingBy(
                        pole -> Math.min(pole.coordinates()[0], basis.modes().count())));
        shared = new boolean[outputs.size()][loads.size()];
        for (int o = 0; o < outputs.size(); o++) {
            for (int e = 0; e < shared[o].length; e++) {
                double direct = outputs.get(o).direct().get(e, 0);
                shared[o][e] = Math.abs(direct + modalInertia(o, e)) < Math.abs(direct);
            }
        }
    }

    private double modalInertia(int output, int excitation) {
        return Vectors.dot(outputs.get(output).motion()[2], 0, loads.get(excitation), 0, modes.count());
    }

    /** @param truth the extremes of the outputs, with their offsets */
    List<Table> tables(List<Extremes> truth, Progress progress) {
        int count = modes.count();
        List<Extremes> forces = forcePeaks(progress.part(0, 0.1));
        Matrix contributions = new Matrix(count, outputs.size());
        double[] peaks = new double[count];
        double[] factors = new double[count];
        boolean smooth = builder.waveforms().stream().noneMatch(waveform -> waveform.isImpulsive(duration));
        for (int j = 0; j < count; j++) {
            Progress part = progress.part(0.1 + 0.9 * j / count, 0.1 + 0.9 * (j + 1) / count);
            peaks[j] = contribute(j, sign(j, forces.get(j)), contributions, part);
            factors[j] = !smooth || modes.omega(j) == 0
                    ? Double.NaN
                    : forces.get(j).peak() > 0
                            ? peaks[j] * modes.eigenvalues()[j] / forces.get(j).peak()
                            : unloadedFactor(j);
        }
        double[] omegas = Vectors.of(count, modes::omega);
        double[] damping = equations.damping().diagonal();
        double[] ratios = Vectors.of(count, j -> damping[j] == 0 ? 0 : damping[j] / (2 * omegas[j]));
        double largest = Vectors.maxAbs(peaks);
        Unit unit = new Unit("", task.context().units().modalScale());
        Table modal = Table.named("modal")
                .counter("mode", count)
                .numbers("peak", unit, count, j -> Magnitudes.denoised(peaks[j], 1e-4 * largest))
                .numbers("dlf", Unit.NONE, factors)
                .numbers("period", Unit.SECOND, count, j -> 2 * Math.PI / omegas[j])
                .numbers("damping_ratio", Unit.NONE, ratios)
                .build();
        List<Response> responses = task.responses();
        double[] rests = rests();
        List<ModalCombination> estimates = ModalCombination.of(
                contributions, Vectors.of(rests.length, o -> Magnitudes.denoised(rests[o], scales[o])), omegas, ratios);
        List<ModalCombination> shifted = Lists.of(
                estimates.size(), o -> estimates.get(o).plus(responses.get(o).offset()));
        Table.Builder combined = ModalCombination.table(responses, shifted);
        return List.of(
                modal,
                combined.perResponse("peak", responses, o -> truth.get(o).peak())
                        .summarised());
    }

    private ModalOutput observation(
            int mode, double displacement, double velocity, double acceleration, IntToDoubleFunction direct) {
        double[][] motion = new double[3][equations.size()];
        motion[0][mode] = displacement;
        motion[1][mode] = velocity;
        motion[2][mode] = acceleration;
        return new ModalOutput(
                motion, Matrix.of(loads.size(), 3, (e, order) -> order == 0 ? direct.applyAsDouble(e) : 0));
    }

    /** The peak load on each mode, over the whole of the signals. */
    private List<Extremes> forcePeaks(Progress progress) {
        double horizon = Math.max(duration, Timeline.signalsEnd(task));
        for (Waveform waveform : builder.waveforms()) {
            horizon = waveform.isEndless() && waveform.omega() > 0
                    ? Math.max(horizon, 2 * Math.PI / waveform.omega())
                    : horizon;
        }
        int count = loads.size();
        List<ModalOutput> forces = Lists.of(
                modes.count(),
                j -> new ModalOutput(
                        new double[0][], Matrix.of(count, 3, (e, order) -> order == 0 ? significant(e, j) : 0)));
        return ExactResponse.extremesOf(builder.build(List.of(), forces), horizon * (1 + 1e-9), progress)
                .extremes();
    }

    private double significant(int excitation, int mode) {
        double[] load = loads.get(excitation);
        return Math.abs(load[mode]) > 1e-13 * Vectors.maxAbs(load) ? load[mode] : 0;
    }

    /** A mode that a single signal does not load still has the load factor that its period gives. */
    private double unloadedFactor(int mode) {
        int[] acting = Vectors.indices(loads.size(), e -> Vectors.maxAbs(loads.get(e)) > 0);
        if (acting.length != 1) {
            return Double.NaN;
        }
        double[] rest = new double[equations.size()];
        PoleSystemBuilder alone = new PoleSystemBuilder(
                builder.excitations(),
                Lists.of(loads.size(), e -> Vectors.of(rest.length, j -> e == acting[0] && j == mode ? 1 : 0)),
                builder.waveforms(),
                rest,
                rest);
        PoleSystem response = alone.build(
                polesOf.getOrDefault(mode, List.of()),
                List.of(observation(mode, modes.eigenvalues()[mode], 0, 0, _ -> 0)));
        PoleSystem load = alone.build(List.of(), List.of(observation(mode, 0, 0, 0, e -> e == acting[0] ? 1 : 0)));
        double end = Math.max(duration, Timeline.signalsEnd(task));
        return ExactResponse.firstExtremes(response, duration, Progress.NONE).peak()
                / ExactResponse.firstExtremes(load, end, Progress.NONE).peak();
    }

    /** The sign of the mode's static response, which CQC needs; without a load, that of its starting motion. */
    private double sign(int mode, Extremes force) {
        double position = builder.position()[mode] * modes.omega(mode);
        double velocity = builder.momentum()[mode] - equations.damping().get(mode, mode) * builder.position()[mode];
        return Math.copySign(
                1,
                force.peak() > 0 ? force.signedPeak() : Math.abs(position) > Math.abs(velocity) ? position : velocity);
    }

    /** Fills in a mode's row of contributions, and returns the peak of its coordinate. */
    private double contribute(int mode, double sign, Matrix contributions, Progress progress) {
        double omega = Math.max(modes.omega(mode), 1 / duration);
        List<ModalOutput> watched = new ArrayList<>(List.of(observation(mode, 1, 0, 0, _ -> 0)));
        Map<Mix, Integer> known = new HashMap<>(Map.of(new Mix(1, 0, 0, List.of()), 0));
        int[] which = new int[outputs.size()];
        double[] scale = new double[outputs.size()];
        for (int o = 0; o < outputs.size(); o++) {
            double[][] motion = outputs.get(o).motion();
            double[] parts = {motion[0][mode], motion[1][mode] * omega, -motion[2][mode] * omega * omega};
            double size = parts[Vectors.indexOfLargest(parts)];
            boolean[] cancels = shared[o];
            scale[o] = size;
            if (size != 0) {
                Mix mix = new Mix(
                        (float) (parts[0] / size + 0.0),
                        (float) (parts[1] / size + 0.0),
                        (float) (parts[2] / size + 0.0),
                        parts[2] == 0 ? List.of() : Lists.of(cancels.length, e -> cancels[e]));
                which[o] = known.computeIfAbsent(mix, _ -> {
                    watched.add(observation(
                            mode,
                            motion[0][mode] / size,
                            motion[1][mode] / size,
                            motion[2][mode] / size,
                            e -> cancels[e] ? -motion[2][mode] / size * loads.get(e)[mode] : 0));
                    return watched.size() - 1;
                });
            }
        }
        PoleSystem system = builder.build(polesOf.getOrDefault(mode, List.of()), watched);
        List<Extremes> found =
                ExactResponse.extremesOf(system, duration, progress).extremes();
        for (int o = 0; o < outputs.size(); o++) {
            double peak = sign * scale[o] * found.get(which[o]).peak();
            contributions.set(mode, o, Magnitudes.denoised(peak, scales[o]));
        }
        return found.getFirst().peak();
    }

    /** The peak of what is in no mode: static corrections, and the motion of supports. */
    private double[] rests() {
        List<ModalOutput> rests = Lists.of(outputs.size(), o -> {
            Matrix direct = outputs.get(o).direct().copy();
            for (int e = 0; e < shared[o].length; e++) {
                direct.add(e, 0, shared[o][e] ? modalInertia(o, e) : 0);
            }
            return new ModalOutput(outputs.get(o).motion(), direct);
        });
        PoleSystem system = builder.build(polesOf.getOrDefault(modes.count(), List.of()), rests);
        return Vectors.of(
                ExactResponse.extremesOf(system, duration, Progress.NONE).extremes(), Extremes::peak);
    }
}
