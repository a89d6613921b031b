package org.duhamel.signals.tools;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.duhamel.analysis.DeferrableTool;
import org.duhamel.analysis.Samples;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Turns;
import org.duhamel.numerics.history.ExactResponse;
import org.duhamel.numerics.history.Waveform;

/** A signal times a factor, or scaled to a peak. */
public final class Scaled implements DeferrableTool {
    @Override
    public Signal apply(String name, Signal source, Arguments arguments) {
        arguments.exclusive("factor", "peak");
        Quantity factor = arguments.has("peak")
                ? toPeak(source, arguments)
                : arguments.get("factor").quantity();
        Map<Waveform, Waveform> scaled = new ConcurrentHashMap<>();
        Dimension dimension = source.dimension().times(factor.dimension());
        DoubleFunction<Waveform> product = horizon ->
                scaled.computeIfAbsent(source.waveform().apply(horizon), waveform -> waveform.scaled(factor.value()));
        return new Signal(name, dimension, product, source.end(), source.step(), source.ringsOn()).countedAs(factor);
    }

    private static Quantity toPeak(Signal source, Arguments arguments) {
        Argument key = arguments.get("peak");
        double end = Samples.end(source, arguments.get("signal"));
        double own = ExactResponse.extremesOf(source.waveform().apply(end), end * (1 + 1e-9) + 1e-12)
                .peak();
        if (own == 0) {
            throw key.error(
                    Code.VALUE,
                    "'" + source.name() + "' is zero throughout, so no factor gives it a peak. Name another signal.");
        }
        Turns turns = key.quantity().turns();
        // The result counts turns as its source does, so a peak in radians is brought to that count.
        double size = source.cycles() == 1 && turns.countsRadians() ? 2 * Math.PI * own : own;
        return source.dimension().isNone()
                ? key.quantity().over(Quantity.of(size))
                : new Quantity(key.number(source.dimension()) / size, Dimension.NONE, turns);
    }
}
