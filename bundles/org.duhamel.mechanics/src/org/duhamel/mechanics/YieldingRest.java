package org.duhamel.mechanics;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.duhamel.mechanics.assembly.AssembledMatrices;
import org.duhamel.mechanics.element.Device;
import org.duhamel.model.problem.Code;
import org.duhamel.numerics.DeviceSolver;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/** Finds the state of rest of a structure whose springs have laws. */
record YieldingRest(AssembledMatrices matrices) {
    private static final int LOAD_STEPS = 10;

    /** The state under a load that grows slowly from zero. In its matrices, the gaps that it closes are springs. */
    Equilibrium settle(Loading loading, Progress progress) {
        List<Device> springs = matrices.springsWithLaws();
        int count = springs.size();
        Solutions closed = new Solutions(matrices.withClosedGaps(_ -> true));
        Equilibrium elastic = closed.equilibrium(loading, progress);
        Matrix forces = Matrix.ofColumns(
                matrices.constraints().size(),
                springs.stream()
                        .map(spring -> new Loads(matrices).force(matrices.excessOf(spring), 0))
                        .toList());
        Matrix moved = closed.deflections(forces, progress);
        double[] free = Vectors.of(
                count, i -> elastic.valueOf(springs.get(i).connection().stretch()));
        List<SpringCurve> curves = springs.stream()
                .map(spring -> new SpringCurve(spring.law().orElseThrow().start(), spring.constant(), 0))
                .toList();
        DeviceSolver solver = new DeviceSolver(curves, forces.transposeTimes(moved));
        for (int step = 1; step <= LOAD_STEPS; step++) {
            if (!solver.solve(Vectors.scaled((double) step / LOAD_STEPS, free))) {
                throw loading.place()
                        .error(
                                Code.UNSTABLE,
                                "The preload " + loading.place().quote() + " finds no state of rest: '"
                                        + springs.get(solver.worst()).name()
                                        + "' yields or opens without end. Lower the preload, or give the spring some hardening or a support beside it.");
            }
            solver.commit();
        }
        double[] coordinates = elastic.coordinates().clone();
        Vectors.addTo(coordinates, 1, moved.times(solver.excess()));
        SparseVector pattern = SparseVector.ZERO;
        Set<String> bearing = new HashSet<>();
        for (int i = 0; i < count; i++) {
            Device spring = springs.get(i);
            double deformation = curves.get(i).motion();
            boolean bears = spring.law().orElseThrow().bearsAt(deformation);
            pattern = pattern.plus(
                    solver.excess()[i] + (bears ? 0 : spring.constant() * deformation), matrices.excessOf(spring));
            if (bears) {
                bearing.add(spring.name());
            }
        }
        return new Equilibrium(
                matrices.withClosedGaps(spring -> bearing.contains(spring.name())), loading, pattern, coordinates);
    }
}
