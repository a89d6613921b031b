package org.duhamel.io.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.analysis.record.Doubt;
import org.duhamel.io.internal.text.Measurand;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.UnitSpelling;

/** The units that lines such as "Units: g" state above a table, and the channels to which they apply. */
final class StatedUnits {
    /** The unit must be followed by the end of the line or by another key, lest "g x 1000" pass for g. */
    private static final Pattern UNIT = Pattern.compile(
            "(?i)(?:(?<!\\p{L})units?\\b[\\s:=,;\"]*(?:of |are |is |in )?[(\\[]?|\\b(?:accel[ae]ration|velocity|displacement)[a-z ]*?(?: in |[(\\[]))"
                    + "([^\\s,;()\\[\\]\"]+?(?: ?/ ?[^\\s,;()\\[\\]\"]+?)*)(?:[)\\].\\s,;\"]*$|[)\\].\\s,;\"]+(?=(?:- )?\\p{L}[\\p{L}. ]+[:=]))");

    private static final Pattern OF_SOMETHING_ELSE =
            Pattern.compile("(?i)peak|max|pga|range|rms|scale|sensitivity|depth|distance|elevation|threshold|trigger");
    private static final List<String> INITIALS = List.of("a", "v", "d|u");

    private final List<Statement> statements = new ArrayList<>();

    private record Statement(int line, String unit) {}

    StatedUnits(List<Row> header) {
        for (Row row : header) {
            String line = Heading.start(row.text());
            Matcher found = UNIT.matcher(line);
            for (int from = 0; found.find(); from = found.end()) {
                String context = line.substring(from, found.end());
                if (!OF_SOMETHING_ELSE.matcher(context).find()) {
                    UnitSpelling.of(found.group(1), context)
                            .ifPresent(unit -> statements.add(new Statement(row.line(), unit)));
                }
            }
        }
    }

    /** Whether a row does nothing but state one unit, as "Units: g" does and a title does not. */
    static boolean isStatement(String text) {
        return text.matches("(?i)[\\p{L} ]*units?\\b *(:|=| of | are | in ) *\\S+( ?[/x×*] ?\\S+){0,2}");
    }

    private List<Statement> distinct(boolean ofTime) {
        List<Statement> kept = new ArrayList<>();
        for (Statement statement : statements) {
            if (UnitSpelling.seconds(statement.unit).isPresent() == ofTime
                    && kept.stream().noneMatch(known -> known.unit.equals(statement.unit))) {
                kept.add(statement);
            }
        }
        return kept;
    }

    /** The one unit of time, or an empty text. */
    String ofTime() {
        List<Statement> found = distinct(true);
        return found.size() == 1 ? found.getFirst().unit : "";
    }

    /**
     * The unit of a channel whose title gives none, or an empty text.
     *
     * @param names those of all channels, each empty where there are no titles
     */
    String of(String name, List<String> names, Consumer<String> remarks) {
        List<Statement> stated = distinct(false);
        if (stated.isEmpty()) {
            return "";
        }
        Optional<Measurand> own = measurand(name, names);
        List<Statement> fitting = stated.stream()
                .filter(statement -> own.isEmpty() || own.get() == Measurand.ofUnit(statement.unit))
                .toList();
        Statement first = (fitting.isEmpty() ? stated : fitting).getFirst();
        String said = "Line " + first.line + " gives the unit " + first.unit;
        if (fitting.size() > 1) {
            remarks.accept(Doubt.UNIT.remark(
                    said + ", and line " + fitting.getLast().line + " gives " + fitting.getLast().unit + "."));
            return "";
        }
        if (fitting.isEmpty()
                || own.isEmpty()
                        && names.stream()
                                .anyMatch(other -> measurand(other, names).isPresent())) {
            remarks.accept(Doubt.UNIT.remark(said + ", which " + (own.isEmpty() ? "need not" : "cannot")
                    + " be that of " + Numerals.quote(name) + "."));
            return "";
        }
        if (name.isEmpty() && names.size() > 1) {
            remarks.accept(Doubt.UNIT.remark(said + ", which is taken for each of its " + names.size()
                    + " channels, although no title says what they measure."));
        }
        return first.unit;
    }

    /** Single letters name a motion only together, as in "t, a, v, d". Alone, V and U may be the vertical. */
    private static Optional<Measurand> measurand(String name, List<String> names) {
        if (name.length() == 1
                && names.stream().anyMatch("a"::equalsIgnoreCase)
                && names.stream().anyMatch("v"::equalsIgnoreCase)) {
            for (int k = 0; k < INITIALS.size(); k++) {
                if (name.matches("(?i)" + INITIALS.get(k))) {
                    return Optional.of(Measurand.values()[k]);
                }
            }
        }
        return Measurand.in(name);
    }
}
