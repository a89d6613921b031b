package org.duhamel.solver.modal;

import java.util.Arrays;
import java.util.List;
import org.duhamel.analysis.DampingKind;
import org.duhamel.analysis.Oscillators;
import org.duhamel.mechanics.Damping;
import org.duhamel.model.eval.Arguments;

/** A ratio of critical damping in each mode. */
public final class ModalDamping implements DampingKind {
    @Override
    public Damping.Rule define(Arguments arguments) {
        List<Double> ratios = Arrays.stream(Oscillators.ratios(arguments.get("ratio")))
                .boxed()
                .toList();
        Damping damping = new Damping(0, 0, ratios);
        return _ -> damping;
    }
}
