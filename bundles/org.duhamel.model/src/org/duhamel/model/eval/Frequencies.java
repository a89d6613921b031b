package org.duhamel.model.eval;

import java.util.List;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.problem.Remedy;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Turns;

/** Reads a frequency, and guards against the slip of 2π. */
final class Frequencies {
    private static final List<Remedy> EITHER_UNIT =
            List.of(new Remedy.Multiply("1 rad", "rad/s"), new Remedy.Multiply("1 cycle", "Hz"));

    private Frequencies() {}

    /** @param number one that is bare, or a rate */
    static double hertz(Quantity number, Place place, Problems problems) {
        Turns turns = number.turns();
        String typed = place.quote();
        if (turns.countsRadians()) {
            if (turns.pi() < 0) {
                problems.warn(
                        place,
                        Code.FREQUENCY,
                        typed + " counts radians, so it is divided by 2*pi once more. "
                                + "If you did that already, remove your own division.");
            }
            return number.value() / (2 * Math.PI);
        }
        if (!turns.countsCycles() && (!number.isBare() || turns.cycles() != 0 || turns.radians() != 0)) {
            throw place.error(
                    Code.FREQUENCY,
                    typed + " could count cycles or radians. ",
                    new Advice(
                            "Say which: multiply by '1 rad' for rad/s, as in sqrt(k/m) * 1 rad, or by '1 cycle' for Hz, as in 1 cycle / T.",
                            EITHER_UNIT));
        }
        if (turns.pi() > 0 || turns.root() && turns.pi() == 0 && !turns.countsCycles()) {
            problems.warn(
                    place,
                    Code.FREQUENCY,
                    typed + " is read as " + Wording.number(number.value()) + " Hz, but looks like "
                            + "rad/s, which is 2*pi times larger. ",
                    turns.countsCycles()
                            ? Advice.of("Leave out the 2*pi.")
                            : new Advice("Multiply by '1 rad' if it is, or by '1 cycle' if it is not.", EITHER_UNIT));
        }
        return number.value();
    }
}
