package org.duhamel.mechanics.element;

import java.util.Optional;
import org.duhamel.mechanics.Law;

/**
 * A spring with a law, or a dashpot with an exponent. The matrices hold a linear part of it, and the rest of its force
 * acts as a load.
 *
 * @param constant a spring's elastic stiffness, or a dashpot's coefficient
 * @param law that of a spring; empty for a dashpot
 * @param exponent the power of the velocity in a dashpot's force
 * @param channel that of the force beyond what the matrices hold
 */
public record Device(Connection connection, double constant, Optional<Law> law, double exponent, int channel) {
    public String name() {
        return connection.name();
    }

    /** What the stiffness holds of it before any load: nothing of an open gap or of a dashpot. */
    public double unloadedStiffness() {
        return law.filter(own -> own.bearsAt(0)).isPresent() ? constant : 0;
    }
}
