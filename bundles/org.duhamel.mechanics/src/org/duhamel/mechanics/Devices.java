package org.duhamel.mechanics;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.duhamel.mechanics.internal.Device;
import org.duhamel.mechanics.internal.Frame;
import org.duhamel.model.problem.Code;
import org.duhamel.numerics.DeviceSolver;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/** The nonlinear springs and dashpots of a frame. */
record Devices(Frame frame) {
    private static final int LOAD_STEPS = 10;

    List<NonlinearDevice> list(Optional<Equilibrium> preload) {
        Responses responses = new Responses(
                frame, row -> preload.map(state -> state.valueOf(row)).orElse(0.0));
        return frame.nonlinear().stream()
                .map(device -> {
                    Response deformation = responses.response(device.name() + ".deformation", device.stretch());
                    SparseVector pattern = device.excess(frame.layout());
                    Excitation excess = new Excitation(
                            Signal.CONSTANT,
                            0,
                            new Loads(frame).force(pattern, 0),
                            new double[0],
                            frame.layout().loads(pattern));
                    NonlinearDevice.Behaviour behaviour = device.law().isPresent()
                            ? new NonlinearDevice.Hysteresis(
                                    device.law().get(), device.constant(), deformation.offset())
                            : new NonlinearDevice.Viscosity(device.constant(), device.exponent());
                    return new NonlinearDevice(
                            device.name(),
                            device.place(),
                            behaviour,
                            deformation,
                            responses.response(device.name() + ".force", device.force(frame)),
                            excess,
                            frame.constantOf(device));
                })
                .toList();
    }

    /**
     * The state of rest under a load that grows slowly from zero, in a frame whose gaps bear as they do in that state.
     *
     * @param systemOf makes a system of a frame
     */
    Equilibrium settle(Loading loading, Function<Frame, MechanicalSystem> systemOf, Progress progress) {
        List<Device> springs = frame.nonlinear().stream()
                .filter(device -> device.law().isPresent())
                .toList();
        int count = springs.size();
        MechanicalSystem closed = systemOf.apply(frame.bearing(_ -> true));
        Equilibrium elastic = closed.equilibrium(loading, progress);
        Matrix forces = Matrix.ofColumns(
                closed.size(),
                springs.stream()
                        .map(spring -> new Loads(frame).force(spring.excess(frame.layout()), 0))
                        .toList());
        Matrix moved = closed.deflections(forces, progress);
        double[] free = Vectors.of(count, i -> elastic.valueOf(springs.get(i).stretch()));
        List<SpringCurve> curves = springs.stream()
                .map(spring -> new SpringCurve(spring.law().orElseThrow().start(), spring.constant(), 0))
                .toList();
        DeviceSolver junction = new DeviceSolver(curves, forces.transposeTimes(moved));
        for (int step = 1; step <= LOAD_STEPS; step++) {
            if (!junction.solve(Vectors.scaled((double) step / LOAD_STEPS, free))) {
                throw loading.place()
                        .error(
                                Code.UNSTABLE,
                                "The preload " + loading.place().quote() + " finds no state of rest: '"
                                        + springs.get(junction.worst()).name()
                                        + "' yields or opens without end. Lower the preload, or give the spring some hardening or a support beside it.");
            }
            junction.commit();
        }
        double[] coordinates = elastic.coordinates().clone();
        Vectors.addTo(coordinates, 1, moved.times(junction.excess()));
        SparseVector pattern = SparseVector.ZERO;
        Set<String> bearing = new HashSet<>();
        for (int i = 0; i < count; i++) {
            Device spring = springs.get(i);
            double deformation = curves.get(i).motion();
            boolean bears = spring.law().orElseThrow().bearsAt(deformation);
            pattern = pattern.plus(
                    junction.excess()[i] + (bears ? 0 : spring.constant() * deformation),
                    spring.excess(frame.layout()));
            if (bears) {
                bearing.add(spring.name());
            }
        }
        return new Equilibrium(frame.bearing(spring -> bearing.contains(spring.name())), loading, pattern, coordinates);
    }
}
