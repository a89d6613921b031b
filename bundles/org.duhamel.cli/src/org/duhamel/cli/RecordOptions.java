package org.duhamel.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.Reading;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.Recording;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.UnitException;
import org.duhamel.model.value.UnitSystem;
import picocli.CommandLine.Option;

/** How the commands read a record file without a model. */
final class RecordOptions {
    @Option(names = "--channel", paramLabel = "CHANNEL", description = "The number or the name of one channel.")
    private Optional<String> channel = Optional.empty();

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "What 1 in the file means, such as g or \"0.01 m/s^2\", where the file does not say.")
    private Optional<String> unit = Optional.empty();

    @Option(
            names = "--step",
            paramLabel = "TIME",
            description = "The time between samples, such as 0.02 or 20ms, where the file does not say.")
    private Optional<String> step = Optional.empty();

    /**
     * The chosen channel of a file, or else all of them, in SI. Each has the file's name, and its own after that where
     * the file has several. Warnings go to standard error.
     *
     * @throws RecordException which {@link #message} puts into words
     */
    List<Signal> signals(Path file, PrintWriter err) throws RecordException {
        Reading reading = reading();
        Recording recording = Extensions.installed().record(file);
        Consumer<String> warnings = warnings(err);
        List<Signal> signals = new ArrayList<>();
        for (Channel chosen : channels(recording)) {
            String name = file.getFileName() + (recording.channels().size() > 1 ? ":" + chosen.name() : "");
            signals.add(recording.signal(name, chosen, reading, warnings));
        }
        return signals;
    }

    /** {@code file:line: error: message [file]}. */
    static String message(Path file, RecordException fault) {
        return fault.place(file) + ": error: " + fault.getMessage() + " [file]";
    }

    /** Prints each warning once. */
    static Consumer<String> warnings(PrintWriter err) {
        Set<String> shown = new HashSet<>();
        return warning -> {
            if (shown.add(warning)) {
                err.println("duhamel: warning: " + warning + " [file]");
            }
        };
    }

    List<Channel> channels(Recording recording) throws RecordException {
        if (channel.isEmpty()) {
            return recording.channels();
        }
        int number = channel.get().matches("\\d{1,9}") ? Integer.parseInt(channel.get()) : 0;
        return List.of(
                number >= 1 && number <= recording.channels().size()
                        ? recording.channel(number)
                        : recording.channel(channel.get()));
    }

    Reading reading() {
        Optional<Quantity> time = step.map(text -> quantity("--step", text));
        if (time.filter(given -> given.value() < 0
                        || !given.isBare() && !given.dimension().equals(Dimension.TIME))
                .isPresent()) {
            throw new WrongCall("--step takes a time above zero, as in --step 20ms.");
        }
        return new Reading(
                unit.map(text -> quantity("--unit", text)),
                time.stream().mapToDouble(Quantity::value).findAny(),
                UnitSystem.SI,
                Reading.Notation.OPTIONS);
    }

    private static Quantity quantity(String option, String text) {
        try {
            return Reading.amount(text, UnitSystem.SI);
        } catch (UnitException e) {
            throw new WrongCall(option + " cannot be '" + text + "'. " + e.getMessage());
        }
    }
}
