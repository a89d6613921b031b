package org.duhamel.signals.laws;

import org.duhamel.analysis.LawKind;
import org.duhamel.mechanics.Law;
import org.duhamel.model.eval.Arguments;

/** Elastic up to the yield force and then hardening, with an elastic range that moves and keeps its width. */
public final class BilinearLaw implements LawKind {
    @Override
    public Law.Rule define(Arguments arguments) {
        return Yielding.rule(arguments, new Yielding.Evolution() {
            @Override
            public double after(double z, double travel) {
                return z + travel > 1 ? 1 : z + travel < -1 ? -1 : z + travel;
            }

            @Override
            public double slope(double z, double travel) {
                return Math.abs(z) == 1 && z * travel > 0 ? 0 : 1;
            }
        });
    }
}
