package org.duhamel.solver.frequency;

import java.util.List;
import org.duhamel.mechanics.Damping;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.hipparchus.complex.Complex;

/** Solves the whole structure at each frequency. */
final class DirectTransfer implements Transfer {
    private final Forcing forcing;
    private final Damping damping;
    private final Matrix forces;
    private final DynamicStiffness stiffness;

    /** @param damping one without modal ratios */
    DirectTransfer(Forcing forcing, Damping damping) {
        this.forcing = forcing;
        this.damping = damping;
        forces = forcing.forces();
        MechanicalSystem system = forcing.context().system();
        stiffness = new DynamicStiffness(
                system.tiedStiffness(
                        forcing.parts().stream().map(Forcing.Part::force).toList()),
                system.dashpots(),
                system.mass(),
                system.pencil().nodeOf());
    }

    double cost() {
        return stiffness.cost();
    }

    @Override
    public Complex[] at(double omega, Progress progress) {
        Matrix factors = forcing.factors(omega);
        Matrix x = stiffness
                .solve(
                        List.of(
                                new Complex(1, damping.lossFactor() + omega * damping.beta()),
                                new Complex(0, omega),
                                new Complex(-omega * omega, omega * damping.alpha())),
                        forces.times(factors),
                        progress)
                .orElseThrow(() -> forcing.resonance(omega));
        return forcing.responses(
                omega,
                factors,
                order -> Matrix.ofColumns(
                                2,
                                forcing.responses().stream()
                                        .map(response -> response.motion(order).times(x))
                                        .toList())
                        .transpose());
    }

    @Override
    public String fact() {
        return "Solved directly, for " + Wording.count(forces.rows(), "DOF") + " at each frequency.";
    }
}
