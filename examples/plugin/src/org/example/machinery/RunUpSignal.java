package org.example.machinery;

import java.util.Arrays;
import java.util.List;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.SignalKind;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Dimension;
import org.duhamel.numerics.history.Waveform;

/** force · (t / T)² · sin(π · speed · t² / T), up to the duration T. */
public final class RunUpSignal implements SignalKind {
    private static final int SAMPLES_PER_TURN = 50;
    private static final int MOST_TURNS = 100_000;

    @Override
    public List<Signal> define(Arguments keys, Extensions extensions) {
        double force = keys.get("force").number();
        double turns = keys.get("speed").frequency() * keys.get("duration").number();
        if (turns > MOST_TURNS) {
            throw keys.get("duration").error(Code.LIMIT, "The run-up has too many turns to sample. Shorten it.");
        }
        int steps = SAMPLES_PER_TURN * (int) Math.ceil(turns);
        double[] values = new double[steps + 1];
        Arrays.setAll(values, i -> {
            double square = Math.pow((double) i / steps, 2);
            return force * square * Math.sin(Math.PI * turns * square);
        });
        double step = keys.get("duration").number() / steps;
        return List.of(Signal.sampled(keys.name(), Dimension.FORCE, Waveform.sampled(step, values), step));
    }
}
