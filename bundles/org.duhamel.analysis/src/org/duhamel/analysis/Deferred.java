package org.duhamel.analysis;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.duhamel.mechanics.Signal;
import org.duhamel.numerics.history.Waveform;

/**
 * The function of a signal whose values take long to find, so that they are found only when an analysis runs.
 *
 * @param standIn a signal of the same name, dimension, length and step, on which a text is checked
 * @param values gives the true function, and says again whatever there is to warn of in it
 */
public record Deferred(Signal standIn, Supplier<Waveform> values) implements DoubleFunction<Waveform> {
    /** Empty if the signal's values are at hand. */
    public static Optional<Deferred> of(Signal signal) {
        return signal.waveform() instanceof Deferred deferred ? Optional.of(deferred) : Optional.empty();
    }

    /** The signal itself, or what stands in for it. */
    public static Signal atHand(Signal signal) {
        return of(signal).map(Deferred::standIn).orElse(signal);
    }

    @Override
    public Waveform apply(double horizon) {
        return values.get();
    }

    public Signal signal() {
        return new Signal(standIn.name(), standIn.dimension(), this, standIn.end(), standIn.step(), standIn.ringsOn());
    }

    /** What a tool makes of a signal, deferred if that one is. */
    static Signal made(Signal source, UnaryOperator<Signal> tool) {
        return of(source)
                .map(deferred -> {
                    Signal standIn = tool.apply(deferred.standIn);
                    Once<Signal> made = new Once<>(() -> tool.apply(source));
                    Supplier<Waveform> values = () -> {
                        deferred.values.get();
                        return made.get().waveform().apply(standIn.end().orElseThrow());
                    };
                    return new Deferred(standIn, values).signal();
                })
                .orElseGet(() -> tool.apply(source));
    }
}
