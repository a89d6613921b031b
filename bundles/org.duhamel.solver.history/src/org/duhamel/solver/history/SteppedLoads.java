package org.duhamel.solver.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Excitation;
import org.duhamel.mechanics.Response;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.problem.Code;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Waveform;
import org.duhamel.numerics.stepping.Equations;
import org.duhamel.numerics.stepping.MassSolver;
import org.duhamel.numerics.stepping.StepState;
import org.duhamel.numerics.stepping.SteppedSystem;

/**
 * The functions of time that drive a stepping method, with what each does to the coordinates and to the responses.
 *
 * <p>Some loads cannot be stepped as they are: an impulse, where a support's velocity jumps, falls between the steps,
 * and a force on a massless coordinate makes its velocity ring. For these the method steps y in x = y + w·s(t), with
 * the shape w chosen so that the load on y is free of them.
 */
final class SteppedLoads {
    private final Transient task;
    private final Equations equations;
    private final MassSolver inertia;
    private final double horizon;
    private final List<Input> inputs = new ArrayList<>();

    /**
     * @param shapes what one unit of it adds to the displacement, the velocity and the acceleration of the coordinates
     */
    private record Input(
            Signal signal,
            int derivative,
            Waveform waveform,
            double[] force,
            double[][] shapes,
            List<Excitation> parts) {}

    /** @param masslessArePassive whether nothing but stiffness acts where there is no mass */
    SteppedLoads(Transient task, Equations equations, MassSolver inertia, boolean masslessArePassive, double horizon) {
        this.task = task;
        this.equations = equations;
        this.inertia = inertia;
        this.horizon = horizon;
        for (Excitation part : task.excitations()) {
            Input input = input(part.signal(), part.derivative());
            Vectors.addTo(input.force, 1, part.force());
            input.parts.add(part);
        }
        for (int derivative = 2; derivative > 0; derivative--) {
            for (Input input : List.copyOf(inputs)) {
                if (input.derivative == derivative
                        && Vectors.maxAbs(input.force) > 0
                        && input.waveform.isImpulsive(horizon)) {
                    removeImpulses(input);
                }
            }
        }
        for (Input input : List.copyOf(inputs)) {
            if (masslessArePassive && equations.beta() == 0 && !inertia.carries(input.force)) {
                double[] shape = inertia.suddenDeflection(input.force);
                equations.stiffness().addProduct(-1, shape, input.force);
                addShape(input.signal, input.derivative, shape);
            }
        }
    }

    private Input input(Signal signal, int derivative) {
        for (Input input : inputs) {
            if (input.signal == signal && input.derivative == derivative) {
                return input;
            }
        }
        Waveform waveform = signal.waveform().apply(horizon).differentiated(derivative);
        int size = equations.size();
        inputs.add(new Input(signal, derivative, waveform, new double[size], new double[3][size], new ArrayList<>()));
        return inputs.getLast();
    }

    private void addShape(Signal signal, int derivative, double[] shape) {
        for (int order = 0; order < 3; order++) {
            Vectors.addTo(input(signal, derivative + order).shapes[order], 1, shape);
        }
    }

    /** With M·w = F, the load F·s̈ becomes −C·w·ṡ − K·w·s. */
    private void removeImpulses(Input input) {
        if (!inertia.carries(input.force)) {
            throw task.loading()
                    .place()
                    .error(
                            Code.VALUE,
                            "'" + input.signal.name()
                                    + "' jumps, and so strikes a point without mass through a dashpot, which no stepping method can follow. Smooth the signal, give the point a mass, or use 'method = exact'.");
        }
        double[] shape = input.force.clone();
        inertia.accelerate(shape);
        Arrays.fill(input.force, 0);
        equations.addDamping(-1, shape, input(input.signal, input.derivative - 1).force);
        equations.stiffness().addProduct(-1, shape, input(input.signal, input.derivative - 2).force);
        addShape(input.signal, input.derivative - 2, shape);
    }

    List<SteppedSystem.Input> stepped() {
        return Lists.map(
                inputs,
                input -> new SteppedSystem.Input(
                        input.waveform, Vectors.maxAbs(input.force) == 0 ? new double[0] : input.force));
    }

    /** Whether any load acts where there is no mass. */
    boolean actOnMassless() {
        return inputs.stream().anyMatch(input -> !inertia.carries(input.force));
    }

    /** What a response takes straight from each input. */
    SparseVector direct(Response response) {
        return SparseVector.of(Vectors.of(inputs, input -> {
            double[] terms = DoubleStream.concat(
                            input.parts.stream().mapToDouble(response::direct),
                            IntStream.range(0, 3)
                                    .mapToDouble(order -> response.motion(order).dot(input.shapes[order])))
                    .toArray();
            double sum = Arrays.stream(terms).sum();
            return Math.abs(sum) > 1e-7 * Vectors.maxAbs(terms) ? sum : 0;
        }));
    }

    /** Makes sure that the rate of whatever a response takes straight from the inputs is an input too. */
    void provideRatesOf(Response response) {
        SparseVector direct = direct(response);
        Lists.of(direct.count(), k -> inputs.get(direct.index(k)))
                .forEach(input -> input(input.signal, input.derivative + 1));
    }

    /** What the rate of a response takes straight from each input, once {@link #provideRatesOf} has been called. */
    SparseVector rateOf(Response response) {
        SparseVector direct = direct(response);
        SparseVector rate = SparseVector.ZERO;
        for (int k = 0; k < direct.count(); k++) {
            Input input = inputs.get(direct.index(k));
            rate = rate.plus(
                    direct.value(k), SparseVector.of(inputs.indexOf(input(input.signal, input.derivative + 1)), 1));
        }
        return rate;
    }

    /** The displacement of every degree of freedom in a state. */
    double[] displacements(StepState state) {
        double[] coordinates = state.displacement().clone();
        for (int s = 0; s < inputs.size(); s++) {
            Vectors.addTo(coordinates, state.inputs()[s], inputs.get(s).shapes[0]);
        }
        double[] all = task.system().kinematics().expand(coordinates);
        for (int s = 0; s < inputs.size(); s++) {
            double value = state.inputs()[s];
            inputs.get(s).parts.forEach(part -> part.impose(value, all));
        }
        return all;
    }
}
