package org.duhamel.api;

import java.util.List;
import java.util.NoSuchElementException;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Problem;

/**
 * What one run gave. Its numbers are in the units that their columns state, which are the model's.
 *
 * @param problems the warnings and notes, and the outcome of each {@code check} that this analysis decides
 */
public record Solution(Result result, List<Problem> problems) {
    /** @throws NoSuchElementException if the analysis gave no such table */
    public Table table(String name) {
        return result.table(name)
                .orElseThrow(() -> new NoSuchElementException("The analysis gives no table '" + name + "'. "
                        + Advice.choices(
                                        name,
                                        result.tables().stream()
                                                .map(Table::name)
                                                .toList())
                                .text()));
    }
}
