package org.duhamel.analysis;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.duhamel.mechanics.Signal;
import org.duhamel.numerics.history.Waveform;

/**
 * How a record was brought to a design spectrum.
 *
 * @param factor gives the one by which the original was scaled, before any other change
 * @param matched whether it was altered to follow the target on its own, and not only scaled with its suite
 */
public record Fit(SpectrumTarget target, Shaking original, DoubleSupplier factor, boolean matched) {
    private record Values(Supplier<Waveform> values, Fit fit) implements Supplier<Waveform> {
        @Override
        public Waveform get() {
            return values.get();
        }
    }

    /** The deferred signal that comes of this fit. */
    public Signal signal(Signal standIn, Supplier<Waveform> values) {
        return new Deferred(standIn, new Values(values, this)).signal();
    }

    /** The fit that a signal comes of, if any. */
    public static Optional<Fit> of(Signal signal) {
        return Deferred.of(signal)
                .flatMap(deferred -> deferred.values() instanceof Values own ? Optional.of(own.fit) : Optional.empty());
    }
}
