package org.duhamel.numerics.stepping;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.duhamel.numerics.Dense;
import org.duhamel.numerics.DeviceSolver;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.history.Waveform;

/**
 * Equations with their loads, their nonlinear devices, their state at time zero, and what to report.
 *
 * @param probes the outputs
 */
public record SteppedSystem(
        Equations equations,
        List<Input> inputs,
        List<Device> devices,
        List<Probe> probes,
        double[] displacement,
        double[] velocity) {
    /** @param force what one unit of the function puts on each coordinate; empty for none */
    public record Input(Waveform waveform, double[] force) {}

    /** A linear combination of the motion, of the inputs' values and of the devices' excess forces. */
    public record Probe(
            SparseVector displacement,
            SparseVector velocity,
            SparseVector acceleration,
            SparseVector inputs,
            SparseVector devices) {}

    /**
     * @param curve makes its state for one run
     * @param deformation its deformation, over the coordinates
     * @param imposed what the inputs add to its deformation, or for a viscous one to its rate
     * @param stiffness its elastic stiffness; zero for a viscous one
     * @param restStiffness what K holds of it
     */
    public record Device(
            Supplier<DeviceSolver.Curve> curve,
            SparseVector deformation,
            SparseVector imposed,
            double stiffness,
            double restStiffness) {
        boolean isViscous() {
            return stiffness == 0;
        }
    }

    /** The same linear system, confined to the span of some motions. */
    public SteppedSystem within(List<double[]> motions, double step) {
        SparseMatrix metric = equations.mass().plus(step * step, equations.stiffness());
        Matrix spanning = Matrix.ofColumns(equations.size(), motions);
        Matrix basis = spanning.times(Dense.orthonormalising(spanning.transposeTimes(metric.times(spanning)), 1e-12));
        UnaryOperator<SparseVector> seen = row -> SparseVector.of(row.times(basis));
        return new SteppedSystem(
                equations.within(basis),
                Lists.map(
                        inputs,
                        input -> input.force.length == 0
                                ? input
                                : new Input(input.waveform, basis.transposeTimes(input.force))),
                List.of(),
                Lists.map(
                        probes,
                        probe -> new Probe(
                                seen.apply(probe.displacement),
                                seen.apply(probe.velocity),
                                seen.apply(probe.acceleration),
                                probe.inputs,
                                probe.devices)),
                basis.transposeTimes(metric.times(displacement)),
                basis.transposeTimes(metric.times(velocity)));
    }
}
