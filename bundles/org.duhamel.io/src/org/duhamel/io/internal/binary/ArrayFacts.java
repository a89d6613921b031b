package org.duhamel.io.internal.binary;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.Doubt;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Measurand;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.TimeStamps;
import org.duhamel.io.internal.text.Times;
import org.duhamel.io.internal.text.UnitSpelling;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;

/**
 * The variables that scripts save beside a record, known by their customary names: its times, step or rate, and unit.
 * Each holds for the arrays in its own structure and in those within it.
 */
final class ArrayFacts {
    private static final String TIMES =
            "(?i)(?:t|tt|tout|zeit|(?:\\w+_)?time(?:s|stamps?)?)(?:_?vec(?:tor)?|\\d+)?(?:_(s|sec|ms|us|ns))?";
    private static final String STEP = "(?i)dt|delta_?t|time_?step|tinterval|sampl(e|ing)_?(interval|period)";
    private static final String RATE = "(?i)fs|sr|sampl(e|ing)_?(rate|freq(uency)?)(_hz)?";

    private final List<Variable> variables;
    private final List<Variable.Dense> arrays;
    private final List<Variable.Dense> series;

    ArrayFacts(List<Variable> variables) {
        this.variables = variables;
        arrays = variables.stream()
                .filter(Variable.Dense.class::isInstance)
                .map(Variable.Dense.class::cast)
                .filter(array -> array.width() > 0)
                .toList();
        series = arrays.stream()
                .filter(array -> array.length() > 1 && !isTimes(array))
                .toList();
    }

    /** A capital T is as likely to hold periods or temperatures. */
    private static boolean isTimes(Variable.Dense array) {
        String name = array.field();
        return array.width() == 1 && array.length() > 1 && name.matches(TIMES) && !name.matches("T\\d*");
    }

    /** The arrays that may hold channels. */
    List<Variable.Dense> series() {
        return series;
    }

    /** Those of some variables that hold for an array and are nearest to it. */
    private static <V extends Variable> List<V> nearest(Stream<V> candidates, Variable array) {
        List<V> holding = candidates
                .filter(candidate -> array.scope().startsWith(candidate.scope()))
                .toList();
        int depth = holding.stream()
                .mapToInt(candidate -> candidate.scope().length())
                .max()
                .orElse(0);
        return holding.stream()
                .filter(candidate -> candidate.scope().length() == depth)
                .toList();
    }

    private List<Variable.Dense> times(Variable.Dense array) {
        return nearest(arrays.stream().filter(other -> other.length() == array.length() && isTimes(other)), array);
    }

    boolean hasTimes(Variable.Dense array) {
        return !times(array).isEmpty();
    }

    /** @param column the array's own first column, where that holds its times */
    Channel.Timing timing(Variable.Dense array, Optional<double[]> column, Consumer<String> remarks)
            throws RecordException {
        Stream<Variable.Dense> scalars = arrays.stream()
                .filter(other -> other.length() == 1
                        && (other.field().matches(STEP) || other.field().matches(RATE)));
        List<Variable.Dense> steps = nearest(scalars, array);
        List<Variable.Dense> times = times(array);
        boolean agree =
                steps.stream().allMatch(other -> Math.abs(seconds(other) / seconds(steps.getFirst()) - 1) < 1e-6);
        double step = agree && !steps.isEmpty() ? seconds(steps.getFirst()) : Double.NaN;
        if (column.isPresent() || !times.isEmpty()) {
            Variable.Dense source = times.isEmpty() ? array : times.getFirst();
            double[] given = column.isPresent() ? column.get() : BinarySeries.requireFinite(source.series(0));
            if (times.stream().skip(1).allMatch(other -> Arrays.equals(other.series(0), given))) {
                return timing(source, given, step, remarks);
            }
        }
        if (!times.isEmpty() || !agree) {
            List<String> labels = (times.isEmpty() ? steps : times)
                    .stream().limit(5).map(Variable::label).toList();
            remarks.accept(Doubt.STEP.remark(Wording.all(labels) + " disagree on the times of " + array.label() + "."));
            return new Channel.Untimed();
        }
        if (step >= 1) {
            remarks.accept(Doubt.STEP.remark(
                    steps.getFirst().label() + " is taken to put the samples " + Wording.number(step) + " s apart."));
        }
        return steps.isEmpty() ? new Channel.Untimed() : Times.step(step, 0);
    }

    private static Channel.Timing timing(Variable.Dense source, double[] given, double step, Consumer<String> remarks)
            throws RecordException {
        Matcher named = Pattern.compile(TIMES).matcher(source.field());
        double size = named.matches() && named.group(1) != null
                ? UnitSpelling.seconds(named.group(1).toLowerCase(Locale.ROOT)).orElseThrow()
                : Double.NaN;
        double rounding = source.single() ? Math.ulp((float) Vectors.maxAbs(given)) : 0;
        Channel.Timing timing = Double.isNaN(size)
                ? TimeStamps.withoutUnit(given, rounding, step, _ -> 0, remarks)
                : Times.rounded(given, size, rounding, _ -> 0, remarks);
        if (timing instanceof Channel.Even(double own) && Math.abs(own / step - 1) > 0.02) {
            remarks.accept(
                    "Its times, which are used, are " + Wording.number(own) + " s apart, but it also gives a step of "
                            + Wording.number(step) + " s. Correct whichever is wrong.");
        }
        return timing;
    }

    private static double seconds(Variable.Dense scalar) {
        double stored = scalar.entries().applyAsDouble(0);
        return scalar.field().matches(RATE)
                ? 1 / stored
                : scalar.single() ? BinarySeries.meant((float) stored) : stored;
    }

    /** That of a text such as {@code acc_unit}, or of one called {@code unit} beside no other array. */
    String unit(Variable.Dense array, Consumer<String> remarks) {
        boolean alone = Collections.frequency(Lists.map(series, Variable::scope), array.scope()) == 1;
        Optional<Variable.Words> stated = variables.stream()
                .filter(Variable.Words.class::isInstance)
                .map(Variable.Words.class::cast)
                .filter(words -> words.scope().equals(array.scope())
                        && words.field().matches("(?i)(" + Pattern.quote(array.field()) + "_?)?units?"))
                .max(Comparator.comparingInt(words -> words.field().length()));
        if (stated.isEmpty()) {
            return "";
        }
        Optional<String> unit = UnitSpelling.of(stated.get().text(), array.field());
        boolean own = alone
                || !stated.get().field().matches("(?i)units?")
                || unit.map(Measurand::ofUnit).equals(Measurand.in(array.field()));
        if (unit.isEmpty() || !own) {
            remarks.accept(Doubt.UNIT.remark(
                    stated.get().label() + " is " + Numerals.quote(stated.get().text())
                            + ", which is not plainly the unit of " + array.label() + "."));
            return "";
        }
        return unit.get();
    }
}
