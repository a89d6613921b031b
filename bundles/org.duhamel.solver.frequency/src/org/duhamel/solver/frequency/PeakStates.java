package org.duhamel.solver.frequency;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.duhamel.mechanics.Magnitudes;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Mesh;
import org.duhamel.mechanics.Response;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Vectors;

/** Keeps, for each response, the steady state in which it peaks. The self-checks look only at those states. */
final class PeakStates {
    /** No more states than this are turned into displacements. */
    private static final int MOST = 12;

    /** At a resonance, an amplitude is off by up to about so many times the error in the energy. */
    private static final double MOST_SENSITIVE = 12;

    private final MechanicalSystem system;
    private final double[] largest;
    private final Map<Integer, Transfer.Steady> atPeak = new TreeMap<>();
    private Optional<Transfer.Steady> highest = Optional.empty();

    PeakStates(MechanicalSystem system, int responses) {
        this.system = system;
        largest = new double[responses];
    }

    /** @param weight what each response of this state is multiplied by */
    void offer(Transfer.Steady state, double weight) {
        for (int o = 0; o < largest.length; o++) {
            double size = weight * weight * SpectralDensity.square(state.responses()[o]);
            if (size > largest[o]) {
                largest[o] = size;
                atPeak.put(o, state);
            }
        }
        if (highest.filter(other -> other.omega() >= state.omega()).isEmpty()) {
            highest = Optional.of(state);
        }
    }

    List<Transfer.Steady> states() {
        return atPeak.values().stream().distinct().limit(MOST).toList();
    }

    /** The sizes of the motion in a state. */
    Magnitudes magnitudes(Transfer.Steady state) {
        Matrix x = state.displacement().get();
        return new Magnitudes(system).addSwing(x.column(0), state.omega()).addSwing(x.column(1), state.omega());
    }

    /** For each response at its peak, the size of the terms that make it up, as a multiple of its value. */
    double[] headroom(List<Response> responses) {
        Map<Transfer.Steady, Magnitudes> sizes = new IdentityHashMap<>();
        states().forEach(state -> sizes.put(state, magnitudes(state)));
        return Vectors.of(largest.length, o -> {
            Transfer.Steady crest = atPeak.get(o);
            if (crest == null) {
                return 0;
            }
            Transfer.Steady nearest = Collections.min(
                    sizes.keySet(), Comparator.comparingDouble(state -> Math.abs(state.omega() - crest.omega())));
            return Objects.requireNonNull(sizes.get(nearest)).scale(responses.get(o))
                    / Math.max(nearest.responses()[o].norm(), crest.responses()[o].norm());
        });
    }

    /**
     * The motions by which the mesh is judged: the peak states, and that at the highest frequency unless the response
     * is integrated. An integral over a resonance changes far less than the amplitude beside it does.
     */
    List<Mesh.Vibration> motions(boolean integrated) {
        return Stream.concat(states().stream(), highest.filter(_ -> !integrated).stream())
                .distinct()
                .map(state -> {
                    Matrix parts = state.displacement().get();
                    double[] x = parts.column(Vectors.norm(parts.column(0)) >= Vectors.norm(parts.column(1)) ? 0 : 1);
                    double strain = Vectors.dot(x, system.stiffness().times(x));
                    double kinetic = state.omega()
                            * state.omega()
                            * Vectors.dot(x, system.mass().times(x));
                    double larger = Math.max(strain, kinetic);
                    double weight = larger == 0 ? 0 : Math.min(MOST_SENSITIVE, larger / Math.abs(strain - kinetic));
                    return Mesh.Vibration.harmonic(x, state.omega(), integrated ? 1 : weight);
                })
                .toList();
    }
}
