package org.duhamel.solver.modal;

import java.util.Arrays;
import org.duhamel.analysis.DampingKind;
import org.duhamel.mechanics.Damping;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;

/** A ratio of critical damping in each mode. */
public final class ModalDamping implements DampingKind {
    @Override
    public Damping.Rule define(Arguments arguments) {
        Damping damping = new Damping(
                0, 0, Arrays.stream(ratios(arguments.get("ratio"))).boxed().toList());
        return _ -> damping;
    }

    static double[] ratios(Argument ratio) {
        for (Argument item : ratio.someItems()) {
            if (item.number() > 1 && !item.place().quote().contains("%")) {
                item.warn(
                        Code.VALUE,
                        "A ratio of " + Wording.number(item.number()) + " is " + Wording.number(100 * item.number())
                                + "% of critical damping. Did you mean " + Wording.number(item.number()) + "%?");
            }
        }
        return ratio.numbers();
    }
}
