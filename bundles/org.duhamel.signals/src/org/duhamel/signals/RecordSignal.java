package org.duhamel.signals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.SignalKind;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Text;
import org.duhamel.model.value.UnitException;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Waveform;

/** A channel of a record file, or of each file of a suite. */
public final class RecordSignal implements SignalKind {
    @Override
    public List<Signal> define(Arguments arguments, Extensions extensions) {
        Argument file = arguments.get("file");
        if (!file.text().contains("*")) {
            return List.of(read(arguments.name(), file.path(), arguments, extensions));
        }
        return suite(file).stream()
                .map(path -> read(path.getFileName().toString(), path, arguments, extensions))
                .toList();
    }

    private static List<Path> suite(Argument file) {
        String text = file.text().replace('\\', '/');
        String name = text.substring(text.lastIndexOf('/') + 1);
        String pattern = Stream.of(name.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
        Path folder = ((Text) file.value()).folder().resolve(text.substring(0, text.length() - name.length()));
        String[] names =
                folder.toAbsolutePath().toFile().list((_, found) -> found.matches(pattern) && !found.startsWith("."));
        List<Path> files = names == null
                ? List.of()
                : Stream.of(names)
                        .sorted()
                        .map(folder::resolve)
                        .filter(Files::isRegularFile)
                        .toList();
        if (files.isEmpty()) {
            throw file.error(
                    Code.FILE,
                    "No file matches " + file.text() + ". Check the folder; a * may stand only in the file's name.");
        }
        return files;
    }

    private static Signal read(String name, Path path, Arguments arguments, Extensions extensions) {
        Argument file = arguments.get("file");
        Channel channel;
        try {
            channel = pick(extensions.read(RecordFile.read(path)), path, arguments);
        } catch (RecordException e) {
            throw file.error(Code.FILE, e.describe(path));
        }
        channel.remarks().forEach(remark -> file.warn(Code.FILE, path + ": " + remark));
        Quantity unit = unit(channel, path, arguments);
        double[] values = Vectors.scaled(unit.value(), channel.values());
        if (channel.timing() instanceof Channel.Uneven(double[] times) && !arguments.has("step")) {
            double mean = times[times.length - 1] / (times.length - 1);
            double least = IntStream.range(1, times.length)
                    .mapToDouble(i -> times[i] - times[i - 1])
                    .min()
                    .orElse(mean);
            return Signal.sampled(
                    name,
                    unit.dimension(),
                    Waveform.linear(times, values, false),
                    new BigDecimal(least > 0.8 * mean ? mean : Math.max(least, mean / 10))
                            .round(new MathContext(9))
                            .doubleValue());
        }
        double step = step(channel, path, arguments);
        return Signal.sampled(name, unit.dimension(), Waveform.sampled(step, values), step);
    }

    private static Channel pick(List<Channel> channels, Path path, Arguments arguments) {
        if (channels.size() == 1 && !arguments.has("channel")) {
            return channels.getFirst();
        }
        String choices = path + " has " + Wording.count(channels.size(), "channel") + ": "
                + Wording.all(IntStream.range(0, channels.size())
                        .mapToObj(i -> i + 1 + " \"" + channels.get(i).name() + "\"")
                        .toList())
                + ".";
        Argument wanted = arguments
                .find("channel")
                .orElseThrow(() -> arguments
                        .get("file")
                        .error(Code.KEY, choices + " Pick one with 'channel', by number or by name."));
        int[] matching = wanted.value() instanceof Text text
                ? Vectors.indices(channels.size(), i -> isNamed(channels.get(i), text.text()))
                : Vectors.indices(channels.size(), i -> i + 1 == wanted.integer());
        if (matching.length != 1) {
            throw wanted.error(
                    Code.VALUE,
                    choices + " " + wanted.place().quote() + " does not name exactly one of them. Use its number.");
        }
        return channels.get(matching[0]);
    }

    /** The name may be given with the unit that follows it in the file. */
    private static boolean isNamed(Channel channel, String wanted) {
        String plain = wanted.strip().replaceAll("\\s+", " ");
        return channel.name().equalsIgnoreCase(plain)
                || channel.name().equalsIgnoreCase(plain.replaceFirst(" ?[(\\[][^(\\[]*$", ""));
    }

    private static Quantity unit(Channel channel, Path path, Arguments arguments) {
        Optional<Quantity> stated;
        try {
            stated = channel.unit().isEmpty()
                    ? Optional.empty()
                    : Optional.of(arguments.units().parse(channel.unit()));
        } catch (UnitException _) {
            stated = Optional.empty();
        }
        if (!arguments.has("unit")) {
            return stated.orElseThrow(() -> arguments
                    .get("file")
                    .error(
                            Code.UNIT,
                            path + " states no unit that is known. "
                                    + "Say what 1 in the file means, as in 'unit = 1 g'."));
        }
        Quantity given = arguments.get("unit").quantity();
        if (stated.isPresent()
                && !(stated.get().dimension().equals(given.dimension())
                        && Math.abs(stated.get().value() / given.value() - 1) < 1e-3)) {
            arguments
                    .get("unit")
                    .warn(
                            Code.UNIT,
                            path + " states its unit as " + channel.unit()
                                    + ", and 'unit' overrides it. Remove 'unit' to use the file's own.");
        }
        return given;
    }

    private static double step(Channel channel, Path path, Arguments arguments) {
        if (!arguments.has("step") && channel.timing() instanceof Channel.Even(double own)) {
            return own;
        }
        Argument step = arguments
                .find("step")
                .orElseThrow(
                        () -> arguments
                                .get("file")
                                .error(
                                        Code.KEY,
                                        path
                                                + " has no column of rising times. Give the time between its values, as in 'step = 20 ms'."));
        if (channel.timing() instanceof Channel.Uneven
                || channel.timing() instanceof Channel.Even(double own) && Math.abs(own / step.number() - 1) > 1e-6) {
            step.warn(
                    Code.FILE,
                    path + " has times of its own, and 'step' overrides them. Remove 'step' to use the file's.");
        }
        return step.number();
    }
}
