package org.duhamel.mechanics;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.duhamel.model.value.Dimension;
import org.duhamel.numerics.history.Waveform;

/**
 * A function of time in SI. One without a dimension takes the model's units where it is used.
 *
 * @param waveform gives the function, right at least up to the time that it is given
 * @param end when it stops or last changes; empty if it goes on for ever
 * @param step the spacing of its samples, if it has any
 * @param ringsOn whether the free vibration after its end is part of what the user wants to see
 */
public record Signal(
        String name,
        Dimension dimension,
        DoubleFunction<Waveform> waveform,
        OptionalDouble end,
        OptionalDouble step,
        boolean ringsOn) {
    /** What a constant load is multiplied by: one, from time zero on. */
    public static final Signal CONSTANT = new Signal(
            "a constant", Dimension.NONE, _ -> Waveform.step(), OptionalDouble.empty(), OptionalDouble.empty(), false);

    /** A signal that is given by samples, as a record is. */
    public static Signal sampled(String name, Dimension dimension, Waveform waveform, double step) {
        return new Signal(
                name, dimension, _ -> waveform, OptionalDouble.of(waveform.end()), OptionalDouble.of(step), false);
    }

    /** A short event, after which the structure vibrates freely. */
    public static Signal event(String name, Dimension dimension, Waveform waveform) {
        return new Signal(
                name, dimension, _ -> waveform, OptionalDouble.of(waveform.end()), OptionalDouble.empty(), true);
    }
}
