package org.duhamel.io.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.model.value.Dimension;

/**
 * What the rows above a column say about it.
 *
 * @param unit in the language's notation, or empty
 * @param unknownUnit what stands in brackets where that is no known unit, or empty
 */
record Heading(String name, String unit, String unknownUnit) {
    private static final Pattern BRACKETED = Pattern.compile("[(\\[{]([^)\\]}]*)[)\\]}]");
    private static final Pattern SUFFIXED =
            Pattern.compile("(?i)^([^_/ ,]+(?:[_ ][^_/ ,]+)*?)(?:_| in |, ?| ?/ ?| )(\\S+)$");
    private static final Pattern TIME =
            Pattern.compile("(?iu)t|(elapsed[ _]?)?(time|zeit|temps|tiempo|tempo|tijd|czas|время|時間|时间)(\\P{L}.*)?");
    private static final Pattern COUNTER = Pattern.compile("(?i)|#|n|i|no\\.?|nr\\.?|index|row|samples?|step|point");
    /** A multiplier or a remark beside a unit, as in "g x 10^-3", changes what the numbers mean. */
    private static final Pattern SCALED = Pattern.compile("(?i).*([x×*]\\s*10|1e-?\\d|/\\s*10).*");

    /** @param cells the column's cell in each of the last rows of the header, from the top down */
    static Heading of(List<String> cells) {
        String name = "";
        String unit = "";
        String unknown = "";
        for (String cell : cells) {
            Optional<String> alone = name.isEmpty() && (cell.length() < 2 && !"g".equals(cell) || "min".equals(cell))
                    ? Optional.empty()
                    : UnitSpelling.of(cell);
            if (alone.isPresent()) {
                unit = alone.get();
                continue;
            }
            String rest = cell;
            for (MatchResult bracket : BRACKETED.matcher(cell).results().toList()) {
                Optional<String> found = UnitSpelling.of(bracket.group(1))
                        .filter(_ -> !SCALED.matcher(cell).matches());
                unit = found.orElse(unit);
                unknown = found.isEmpty() ? bracket.group(1) : unknown;
                rest = found.isPresent() ? rest.replace(bracket.group(), "") : rest;
            }
            Matcher suffixed = SUFFIXED.matcher(rest.strip());
            if (unit.isEmpty() && rest.length() < 100 && suffixed.matches() && isPlainlyAUnit(suffixed.group(2))) {
                unit = UnitSpelling.of(suffixed.group(2).replace('_', '/')).orElse("");
                rest = unit.isEmpty() ? rest : suffixed.group(1);
            }
            name = rest.isBlank() ? name : rest.strip();
        }
        return new Heading(name, unit, unit.isEmpty() ? unknown : "");
    }

    /** Without brackets, the N of "acc N" is more likely north than newtons. */
    private static boolean isPlainlyAUnit(String word) {
        return word.length() > 1 || "gsm".contains(word);
    }

    boolean isTime() {
        return UnitSpelling.dimension(unit)
                .map(Dimension.TIME::equals)
                .orElse(TIME.matcher(name).matches());
    }

    /** Whether it may be a running number, as spreadsheets and data frames put first. */
    boolean mayCount() {
        return unit.isEmpty() && COUNTER.matcher(name).matches();
    }
}
