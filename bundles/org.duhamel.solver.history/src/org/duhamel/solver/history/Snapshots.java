package org.duhamel.solver.history;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.accuracy.Evidence;
import org.duhamel.mechanics.Magnitudes;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Mesh;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.stepping.Integration;
import org.duhamel.numerics.stepping.StepState;

/** Keeps some states of a run: evenly spaced ones, and more near the start, where a short load acts. */
final class Snapshots implements Integration.Observer {
    private static final int EVEN = 20;

    private final MechanicalSystem system;
    private final int rows;
    private final Magnitudes magnitudes;
    private final List<State> states = new ArrayList<>();
    private double[] startingVelocity = {};

    /** The state with the most strain energy, and the force on it. */
    private double[] displacement = {};

    private double[] force = {};
    private double mostEnergy = -1;

    /** @param energy twice the strain energy */
    private record State(double[] displacement, double[] acceleration, double energy) {}

    Snapshots(MechanicalSystem system, int rows) {
        this.system = system;
        this.rows = rows;
        magnitudes = new Magnitudes(system);
    }

    @Override
    public void observe(StepState state, int row) {
        if (row < 0 || row >= rows || row % Math.ceilDiv(rows, EVEN) != 0 && Integer.bitCount(row) != 1) {
            return;
        }
        double[] u = state.displacement().clone();
        double energy = Vectors.dot(u, system.stiffness().times(u));
        states.add(new State(u, state.acceleration().clone(), energy));
        magnitudes.add(0, u).add(1, state.velocity()).add(2, state.acceleration());
        if (row == 0) {
            startingVelocity = state.velocity().clone();
        }
        if (energy > mostEnergy) {
            mostEnergy = energy;
            displacement = u;
            force = state.elasticLoad();
        }
    }

    Magnitudes magnitudes() {
        return magnitudes;
    }

    /** Displacements and accelerations that span most of the run's motion, as a basis for a reduced model. */
    List<double[]> spanning() {
        return IntStream.range(0, states.size())
                .boxed()
                .flatMap(k ->
                        Stream.of(states.get(k).displacement, k == 0 ? startingVelocity : states.get(k).acceleration))
                .toList();
    }

    /** @param balanced whether the scheme keeps equilibrium at the end of each step, and not within it as HHT does */
    void offerBalance(Evidence evidence, boolean balanced) {
        if (displacement.length > 0) {
            evidence.balances(
                    displacement, balanced ? force : system.stiffness().times(displacement), magnitudes);
        }
    }

    /** The states, each weighted by its share of the greatest strain energy. */
    List<Mesh.Vibration> motions() {
        return states.stream()
                .filter(state -> state.energy > 0)
                .map(state -> new Mesh.Vibration(
                        state.displacement,
                        state.acceleration,
                        0,
                        ExactSolution.SENSITIVITY * state.energy / mostEnergy))
                .toList();
    }
}
