package org.duhamel.signals.tools;

import java.util.function.DoubleFunction;
import org.duhamel.analysis.DeferrableTool;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.value.Dimension;
import org.duhamel.numerics.history.Waveform;

/** The exact integral from rest. After the signal ends it keeps its last value. */
public final class Integral implements DeferrableTool {
    @Override
    public Signal apply(String name, Signal source, Arguments arguments) {
        Dimension dimension = source.dimension().isNone()
                ? Dimension.NONE
                : source.dimension().times(Dimension.TIME);
        DoubleFunction<Waveform> waveform =
                horizon -> source.waveform().apply(horizon).differentiated(-1);
        return new Signal(name, dimension, waveform, source.end(), source.step(), source.ringsOn());
    }
}
