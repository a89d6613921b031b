package org.duhamel.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.duhamel.mechanics.Damping;
import org.duhamel.mechanics.Loading;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.model.core.LoadDeclaration;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Family;
import org.duhamel.model.eval.Instance;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Combination;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Symbol;

/** The structure with one choice of divisions, and the model's loads as they act on it. */
final class Discretisation {
    private final MechanicalSystem system;
    private final Definitions definitions;
    private final Map<String, Loading> loads = new HashMap<>();

    private Discretisation(MechanicalSystem system, Expansion expansion, Definitions definitions) {
        this.system = system;
        this.definitions = definitions;
        for (Instance<LoadDeclaration> load : expansion.all(LoadDeclaration.class)) {
            expansion.problems().attempt(() -> loads.put(load.name(), system.load(load, definitions::signal)));
        }
    }

    /**
     * Empty if the structure has faults.
     *
     * @param divisions by name, those that beams get in place of their own
     */
    static Optional<Discretisation> of(
            Expansion expansion, Definitions definitions, List<Damping.Rule> dampings, Map<String, Integer> divisions) {
        return MechanicalSystem.of(expansion, dampings, definitions::law, divisions)
                .map(system -> new Discretisation(system, expansion, definitions));
    }

    MechanicalSystem system() {
        return system;
    }

    /** The load, or the combination of loads, that a key gives. */
    Loading load(Argument combination) {
        Loading sum = Loading.none(combination.place());
        for (Combination.Term term : combination.terms()) {
            Symbol symbol = term.symbol()
                    .orElseThrow(() -> combination.error(
                            Code.VALUE,
                            combination.place().quote()
                                    + " holds a constant. Give a load, or a sum such as 1.2*Dead + Live."));
            sum = sum.plus(
                    combination.convert(term.factor(), Dimension.NONE),
                    definitions.find(Family.LOAD, loads, symbol, combination.place()));
        }
        return sum;
    }
}
