package org.duhamel.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.duhamel.mechanics.Loading;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.core.Pluggable;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Family;
import org.duhamel.model.eval.Instance;
import org.duhamel.model.load.LoadCase;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Combination;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Symbol;

/** The signals and loads of a model, by name. */
final class Definitions {
    private final Expansion expansion;
    private final Map<String, List<Signal>> signals = new HashMap<>();
    private final Map<String, Loading> loads = new HashMap<>();

    Definitions(Expansion expansion, Extensions extensions) {
        this.expansion = expansion;
        for (Instance<Pluggable> instance : expansion.pluggables(Family.SIGNAL)) {
            expansion.problems().attempt(() -> {
                Declared declared = Declared.of(instance, expansion, extensions);
                signals.put(
                        instance.name(),
                        declared.call(SignalKind.class, kind -> kind.define(declared.arguments(), extensions)));
            });
        }
    }

    void readLoads(MechanicalSystem system) {
        for (Instance<LoadCase> load : expansion.all(LoadCase.class)) {
            expansion.problems().attempt(() -> loads.put(load.name(), system.load(load, this::signal)));
        }
    }

    private <T> T find(Family family, Map<String, T> known, Symbol symbol, Place place) {
        String name = symbol.toString();
        if (!known.containsKey(name)) {
            throw expansion.find(family, name).isPresent()
                    ? expansion.problems().firstError()
                    : expansion.unknown(family, name, "a " + family.keyword(), place);
        }
        return Objects.requireNonNull(known.get(name));
    }

    /** The signals of a declaration, or one of a suite by its number. */
    List<Signal> signals(Symbol symbol, Place place) {
        List<Signal> suite = signals.get(symbol.stem());
        if (suite != null && symbol.steps().isEmpty() && symbol.name().matches(".*\\[\\d{1,9}]")) {
            int number = Integer.parseInt(symbol.name().replaceAll(".*\\[|]", ""));
            if (number >= 1 && number <= suite.size()) {
                return List.of(suite.get(number - 1));
            }
        }
        return find(Family.SIGNAL, signals, symbol, place);
    }

    Signal signal(Symbol symbol, Place place) {
        List<Signal> found = signals(symbol, place);
        if (found.size() != 1) {
            throw place.error(
                    Code.VALUE,
                    "'" + symbol + "' is a suite of " + Wording.count(found.size(), "signal")
                            + ", and one is needed here. Pick one, as in " + symbol + "[1].");
        }
        return found.getFirst();
    }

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
                    find(Family.LOAD, loads, symbol, combination.place()));
        }
        return sum;
    }
}
