package org.duhamel.analysis;

import java.util.Map;
import org.duhamel.analysis.reading.OutputReader;
import org.duhamel.analysis.reading.References;
import org.duhamel.mechanics.Loading;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Responses;
import org.duhamel.mechanics.assembly.DomainIndex;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Family;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Combination;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Symbol;

/** The structure with one choice of divisions, and the model's loads as they act on it. */
record Discretisation(MechanicalSystem system, Map<String, Loading> loads, Expansion expansion, DomainIndex index) {
    /** Reads outputs as responses of this system, or of the same under a preload. */
    OutputReader outputs(MechanicalSystem loaded, Responses responses) {
        return new OutputReader(expansion, index, loaded, responses);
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
                    References.find(expansion, Family.LOAD, loads, symbol.toString(), combination.place()));
        }
        return sum;
    }
}
