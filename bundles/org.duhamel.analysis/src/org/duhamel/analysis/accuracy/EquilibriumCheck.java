package org.duhamel.analysis.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.SelfCheck;
import org.duhamel.mechanics.Balance;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Validity;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;

/**
 * Sums the forces of a solution in every direction: those of its preload, of its states of rest, of the modes that it
 * is a sum of, and of the states in motion that it offers.
 */
final class EquilibriumCheck {
    private static final int MOST_MODES = 12;

    private EquilibriumCheck() {}

    static void judge(AnalysisContext context) {
        MechanicalSystem system = context.system();
        Evidence evidence = context.evidence();
        List<Function<Balance, Balance.Imbalance>> sums = new ArrayList<>(evidence.sums());
        Stream.concat(system.preload().stream(), evidence.usage().states().stream())
                .forEach(state -> sums.add(balance -> balance.of(state)));
        evidence.usage()
                .modes()
                .ifPresent(modes -> IntStream.range(0, Math.min(modes.count(), MOST_MODES))
                        .forEach(j -> sums.add(balance -> balance.of(modes, j))));
        if (sums.isEmpty()) {
            return;
        }
        Balance balance = new Balance(system);
        Balance.Imbalance worst =
                sums.stream().map(sum -> sum.apply(balance)).reduce(Balance.Imbalance.NONE, Balance.Imbalance::orWorse);
        evidence.found(SelfCheck.EQUILIBRIUM, worst.error());
        if (worst.error() > SelfCheck.LIMIT && !balance.isExplained(worst)) {
            context.warn(
                    Code.ACCURACY,
                    "The reactions are out of equilibrium with the other forces by " + Wording.percent(worst.error())
                            + " in " + worst.direction()
                            + ". Look for springs that act across a gap between their nodes, and for stiffnesses so far apart that digits are lost: replace very stiff parts by links, and use fewer divisions.");
        }
        judgeDisplacements(context);
    }

    private static void judgeDisplacements(AnalysisContext context) {
        double error = new Validity(context.system())
                .largeDisplacementError(context.evidence().usage().states());
        context.evidence().found(SelfCheck.EQUILIBRIUM, error);
        if (error > SelfCheck.LIMIT) {
            context.arguments()
                    .get("preload")
                    .warn(
                            Code.ACCURACY,
                            "The structure deflects so far that its members turn and stretch, as a sagging cable does. The equilibrium is that of small displacements, which leaves this out, so results may be off by "
                                    + (error < 1 ? "about " + Wording.percent(error) : "100% or more")
                                    + ". Put the nodes where the loaded structure has them, with the forces there as 'prestress'.");
        }
    }
}
