package org.duhamel.signals.tools;

import java.util.function.DoubleFunction;
import org.duhamel.analysis.DeferrableTool;
import org.duhamel.analysis.Samples;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.value.Dimension;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Waveform;

/** The rate of change: of samples by central differences, and of any other signal exactly. */
public final class Derivative implements DeferrableTool {
    @Override
    public Signal apply(String name, Signal source, Arguments arguments) {
        Dimension dimension = source.dimension().isNone()
                ? Dimension.NONE
                : source.dimension().differentiated(1);
        if (source.step().isEmpty() || source.end().isEmpty()) {
            DoubleFunction<Waveform> waveform =
                    horizon -> source.waveform().apply(horizon).differentiated(1);
            return new Signal(name, dimension, waveform, source.end(), source.step(), source.ringsOn());
        }
        Samples samples = Samples.of(source, arguments.get("signal"));
        double[] values = samples.values();
        return samples.with(Vectors.of(values.length, i -> {
                    int before = Math.max(0, i - 1);
                    int after = Math.min(values.length - 1, i + 1);
                    return (values[after] - values[before]) / ((after - before) * samples.step());
                }))
                .signal(name, dimension);
    }
}
