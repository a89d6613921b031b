package org.duhamel.solver.modal;

import java.util.Arrays;
import org.duhamel.analysis.DampingKind;
import org.duhamel.analysis.Oscillators;
import org.duhamel.mechanics.Damping;
import org.duhamel.model.eval.Arguments;

/** A ratio of critical damping in each mode. */
public final class ModalDamping implements DampingKind {
    @Override
    public Damping.Rule define(Arguments arguments) {
        Damping damping = new Damping(
                0,
                0,
                Arrays.stream(Oscillators.ratios(arguments.get("ratio")))
                        .boxed()
                        .toList());
        return _ -> damping;
    }
}
