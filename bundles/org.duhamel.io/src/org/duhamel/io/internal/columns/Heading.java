package org.duhamel.io.internal.columns;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.UnitSpelling;
import org.duhamel.model.value.Dimension;

/**
 * What the rows above a column say about it.
 *
 * @param unit in the language's notation, or empty
 * @param unknownUnit what stands where a unit would, if that is no known unit or contradicts another; or empty
 */
record Heading(String name, String unit, String unknownUnit) {
    private static final int LONGEST = 200;
    private static final Pattern BRACKETED = Pattern.compile("[(\\[{]((?:[^()\\[\\]{}]|\\([^()]*\\))*+)[)\\]}]");
    private static final Pattern JOINT = Pattern.compile("_| in |, ?| ?/ ?| ");
    private static final Pattern TIME = Pattern.compile(
            "(?iu)t|(elapsed[ _]?|rel(ative)?[ _]?|date[ _/]?|unix[ _]?|epoch[ _]?)?(time(stamp)?|zeit|temps|tiempo|tempo|tijd|czas|время|時間|时间)"
                    + "(\\P{L}.*)?|elapsed|epoch");

    /** Loggers put the unit of their times into the name, as in "seconds_elapsed" or "timeMillis". */
    private static final Pattern TIME_IN = Pattern.compile(
            "(?i)(?:t|time(?:stamp)?|elapsed|epoch|uptime)(?:[ _/]|[ _]in[ _]|(?=[A-Z]))(ns|min|(?-i:Ms|Us|Ns)|millis|micros|nanos|(?:milli|micro|nano)?seconds)"
                    + "|(millis|micros|nanos|(?:milli|micro|nano)?seconds)(?:[ _]?elapsed)?");

    /** The Physics Toolbox app's accelerations, which are in g. */
    private static final Pattern G_FORCE = Pattern.compile("(?i)g[ _]?F[ _]?([xyz]|total)|T[ _]?g[ _]?F");

    private static final Pattern COUNTER =
            Pattern.compile("(?i)|#|n|i|no\\.?|nr\\.?|index|row|samples?|step|point|unnamed: 0");

    /** A multiplier beside a unit, as in "g x 10^-3", changes what the numbers mean. */
    private static final Pattern SCALED = Pattern.compile("(?i)[x×*/]\\s*10(?!\\w*\\p{L})|1e[-+]?\\d|10\\^");

    /** As much of a text as a title can be. */
    static String start(String text) {
        return Lines.plain(text.substring(0, Math.min(text.length(), LONGEST)));
    }

    /** @param cells the column's cell in each row of titles, from the top down */
    static Heading of(List<String> cells) {
        String name = "";
        Set<String> spelled = new LinkedHashSet<>();
        String unknown = "";
        for (String whole : cells) {
            String cell = start(whole)
                    .replace('（', '(')
                    .replace('）', ')')
                    .replace('［', '[')
                    .replace('］', ']')
                    .strip();
            String rest = cell;
            if (isUnit(cell)
                    && !(name.isEmpty() && cells.size() > 1 && cell.length() == 1 && isUnit(cells.getLast()))
                    && (!name.isEmpty() || isPlainlyAUnit(cell))) {
                spelled.add(cell);
                continue;
            }
            for (MatchResult bracket : BRACKETED.matcher(cell).results().toList()) {
                String inside = bracket.group(1).replaceFirst("^in (?=\\w)", "");
                if (isUnit(inside)) {
                    spelled.add(inside);
                    rest = rest.replace(bracket.group(), "");
                } else if (!inside.matches("[-\\s]*")) {
                    unknown = inside;
                }
            }
            for (Matcher joint = JOINT.matcher(cell); rest.equals(cell) && joint.find(); ) {
                String suffix = cell.substring(joint.end()).replace('_', '/');
                // The last word of "acc counts/s", "acc 0.01 g" or "depth 5 m" is not the column's unit.
                String head = cell.substring(0, joint.start());
                boolean partial = "/".equals(joint.group()) && head.matches(".*[ _(\\[/].*")
                        || head.matches("(?i)(.* )?(\\d*[.,]\\d+|10+)|(?!(ch|acc|sensor))\\p{L}.* \\d+");
                if (joint.start() > 0 && isUnit(suffix) && isPlainlyAUnit(suffix) && !partial) {
                    spelled.add(suffix);
                    rest = head;
                }
            }
            name = rest.matches("[-\\s()\\[\\]]*")
                            || !name.isEmpty() && BRACKETED.matcher(rest).matches()
                    ? name
                    : rest.strip();
        }
        if (spelled.isEmpty()) {
            impliedUnit(name).ifPresent(spelled::add);
        }
        String named = name.matches("(?is).*timestamp.*") ? "" : name;
        List<String> units = spelled.stream()
                .map(unit -> UnitSpelling.of(unit, named).orElse(""))
                .distinct()
                .toList();
        boolean sound = units.size() == 1
                && !units.getFirst().isEmpty()
                && cells.stream().noneMatch(cell -> SCALED.matcher(start(cell)).find());
        return sound
                ? new Heading(name, units.getFirst(), "")
                : new Heading(name, "", spelled.isEmpty() ? unknown : start(String.join(" ", cells)));
    }

    private static Optional<String> impliedUnit(String name) {
        Matcher time = TIME_IN.matcher(name);
        return time.matches()
                ? Optional.of(
                        Objects.requireNonNullElse(time.group(1), time.group(2)).toLowerCase(Locale.ROOT))
                : Optional.of("g").filter(_ -> G_FORCE.matcher(name).matches());
    }

    private static boolean isUnit(String text) {
        return UnitSpelling.of(text, "mg".equalsIgnoreCase(text) ? "acceleration" : "")
                .isPresent();
    }

    /** Whether a cell could stand in a row of units. */
    static boolean suitsUnitRow(String cell) {
        return cell.matches("(?i)|-|units?:?|[(\\[].*[)\\]]") || isUnit(cell);
    }

    /** Without brackets, the N of "acc N" is more likely north than newtons, and the t of "t/s" time than tonnes. */
    private static boolean isPlainlyAUnit(String word) {
        return word.length() > 1 && !word.matches("(?i)min|ns|in|t ?/.*") || "gGsm".contains(word);
    }

    /** Whether its unit is one of time, or it has none and its name says so. */
    boolean isTime() {
        return !isSpectralAxis()
                && UnitSpelling.dimension(unit)
                        .map(Dimension.TIME::equals)
                        .orElse(TIME.matcher(name).matches());
    }

    /** Whether it names what a spectrum runs over. */
    boolean isSpectralAxis() {
        return name.matches("(?i)(periode?|freq(uency|uenz)?\\.?)( ?[(\\[].*)?");
    }

    /** Whether it names the ordinate of a spectrum. */
    boolean isSpectral() {
        return name.matches("(?i)(p?s[avd]|fas|psd)\\b.*|.*(fourier|spectr).*");
    }

    boolean isDepth() {
        return name.matches("(?i)(depth|layer)\\b.*");
    }

    boolean isGForce() {
        return G_FORCE.matcher(name).matches();
    }

    /** Whether it may be a running number, as spreadsheets and data frames put first. */
    boolean mayCount() {
        return unit.isEmpty() && COUNTER.matcher(name).matches();
    }
}
