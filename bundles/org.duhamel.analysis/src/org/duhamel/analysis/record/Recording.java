package org.duhamel.analysis.record;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.UnitException;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Waveform;

/** The channels of a record file, and the way from one of them to a signal in SI. */
public record Recording(Path file, List<Channel> channels) {
    /** The only channel. */
    public Channel only(Reading.Notation notation) throws RecordException {
        if (channels.size() > 1) {
            throw new RecordException(
                    0, choices() + " Pick one with " + notation.name("channel") + ", by number or by name.");
        }
        return channels.getFirst();
    }

    /** @param number from 1 */
    public Channel channel(int number) throws RecordException {
        if (number < 1 || number > channels.size()) {
            throw new RecordException(0, choices() + " There is no channel " + number + ".");
        }
        return channels.get(number - 1);
    }

    /** The one channel that has a name, or else has it among the words of its name. Letter case plays no part. */
    public Channel channel(String name) throws RecordException {
        String wanted = plain(name);
        String withoutUnit = wanted.replaceFirst(" ?[(\\[][^(\\[]*$", "");
        Pattern word = Pattern.compile("(?<![\\p{L}\\d])" + Pattern.quote(wanted) + "(?![\\p{L}\\d])");
        boolean number = wanted.matches("\\d{1,9}")
                && Integer.parseInt(wanted) >= 1
                && Integer.parseInt(wanted) <= channels.size();
        List<Predicate<String>> tests = List.of(
                wanted::equals,
                withoutUnit::equals,
                known -> !number && !wanted.isEmpty() && word.matcher(known).find());
        for (Predicate<String> test : tests) {
            List<Channel> matching = channels.stream()
                    .filter(channel -> test.test(plain(channel.name())))
                    .toList();
            if (matching.size() == 1) {
                return matching.getFirst();
            }
        }
        throw new RecordException(
                0, choices() + " \"" + name + "\" does not name exactly one of them. Use its number, without quotes.");
    }

    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .strip()
                .replaceAll("\\s+", " ")
                .toLowerCase(Locale.ROOT);
    }

    private String choices() {
        List<String> names =
                Lists.of(channels.size(), i -> i + 1 + " \"" + channels.get(i).name() + "\"");
        return "it has " + Wording.count(channels.size(), "channel") + ": " + Wording.all(names) + ".";
    }

    /**
     * A channel in SI, with straight lines between its samples.
     *
     * @param warnings receives what had to be assumed or overridden, each starting with the file
     * @throws RecordException if neither the file nor the reading gives the unit, or the step
     */
    public Signal signal(String name, Channel channel, Reading reading, Consumer<String> warnings)
            throws RecordException {
        Optional<Quantity> found = unit(channel, reading, warnings);
        OptionalDouble spacing = step(channel, reading, warnings);
        String stepExample = reading.notation().example("step", "20 ms");
        Quantity unit = found.orElseThrow(() -> lacking(
                channel,
                Doubt.UNIT,
                "it states no unit that is known.",
                "Say what 1 in the file means, as in " + reading.notation().example("unit", "1 g")
                        + (spacing.isPresent() ? "" : ", and give the time between its values, as in " + stepExample)));
        double step = spacing.orElseThrow(() -> lacking(
                channel,
                Doubt.STEP,
                "it gives no times or step that can be used.",
                "Give the time between its values, as in " + stepExample));
        remarks(channel, reading).forEach(warnings);
        double[] values = Vectors.scaled(unit.value(), channel.values());
        if (!Double.isFinite(Vectors.maxAbs(values) / step + step * values.length)) {
            throw new RecordException(
                    0, "its values or times are too large to compute with. Check the unit and the step.");
        }
        Waveform waveform = channel.timing() instanceof Channel.Uneven(double[] times)
                        && reading.step().isEmpty()
                ? Waveform.linear(times, values, false)
                : Waveform.sampled(step, values);
        return Signal.sampled(name, unit.dimension(), waveform, step).countedAs(unit);
    }

    private static RecordException lacking(Channel channel, Doubt doubt, String fault, String remedy) {
        String causes = channel.remarks().stream()
                .flatMap(remark -> doubt.cause(remark).stream())
                .map(cause -> cause + " ")
                .collect(Collectors.joining());
        return new RecordException(0, fault + " " + causes + remedy + ".");
    }

    /** What the reader had to assume about a channel and the reading does not settle, each starting with the file. */
    public List<String> remarks(Channel channel, Reading reading) {
        return channel.remarks().stream()
                .flatMap(remark -> Doubt.shown(remark, reading))
                .map(remark -> file + ": " + remark)
                .toList();
    }

    /** What 1 in a channel means, if the reading or the file says so. */
    public Optional<Quantity> unit(Channel channel, Reading reading, Consumer<String> warnings) {
        Optional<Quantity> stated;
        try {
            stated = Optional.of(Reading.amount(channel.unit(), reading.units()));
        } catch (UnitException _) {
            return reading.unit();
        }
        Quantity given = reading.unit().orElse(stated.get());
        if (!(stated.get().dimension().equals(given.dimension())
                && Math.abs(stated.get().value() / given.value() - 1) < 1e-3)) {
            String key = reading.notation().name("unit");
            warnings.accept(file + " states its unit as " + channel.unit() + ", and " + key + " overrides it. Remove "
                    + key + " to use the file's own.");
        }
        return Optional.of(given);
    }

    /**
     * The time between the samples of a channel, if the reading or the file says so. Of uneven times, a typical one.
     */
    public OptionalDouble step(Channel channel, Reading reading, Consumer<String> warnings) {
        OptionalDouble own = switch (channel.timing()) {
            case Channel.Even(double step) -> OptionalDouble.of(step);
            case Channel.Uneven(double[] times) -> OptionalDouble.of(typicalStep(times));
            case Channel.Untimed _ -> OptionalDouble.empty();
        };
        if (reading.step().isPresent()
                && own.isPresent()
                && (channel.timing() instanceof Channel.Uneven
                        || Math.abs(own.getAsDouble() / reading.step().getAsDouble() - 1) > 1e-6)) {
            String key = reading.notation().name("step");
            warnings.accept(file + " has times of its own, and " + key + " overrides them. Remove " + key
                    + " to use the file's.");
        }
        return reading.step().isPresent() ? reading.step() : own;
    }

    private static double typicalStep(double[] times) {
        double mean = times[times.length - 1] / (times.length - 1);
        double least = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .min()
                .orElse(mean);
        return new BigDecimal(least > 0.8 * mean ? mean : Math.max(least, mean / 10))
                .round(new MathContext(9))
                .doubleValue();
    }
}
