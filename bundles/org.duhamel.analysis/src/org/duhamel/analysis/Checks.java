package org.duhamel.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.duhamel.analysis.result.Result;
import org.duhamel.model.eval.Cell;
import org.duhamel.model.eval.Comparison;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problem;
import org.duhamel.model.problem.Severity;

/** Decides each {@code check} statement as soon as the analyses that it refers to have run. */
final class Checks {
    private final Expansion expansion;
    private final List<Comparison> waiting = new ArrayList<>();
    private final Map<Cell, CellValue> known = new HashMap<>();
    private final List<Verdict> verdicts = new ArrayList<>();

    /** @param validator refuses a cell that no result can have */
    Checks(Expansion expansion, Consumer<Cell> validator) {
        this.expansion = expansion;
        expansion
                .checks()
                .forEach(check -> expansion.problems().attempt(() -> {
                    check.cells().forEach(validator);
                    waiting.add(check);
                }));
        decide();
    }

    void take(String analysis, Result result) {
        waiting.stream()
                .flatMap(check -> check.cells().stream())
                .filter(cell -> cell.analysis().equals(analysis))
                .forEach(cell -> expansion
                        .problems()
                        .attempt(() -> known.put(cell, CellValue.read(cell, result, expansion.units()))));
        decide();
    }

    private void decide() {
        List<Comparison> ready = waiting.stream()
                .filter(check -> known.keySet().containsAll(check.cells()))
                .toList();
        waiting.removeAll(new HashSet<>(ready));
        ready.forEach(check -> expansion
                .problems()
                .attempt(() -> verdicts.add(
                        Verdict.of(check, cell -> Objects.requireNonNull(known.get(cell)), expansion.units()))));
    }

    List<Verdict> verdicts() {
        return verdicts.stream()
                .sorted(Comparator.comparingInt(verdict -> verdict.place().begin()))
                .toList();
    }

    /** One for each statement that is decided. In a loop, a failure outweighs any passes. */
    List<Problem> problems() {
        Map<Place, Verdict> worst = new LinkedHashMap<>();
        verdicts.forEach(verdict -> worst.merge(
                verdict.place(), verdict, (first, later) -> first.holds() && !later.holds() ? later : first));
        return worst.values().stream()
                .map(verdict -> new Problem(
                        verdict.holds() ? Severity.NOTE : Severity.WARNING,
                        verdict.place(),
                        Code.CHECK,
                        verdict.toString()))
                .toList();
    }
}
