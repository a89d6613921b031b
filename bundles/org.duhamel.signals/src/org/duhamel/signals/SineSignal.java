package org.duhamel.signals;

import java.util.List;
import java.util.OptionalDouble;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.SignalKind;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Turns;
import org.duhamel.numerics.history.Waveform;

/** amplitude · sin(2π · frequency · t + phase). */
public final class SineSignal implements SignalKind {
    @Override
    public List<Signal> define(Arguments arguments, Extensions extensions) {
        Quantity amplitude = arguments.get("amplitude").quantity();
        double duration = arguments.number("duration", Double.POSITIVE_INFINITY);
        double omega = 2 * Math.PI * arguments.get("frequency").frequency();
        Argument phase = arguments.get("phase");
        Waveform sine = Waveform.sine(new Waveform.Tone(amplitude.value(), omega, phase.angle()), duration);
        if (Math.abs(phase.angle()) > 2.01 * Math.PI && phase.quantity().turns().equals(Turns.NONE)) {
            phase.warn(Code.UNIT, "A bare phase is in radians, and this is more than a full turn. Did you mean 'deg'?");
        }
        OptionalDouble end = sine.isEndless() ? OptionalDouble.empty() : OptionalDouble.of(duration);
        return List.of(
                new Signal(arguments.name(), amplitude.dimension(), _ -> sine, end, OptionalDouble.empty(), false)
                        .countedAs(amplitude));
    }
}
