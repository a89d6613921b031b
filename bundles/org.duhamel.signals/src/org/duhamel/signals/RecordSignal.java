package org.duhamel.signals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.SignalKind;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.Reading;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.Recording;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.TextFiles;
import org.duhamel.model.value.Text;
import org.duhamel.numerics.Lists;

/** A channel of a record file, or of each file of a suite. */
public final class RecordSignal implements SignalKind {
    @Override
    public List<Signal> define(Arguments arguments, Extensions extensions) {
        Argument file = arguments.get("file");
        if (!file.text().contains("*")) {
            return List.of(read(arguments.name(), file.path(), arguments, extensions));
        }
        return Lists.map(
                suite(file), path -> read(path.getFileName().toString(), file.input(path), arguments, extensions));
    }

    private static List<Path> suite(Argument file) {
        String text = file.text().replace('\\', '/');
        String name = text.substring(text.lastIndexOf('/') + 1);
        String pattern = Stream.of(name.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
        Path folder = ((Text) file.value()).folder().resolve(text.substring(0, text.length() - name.length()));
        String[] names =
                folder.toAbsolutePath().toFile().list((_, found) -> found.matches(pattern) && !found.startsWith("."));
        List<Path> files = Stream.of(names == null ? new String[0] : names)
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
        Reading reading = new Reading(
                arguments.find("unit").map(Argument::quantity),
                arguments.has("step") ? OptionalDouble.of(arguments.get("step").number()) : OptionalDouble.empty(),
                arguments.units(),
                Reading.Notation.KEYS);
        try {
            Recording recording = extensions.record(path);
            Signal signal = recording.signal(
                    name, pick(recording, arguments), reading, warning -> file.warn(Code.FILE, warning));
            return arguments
                    .find("hold")
                    .map(hold -> hold.flag() ? signal.held() : signal)
                    .orElseGet(signal::heldAsGround);
        } catch (RecordException e) {
            Advice respelling = new Advice("", TextFiles.respelling(path).remedies());
            throw file.error(Code.FILE, e.describe(path), respelling);
        }
    }

    private static Channel pick(Recording recording, Arguments arguments) throws RecordException {
        if (!arguments.has("channel")) {
            return recording.only(Reading.Notation.KEYS);
        }
        Argument wanted = arguments.get("channel");
        try {
            return wanted.value() instanceof Text text
                    ? recording.channel(text.text())
                    : recording.channel(wanted.integer());
        } catch (RecordException e) {
            throw wanted.error(Code.VALUE, e.describe(recording.file()));
        }
    }
}
