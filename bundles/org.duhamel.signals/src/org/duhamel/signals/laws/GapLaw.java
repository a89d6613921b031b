package org.duhamel.signals.laws;

import org.duhamel.analysis.LawKind;
import org.duhamel.mechanics.Law;
import org.duhamel.model.eval.Arguments;

/** A spring that bears only once it has shortened by its opening. */
public final class GapLaw implements LawKind {
    private record Gap(double stiffness, double opening) implements Law {
        @Override
        public boolean bearsAt(double deformation) {
            return deformation < -opening;
        }

        @Override
        public State start() {
            return new State() {
                private boolean bearing;

                @Override
                public double trial(double deformation) {
                    bearing = bearsAt(deformation);
                    return bearing ? stiffness * (deformation + opening) : 0;
                }

                @Override
                public double tangent() {
                    return bearing ? stiffness : 0;
                }

                @Override
                public void commit() {
                    // A gap remembers nothing.
                }
            };
        }
    }

    @Override
    public Law.Rule define(Arguments arguments) {
        return (stiffness, direction) ->
                new Gap(stiffness, arguments.get("opening").number(direction.motion()));
    }
}
