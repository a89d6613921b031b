package org.duhamel.io.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.Doubt;
import org.duhamel.io.internal.text.Measurand;
import org.duhamel.io.internal.text.StatedNumber;
import org.duhamel.io.internal.text.UnitSpelling;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Vectors;

/**
 * A peak that a line above a table states.
 *
 * @param unit in the language's notation, or empty
 */
record StatedPeak(int line, Measurand measurand, StatedNumber number, String unit) {
    private static final Pattern KEY = Pattern.compile(
            "(?i)(?<!\\p{L})(?:pg[avd]|[avd]max|(?:peak|max(?:imum|\\.)?)[ _](?:ground )?(?:acc(?:el(?:eration)?)?|vel(?:ocity)?|disp(?:lacement)?)\\.?)(?!\\p{L})");

    /** The units in which accelerations are commonly listed under a peak in another. */
    private static final List<String> USUAL = List.of("g", "m/s^2", "cm/s^2", "mm/s^2", "in/s^2", "ft/s^2");

    static List<StatedPeak> in(List<Row> header) {
        List<StatedPeak> peaks = new ArrayList<>();
        for (Row row : header) {
            String line = Heading.start(row.text());
            for (Matcher key = KEY.matcher(line); key.find(); ) {
                Measurand measurand = Measurand.in(key.group()).orElse(Measurand.OTHER);
                String name = measurand.name();
                StatedNumber.after(
                                line,
                                key.end(),
                                row.point(),
                                word -> UnitSpelling.of(word, name).isPresent())
                        .filter(number -> number.isWhole() && number.value() != 0)
                        .ifPresent(number -> peaks.add(new StatedPeak(
                                row.line(),
                                measurand,
                                number,
                                UnitSpelling.of(number.unit(), name).orElse(""))));
            }
        }
        return peaks;
    }

    /** Whether values in a unit reach this peak, either way. An empty unit is taken as the peak's own. */
    private boolean isReached(double[] values, String theirs) {
        double factor = unit.isEmpty() || theirs.isEmpty() ? 1 : UnitSpelling.size(theirs) / UnitSpelling.size(unit);
        double size = Math.abs(number.value());
        return DoubleStream.of(
                        DoubleStream.of(values).max().orElse(0),
                        DoubleStream.of(values).min().orElse(0))
                .anyMatch(extreme -> Math.abs(Math.abs(factor * extreme) - size) <= 0.02 * size + number.rounding());
    }

    private String describe() {
        return (Wording.number(number.value()) + " " + unit).strip();
    }

    /** The unit in which the values of a file's only channel reach this peak, if there is just one. */
    Optional<String> unitOf(double[] values, Consumer<String> remarks) {
        if (unit.isEmpty() || isReached(values, unit)) {
            return Optional.of(unit).filter(own -> !own.isEmpty());
        }
        List<String> fitting = USUAL.stream()
                .filter(usual -> measurand == Measurand.ACCELERATION && isReached(values, usual))
                .toList();
        if (fitting.size() != 1) {
            return Optional.empty();
        }
        remarks.accept(Doubt.UNIT.remark("Its values are taken to be in " + fitting.getFirst()
                + ", since they then reach the peak of " + describe() + " on line " + line + "."));
        return Optional.of(fitting.getFirst());
    }

    /** A remark if the channels that may measure the same all miss this peak. */
    Optional<String> doubt(List<Channel> channels) {
        List<Channel> alike = channels.stream()
                .filter(channel -> measurand
                        == (channel.unit().isEmpty()
                                ? Measurand.in(channel.name()).orElse(Measurand.ACCELERATION)
                                : Measurand.ofUnit(channel.unit())))
                .toList();
        if (alike.isEmpty() || alike.stream().anyMatch(channel -> isReached(channel.values(), channel.unit()))) {
            return Optional.empty();
        }
        Channel first = alike.getFirst();
        return Optional.of("Line " + line + " states a peak of " + describe() + ", but the values reach "
                + (Wording.number(Vectors.maxAbs(first.values())) + " " + first.unit()).strip()
                + ". Check whether they were scaled or damaged.");
    }
}
