package org.duhamel.signals.laws;

import java.util.OptionalDouble;
import org.duhamel.mechanics.Law;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;

/**
 * A spring that yields: the force is a·k·d + (1 − a)·F_y·z for the hardening a, where z stays between −1 and 1.
 *
 * @param evolution how z changes with the deformation
 */
record Yielding(double stiffness, double strength, double hardening, Evolution evolution) implements Law {
    /** The rule for z, with deformations counted in those at yield. */
    interface Evolution {
        /** z after a travel in one direction. */
        double after(double z, double travel);

        /** The slope of z on such a travel, once it has reached a value. */
        double slope(double z, double travel);
    }

    static Law.Rule rule(Arguments arguments, Evolution evolution) {
        double hardening = arguments.get("hardening").number();
        if (hardening >= 1) {
            throw arguments
                    .get("hardening")
                    .error(
                            Code.VALUE,
                            "'hardening' is the stiffness after yield as a fraction of k, so it lies below 1. Write, for example, 5%.");
        }
        return (stiffness, direction) ->
                new Yielding(stiffness, arguments.get("yield").number(direction.force()), hardening, evolution);
    }

    @Override
    public OptionalDouble yieldDeformation() {
        return OptionalDouble.of(strength / stiffness);
    }

    @Override
    public State start() {
        return new State() {
            private final double perYield = stiffness / strength;
            private double committed;
            private double committedZ;
            private double deformation;
            private double z;
            private double slope = 1;

            @Override
            public double trial(double tried) {
                double travel = (tried - committed) * perYield;
                deformation = tried;
                z = evolution.after(committedZ, travel);
                slope = evolution.slope(z, travel);
                return hardening * stiffness * tried + (1 - hardening) * strength * z;
            }

            @Override
            public double tangent() {
                return stiffness * (hardening + (1 - hardening) * slope);
            }

            @Override
            public void commit() {
                committed = deformation;
                committedZ = z;
            }
        };
    }
}
