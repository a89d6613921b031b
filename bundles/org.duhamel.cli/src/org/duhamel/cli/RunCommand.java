package org.duhamel.cli;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.analysis.Batch;
import org.duhamel.numerics.Parallel;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code duhamel run}. */
@Command(
        name = "run",
        customSynopsis =
                "duhamel run FILE [--analysis NAME] [--table TABLE] [--out DIR] [--format FORMAT] [--set NAME=VALUE]...",
        description = "Runs the analyses of a model, and prints a summary.")
final class RunCommand extends Subcommand {
    @CommandLine.Mixin
    private Execution execution = new Execution();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description =
                    "Runs the I-th of N shares of each sweep's cases, counted from 1, and saves them for 'duhamel merge'.")
    private Optional<String> shard = Optional.empty();

    @Option(names = "--timing", description = "Prints how long the model, each analysis and the output took.")
    private boolean timing;

    @Option(names = "--threads", paramLabel = "N", description = "Uses at most so many cores; by default all.")
    private Optional<Integer> threads = Optional.empty();

    @Override
    public Integer call() {
        if (threads.orElse(1) < 1) {
            throw new WrongCall("--threads takes 1 or more.");
        }
        threads.ifPresent(count -> System.setProperty(Parallel.THREADS, count.toString()));
        execution.timing = timing;
        Matcher parts = Pattern.compile("([1-9]\\d{0,6})/([1-9]\\d{0,6})").matcher(shard.orElse("1/1"));
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw new WrongCall(
                    "--shard takes I/N with I from 1 to N, as in --shard 2/8, not '" + shard.orElse("") + "'.");
        }
        Output output = execution.output();
        if (shard.isPresent() && output.table().isEmpty()) {
            output.requireFolder(execution.file());
        }
        return execution.run(
                new Batch(output.folder(), Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)), false));
    }
}
