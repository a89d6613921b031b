package org.duhamel.signals.tools;

import java.util.Arrays;
import org.duhamel.analysis.DeferrableTool;
import org.duhamel.analysis.Samples;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Unit;

/** The samples of a signal between two times, moved to start at zero. */
public final class Trimmed implements DeferrableTool {
    @Override
    public Signal apply(String name, Signal source, Arguments arguments) {
        Samples samples = Samples.of(source, arguments.get("signal"));
        double last = samples.values().length - 1;
        double from = Math.ceil(arguments.get("start").number() / samples.step() - 1e-6);
        double to = Math.min(last, Math.floor(arguments.number("end", last * samples.step()) / samples.step() + 1e-6));
        if (to <= from) {
            throw arguments
                    .place()
                    .error(
                            Code.VALUE,
                            "Nothing of '" + source.name() + "', which lasts "
                                    + Unit.SECOND.format(last * samples.step())
                                    + ", lies between this 'start' and 'end'. Widen them.");
        }
        return samples.with(Arrays.copyOfRange(samples.values(), (int) from, (int) to + 1))
                .signal(name, source.dimension());
    }
}
