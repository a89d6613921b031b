package org.duhamel.solver.study;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Memory;
import org.duhamel.numerics.Vectors;

/** The results of a sweep's cases: their cells, the reasons for failures, and one warning of each kind. */
final class CaseResults {
    private static final int MOST_WARNINGS = 10;

    private final double[][] cells;
    private final String[] units;
    private final BitSet succeeded = new BitSet();
    private final NavigableMap<Integer, String> failures = new TreeMap<>();
    private final Map<String, Warning> warnings = new HashMap<>();

    /** @param first the lowest case that gave it */
    private record Warning(int first, String message, int count) {}

    CaseResults(int cases, int results) {
        Memory.require(
                (double) cases * (results + 4),
                "The table of " + Wording.count(cases, "case"),
                "Use fewer values or results.");
        cells = new double[results][];
        Arrays.setAll(cells, _ -> Vectors.of(cases, _ -> Double.NaN));
        units = new String[results];
        Arrays.fill(units, "");
    }

    /** Adds a case. One that has succeeded is never replaced. */
    synchronized void add(FinishedCase done) {
        int number = done.number();
        if (succeeded.get(number)) {
            return;
        }
        if (!done.failure().isEmpty()) {
            failures.put(number, done.failure());
            return;
        }
        failures.remove(number);
        succeeded.set(number);
        for (int r = 0; r < cells.length; r++) {
            cells[r][number] = done.values()[r];
            units[r] = succeeded.nextSetBit(0) == number ? done.units().get(r) : units[r];
        }
        for (String message : done.warnings()) {
            String letters = message.replaceAll("'[^']*'|[^\\p{L}]+", "");
            Warning old = warnings.getOrDefault(letters, new Warning(number, message, 0));
            String earliest = old.first <= number ? old.message : message;
            warnings.put(letters, new Warning(Math.min(old.first, number), earliest, old.count + 1));
        }
    }

    synchronized boolean succeeded(int number) {
        return succeeded.get(number);
    }

    synchronized boolean has(int number) {
        return succeeded.get(number) || failures.containsKey(number);
    }

    double cell(int result, int number) {
        return cells[result][number];
    }

    Unit unit(int result) {
        return new Unit(units[result], 1);
    }

    String status(int number) {
        return failures.getOrDefault(number, "ok");
    }

    /** Reports the failures and the warnings of the cases as problems of the sweep. */
    void report(AnalysisContext context, Cases cases, int[] shown) {
        int[] failed = Arrays.stream(shown).filter(failures::containsKey).toArray();
        if (failed.length > 0) {
            String first = "The first, with " + cases.describe(failed[0]) + ", failed at " + status(failed[0]);
            if (failed.length == cases.count()) {
                String message = "Every case of '" + context.arguments().name() + "' failed. " + first;
                context.arguments().problems().add(context.error(Code.SOLVER, message));
            } else {
                context.warn(
                        Code.SOLVER,
                        Wording.count(failed.length, "case") + " of " + shown.length
                                + " failed, and the column 'status' gives each reason. " + first);
            }
        }
        warnings.values().stream()
                .sorted(Comparator.comparingInt(Warning::first).thenComparing(Warning::message))
                .limit(MOST_WARNINGS)
                .forEach(warning -> context.warn(
                        Code.ACCURACY,
                        "With " + cases.describe(warning.first)
                                + (warning.count > 1
                                        ? ", and in " + Wording.count(warning.count - 1L, "more case")
                                        : "")
                                + ": " + warning.message));
    }
}
