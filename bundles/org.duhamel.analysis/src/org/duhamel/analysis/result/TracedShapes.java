package org.duhamel.analysis.result;

import java.util.List;
import java.util.function.IntFunction;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Tracer;

/**
 * The shapes of a {@link Chart.Deflections} with the system that they are of, which may be a refined one. From it a
 * view draws supports, hinges and springs, which the chart's lines lack.
 *
 * @param motion {@link Motion.Shapes} or {@link Motion.Rest}
 */
public record TracedShapes(MechanicalSystem system, Motion motion) implements IntFunction<List<double[]>> {
    @Override
    public List<double[]> apply(int shape) {
        Tracer tracer = system.kinematics().tracer();
        return tracer.lines(
                motion instanceof Motion.Rest rest
                        ? tracer.moved(rest.state())
                        : tracer.moved(((Motion.Shapes) motion).real().apply(shape)));
    }
}
