package org.example.stepper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.duhamel.analysis.Analysis;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.result.Motion;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Damping;
import org.duhamel.mechanics.Excitation;
import org.duhamel.mechanics.Loading;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Modes;
import org.duhamel.mechanics.Response;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.history.Waveform;

/**
 * A dynamic solver that is written from promised types alone. It steps M·a + C·v + K·u = Σ fₑ·sₑ(t) by the average
 * acceleration method, for a small structure in which every coordinate has mass.
 */
public final class Trapezoidal implements Analysis {
    /**
     * The state at one time.
     *
     * @param motion the displacements, velocities and accelerations of the coordinates
     * @param signals the value of each excitation's function
     */
    private record State(double[][] motion, double[] signals) {}

    @Override
    public Computation prepare(AnalysisContext context) {
        MechanicalSystem system = context.system();
        Loading load = context.load("load");
        double step = context.arguments().get("step").number();
        double duration = context.arguments().get("duration").number();
        List<Response> outputs = context.outputs();
        return progress -> {
            Damping damping = system.damping(progress);
            Supplier<Modes> modes = () -> system.lowestModes(system.modeLimit(), progress);
            List<Excitation> parts = system.excitations(load).stream()
                    .map(part -> damping.acting(part, system, modes))
                    .toList();
            if (parts.stream()
                    .anyMatch(part -> part.waveform(duration).isImpulsive(duration)
                            && !SparseVector.of(part.force()).isZero())) {
                throw context.error(Code.VALUE, "The load holds an impulse, which falls between the steps. Smooth it.");
            }
            SparseMatrix viscous = system.dashpots()
                    .plus(1, SparseMatrix.of(damping.force(system, modes, Matrix.identity(system.size()))));
            double[] times = IntStream.rangeClosed(0, (int) Math.round(duration / step))
                    .mapToDouble(row -> row * step)
                    .toArray();
            List<State> states = integrate(system, viscous, load, parts, times, progress);
            Table.Builder history = Table.named("history").numbers("time", Unit.SECOND, times);
            outputs.forEach(output -> history.numbers(
                    output.label(), output.unit(), times.length, row -> value(output, parts, states.get(row))));
            Motion animation = new Motion.History(
                    "Motion",
                    _ -> new Motion.Frames(
                            times,
                            states.stream()
                                    .map(state -> frame(system, parts, state))
                                    .toList()));
            return new Result(
                    List.of("The average acceleration method."),
                    List.of(history.build()),
                    List.of(),
                    List.of(animation));
        };
    }

    private static List<State> integrate(
            MechanicalSystem system,
            SparseMatrix viscous,
            Loading load,
            List<Excitation> parts,
            double[] times,
            Progress progress) {
        double h = times[1];
        List<Waveform> waveforms = parts.stream()
                .map(part -> part.waveform(times[times.length - 1]))
                .toList();
        UnaryOperator<double[]> stepped =
                system.solver(system.mass().plus(h / 2, viscous).plus(h * h / 4, system.stiffness()));
        double[] u = system.initialState(load, 0);
        double[] v = system.initialState(load, 1);
        List<State> states = new ArrayList<>();
        for (double time : times) {
            double[] signals = waveforms.stream()
                    .mapToDouble(waveform -> waveform.value(time))
                    .toArray();
            double[] force = new double[u.length];
            for (int e = 0; e < signals.length; e++) {
                force = sum(force, signals[e], parts.get(e).force());
            }
            viscous.addProduct(-1, v, force);
            system.stiffness().addProduct(-1, u, force);
            double[] a = (time == 0 ? system.solver(system.mass()) : stepped).apply(force);
            if (time > 0) {
                u = sum(u, h * h / 4, a);
                v = sum(v, h / 2, a);
            }
            states.add(new State(new double[][] {u, v, a}, signals));
            // The next state, if its acceleration were zero.
            u = sum(sum(u, h, v), h * h / 4, a);
            v = sum(v, h / 2, a);
            progress.at(time / times[times.length - 1]);
        }
        return states;
    }

    private static double[] sum(double[] x, double factor, double[] y) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> x[i] + factor * y[i])
                .toArray();
    }

    private static double value(Response output, List<Excitation> parts, State state) {
        double value = output.offset();
        for (int order = 0; order < 3; order++) {
            value += output.motion(order).dot(state.motion[order]);
        }
        for (int e = 0; e < parts.size(); e++) {
            value += output.direct(parts.get(e)) * state.signals[e];
        }
        return value;
    }

    /** The displacement of every degree of freedom, moving supports included. */
    private static double[] frame(MechanicalSystem system, List<Excitation> parts, State state) {
        double[] all = system.displacements(state.motion[0]);
        for (int e = 0; e < parts.size(); e++) {
            parts.get(e).impose(state.signals[e], all);
        }
        return all;
    }
}
