package org.duhamel.analysis.result;

import java.util.List;
import java.util.Optional;

/**
 * What an analysis gives.
 *
 * @param facts sentences on the method and on what it found, the most telling first
 */
public record Result(List<String> facts, List<Table> tables, List<Chart> charts, List<Motion> motions) {
    /** A result with nothing to animate. */
    public Result(List<String> facts, List<Table> tables, List<Chart> charts) {
        this(facts, tables, charts, List.of());
    }

    /** The table of a name, if there is one. */
    public Optional<Table> table(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findAny();
    }
}
