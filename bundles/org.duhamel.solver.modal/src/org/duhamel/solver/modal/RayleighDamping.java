package org.duhamel.solver.modal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.duhamel.analysis.DampingKind;
import org.duhamel.analysis.Oscillators;
import org.duhamel.mechanics.Damping;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;

/** C = α·M + β·K, which gives a mode the ratio α/2ω + β·ω/2. */
public final class RayleighDamping implements DampingKind {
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
            Damping damping = fit(
                    2 * Math.PI * items.getFirst().frequency(),
                    2 * Math.PI * items.getLast().frequency(),
                    ratios,
                    anchors);
            return _ -> damping;
        }
        return omega -> fit(omegaOf(items.getFirst(), omega), omegaOf(items.getLast(), omega), ratios, anchors);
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
