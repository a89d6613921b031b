package org.duhamel.solver.modal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.duhamel.analysis.DampingKind;
import org.duhamel.analysis.Oscillators;
import org.duhamel.mechanics.Damping;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;

/** C = α·M + β·K, which gives a mode the ratio α/2ω + β·ω/2. */
public final class RayleighDamping implements DampingKind {
    /** Frequencies within this factor of each other are as good as one. */
    private static final double TWINS = 1.1;

    /** The number of modes above two close ones that are searched for the next frequency. */
    private static final int NEIGHBOURS = 3;

    @Override
    public Damping.Rule define(Arguments arguments) {
        if (arguments.has("alpha") || arguments.has("beta")) {
            for (String other : List.of("ratio", "modes", "frequencies")) {
                arguments.exclusive("alpha", other);
                arguments.exclusive("beta", other);
            }
            Damping damping = new Damping(arguments.number("alpha", 0), arguments.number("beta", 0), List.of());
            return _ -> damping;
        }
        double[] ratios = Oscillators.ratios(arguments.get("ratio"));
        arguments.exclusive("modes", "frequencies");
        Argument anchors = arguments.has("frequencies") ? arguments.get("frequencies") : arguments.get("modes");
        List<Argument> items = anchors.someItems();
        if (items.size() > 2 || ratios.length > items.size()) {
            throw anchors.error(
                    Code.VALUE,
                    "Rayleigh damping can meet its ratio at two places. Give two, and one ratio or one for each.");
        }
        if (arguments.has("frequencies")) {
            double first = 2 * Math.PI * items.getFirst().frequency();
            double second = 2 * Math.PI * items.getLast().frequency();
            Damping damping = fit(first, second, ratios, anchors);
            if (items.size() == 2 && areTwins(first, second)) {
                warnOfTwins(anchors, "These two frequencies are", damping, "a mode at three times that", 3 * first);
            }
            return _ -> damping;
        }
        return omega -> {
            double first = omegaOf(items.getFirst(), omega);
            double second = omegaOf(items.getLast(), omega);
            Damping damping = fit(first, second, ratios, anchors);
            if (items.size() == 2 && areTwins(first, second)) {
                int next = Math.max(items.getFirst().integer(), items.getLast().integer());
                IntStream.range(next, next + NEIGHBOURS)
                        .filter(mode -> !areTwins(first, omega.applyAsDouble(mode)))
                        .findFirst()
                        .stream()
                        .filter(mode -> !Double.isNaN(omega.applyAsDouble(mode)))
                        .forEach(mode -> warnOfTwins(
                                anchors,
                                "The frequencies of these two modes are",
                                damping,
                                "mode " + (mode + 1),
                                omega.applyAsDouble(mode)));
            }
            return damping;
        };
    }

    private static boolean areTwins(double first, double second) {
        return Math.max(first / second, second / first) < TWINS;
    }

    private static void warnOfTwins(Argument anchors, String subject, Damping damping, String other, double omega) {
        anchors.warn(
                Code.ACCURACY,
                subject + " the same or close, so the ratio holds at that one frequency only: " + other + ", "
                        + Unit.HERTZ.format(omega / (2 * Math.PI)) + ", gets "
                        + Wording.percent(damping.coefficient(0, omega) / (2 * omega))
                        + ", and higher ones more. Fit it to the lowest and the highest that matter.");
    }

    private static double omegaOf(Argument mode, IntToDoubleFunction omega) {
        double found = omega.applyAsDouble(mode.integer() - 1);
        if (!(found > 0)) {
            throw mode.error(
                    Code.VALUE,
                    found == 0
                            ? "Mode " + mode.integer()
                                    + " is a rigid-body mode, and has no damping ratio. Name a higher one."
                            : "The structure has no mode " + mode.integer()
                                    + ". Name a lower one, or give 'frequencies'.");
        }
        return found;
    }

    /** At a single frequency, the two terms share the ratio equally, which makes it the least anywhere. */
    private static Damping fit(double first, double second, double[] ratios, Argument anchors) {
        double rise = ratios[ratios.length - 1] - ratios[0];
        double beta = 2 * ratios[0] / (first + second)
                + (rise == 0 ? 0 : 2 * rise * second / ((second - first) * (second + first)));
        double alpha = first * (2 * ratios[0] - beta * first);
        double rounding = 1e-12 * (Math.abs(alpha) + Math.abs(beta) * first * first);
        if (!(alpha >= -rounding && beta * first * first >= -rounding)) {
            throw anchors.error(
                    Code.VALUE,
                    "These ratios need a negative alpha or beta, which would feed energy into other modes. "
                            + "Choose ratios that are closer, or use modal damping.");
        }
        return new Damping(Math.max(0, alpha), Math.max(0, beta), List.of());
    }
}
