package org.duhamel.model.eval;

import java.util.List;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Remedy;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Turns;

/** Reads a frequency, and guards against the slip of 2π. */
final class Frequencies {
    private static final List<Remedy> EITHER_UNIT =
            List.of(new Remedy.Multiply("1 rad", "rad/s"), new Remedy.Multiply("1 cycle", "Hz"));

    private Frequencies() {}

    static double hertz(Argument argument, String key) {
        Quantity number = argument.quantity();
        Turns turns = number.turns();
        String typed = argument.place().quote();
        if (!number.isBare() && !number.dimension().equals(Dimension.RATE)) {
            throw argument.mismatch("'" + key + "' needs a frequency, but " + typed + " is " + number.describe() + ". "
                    + (number.dimension().equals(Dimension.TIME)
                            ? "For a period T, write 1 cycle / T."
                            : "Use Hz, rpm or rad/s."));
        }
        if (turns.countsRadians()) {
            if (turns.pi() < 0) {
                argument.warn(
                        Code.FREQUENCY,
                        typed + " counts radians, so it is divided by 2*pi once more. "
                                + "If you did that already, remove your own division.");
            }
            return number.value() / (2 * Math.PI);
        }
        if (!turns.countsCycles() && (!number.isBare() || turns.cycles() != 0 || turns.radians() != 0)) {
            throw argument.error(
                    Code.FREQUENCY,
                    typed + " could count cycles or radians. ",
                    new Advice(
                            "Say which: multiply by '1 rad' for rad/s, as in sqrt(k/m) * 1 rad, or by '1 cycle' for Hz, as in 1 cycle / T.",
                            EITHER_UNIT));
        }
        if (turns.pi() > 0 || turns.root() && turns.pi() == 0 && !turns.countsCycles()) {
            argument.warn(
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
