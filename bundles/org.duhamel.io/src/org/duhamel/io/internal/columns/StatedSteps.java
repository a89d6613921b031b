package org.duhamel.io.internal.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.Doubt;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.StatedNumber;
import org.duhamel.io.internal.text.Times;
import org.duhamel.io.internal.text.UnitSpelling;
import org.duhamel.model.problem.Wording;

/** The time steps and sampling rates that the lines above a table state. */
final class StatedSteps {
    private static final Pattern KEY = Pattern.compile("(?iu)(?<![\\p{L}\\d])(?:"
            + "(?<step>dt|δt|delta[ _]?t(?:ime)?|time[ _]?(?:step|increment|interval)|step(?= *[:=] *0?[.,])"
            + "|sampl(?:e|ing)[ _]?(?:interval|period|step|time(?=[^:]*$|[ _(\\[\\w)\\]]*: *0?[.,]))|(?:spacing|intervals?) of|equally spaced at)"
            + "|(?<rate>fs|sampl(?:e|ing)[ _]?(?:rate|freq(?:uency|\\.)?)|(?:data|scan)[ _]rate|abtastrate|samples per second)"
            + "|(?<any>(?:points|samples|values|sampled) at))(?!\\p{L})"
            + "|(?<![\\d.,]|\\d )(?=[\\d. ]+(?:sps|samples per second|samples/s)\\b)");

    /** Two statements agree if they differ by no more than their rounding, and than this share. */
    private static final double CLOSE = 0.02;

    private final List<Statement> statements = new ArrayList<>();

    /**
     * @param seconds NaN where it is not understood whole
     * @param rounding in seconds; a rate counts as exact
     * @param former whether it speaks of the record before it was resampled
     */
    private record Statement(int line, String text, double seconds, double rounding, boolean bare, boolean former) {
        boolean agrees(Statement other) {
            return Math.abs(seconds - other.seconds)
                    <= Math.min(CLOSE * seconds, rounding + other.rounding) + 1e-9 * seconds;
        }

        String describe() {
            return Numerals.quote(text) + " on line " + line;
        }
    }

    StatedSteps(List<Row> header) {
        for (Row row : header) {
            String line = Heading.start(row.text());
            int taken = 0;
            for (Matcher key = KEY.matcher(line); key.find(); ) {
                Optional<StatedNumber> found = StatedNumber.after(line, key.end(), row.point(), StatedSteps::isUnit);
                if (key.start() >= taken
                        && found.isPresent()
                        && (key.group("any") == null || !found.get().unit().isEmpty())) {
                    boolean former =
                            line.substring(taken, key.start()).matches("(?i).*\\b(original|raw|before|old)\\b.*");
                    taken = found.get().end();
                    String text = line.substring(key.start(), found.get().isWhole() ? taken : line.length());
                    statements.add(statement(row.line(), text.strip(), key.group("step") != null, found.get(), former));
                }
            }
        }
    }

    private static Statement statement(int line, String text, boolean isStep, StatedNumber number, boolean former) {
        boolean bare = number.unit().isEmpty();
        OptionalDouble seconds = bare && isStep ? OptionalDouble.of(1) : UnitSpelling.seconds(number.unit());
        if (seconds.isPresent()) {
            double size = seconds.getAsDouble();
            return new Statement(line, text, number.value() * size, number.rounding() * size, bare, former);
        }
        double step = isStep ? Double.NaN : 1 / (number.value() * hertz(number.unit()));
        return new Statement(line, text, step, 0, bare, former);
    }

    private static boolean isUnit(String word) {
        return !Double.isNaN(hertz(word)) || UnitSpelling.seconds(word).isPresent();
    }

    private static double hertz(String unit) {
        String lower = unit.toLowerCase(Locale.ROOT);
        if (lower.matches("|hz|sps|1/s|(s|sa|samples|pts|points)(/| per )s(ec|econd)?")) {
            return 1;
        }
        return lower.matches("k(hz|sps|sa?/s)") ? 1e3 : unit.matches("M(Hz|Sa?/s)") ? 1e6 : Double.NaN;
    }

    boolean isEmpty() {
        return statements.isEmpty();
    }

    /** The last that is understood and speaks of the present record, or a more exact one that agrees with it. */
    private Optional<Statement> chosen() {
        List<Statement> present =
                statements.stream().filter(statement -> !statement.former).toList();
        return (present.isEmpty() ? statements : present)
                .reversed().stream()
                        .filter(statement -> !Double.isNaN(statement.seconds))
                        .findFirst()
                        .map(last -> statements.stream()
                                .filter(last::agrees)
                                .min(Comparator.comparingDouble(Statement::rounding))
                                .orElse(last));
    }

    /** The step in seconds, or NaN. */
    double seconds() {
        return chosen().map(Statement::seconds).orElse(Double.NaN);
    }

    /** The timing of values that have no times of their own. */
    Channel.Timing timing(Consumer<String> remarks) throws RecordException {
        Optional<Statement> chosen = chosen();
        for (Statement other : statements) {
            if (Double.isNaN(other.seconds)) {
                remarks.accept(Doubt.STEP.remark(
                        "The step or rate in " + other.describe() + " is not understood, and is not used."));
            } else if (chosen.isPresent()
                    && other != chosen.get()
                    && !chosen.get().agrees(other)) {
                remarks.accept(Doubt.STEP.remark("Its header gives two steps: "
                        + chosen.get().describe() + ", which is used, and " + other.describe() + "."));
            }
        }
        if (chosen.isEmpty()) {
            return new Channel.Untimed();
        }
        Statement used = chosen.get();
        if (used.bare && used.seconds >= 1) {
            remarks.accept(Doubt.STEP.remark("There is no unit in " + used.describe()
                    + ", which is taken to put the samples " + Wording.number(used.seconds) + " s apart."));
        }
        return Times.step(used.seconds, used.line);
    }

    /** Doubts times that keep to no stated step. A logger's uneven times keep only roughly to its nominal rate. */
    void compare(Channel.Timing timing, Consumer<String> remarks) {
        double step = switch (timing) {
            case Channel.Even(double even) -> even;
            case Channel.Uneven(double[] times) -> times[times.length - 1] / (times.length - 1);
            case Channel.Untimed _ -> Double.NaN;
        };
        double slack = step * (timing instanceof Channel.Even ? CLOSE : 0.2);
        if (!Double.isNaN(step)
                && statements.stream().noneMatch(statement -> Math.abs(statement.seconds - step) <= slack)) {
            chosen().ifPresent(stated -> remarks.accept("Its times, which are used, are " + Wording.number(step)
                    + " s apart, against " + stated.describe() + ". Correct whichever is wrong."));
        }
    }
}
