package org.duhamel.signals;

import java.util.List;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.SignalKind;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.history.Waveform;

/** Straight lines between given points. */
public final class TableSignal implements SignalKind {
    @Override
    public List<Signal> define(Arguments arguments, Extensions extensions) {
        Argument time = arguments.get("time");
        double[] times = time.numbers();
        Argument value = arguments.get("value");
        SignalValues values = SignalValues.of(value);
        boolean hold = arguments.get("hold").flag();
        if (times.length != values.values().length) {
            throw value.error(
                    Code.VALUE,
                    "The table has " + Wording.count(times.length, "time") + " but "
                            + Wording.count(values.values().length, "value")
                            + ". Give both lists the same length.");
        }
        for (int i = 1; i < times.length; i++) {
            if (times[i] < times[i - 1]) {
                throw time.items()
                        .get(i)
                        .error(
                                Code.VALUE,
                                "Times must increase, but item " + (i + 1) + " goes back to "
                                        + Unit.SECOND.format(times[i])
                                        + ". Put the points in order; a repeated time makes a jump.");
            }
        }
        if (!hold && times[times.length - 1] == times[0]) {
            throw time.error(Code.VALUE, "The table lasts no time at all. Add a later point, or 'hold = true'.");
        }
        return List.of(Signal.event(arguments.name(), values.dimension(), Waveform.linear(times, values.values(), hold))
                .countedAs(values.typical()));
    }
}
