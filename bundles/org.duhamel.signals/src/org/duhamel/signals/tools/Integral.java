package org.duhamel.signals.tools;

import org.duhamel.analysis.DeferrableTool;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.value.Dimension;

/** The exact integral from rest. After the signal ends it keeps its last value. */
public final class Integral implements DeferrableTool {
    @Override
    public Signal apply(String name, Signal source, Arguments arguments) {
        return new Signal(
                name,
                source.dimension().isNone()
                        ? Dimension.NONE
                        : source.dimension().times(Dimension.TIME),
                horizon -> source.waveform().apply(horizon).differentiated(-1),
                source.end(),
                source.step(),
                source.ringsOn());
    }
}
