package org.duhamel.cli;

import java.nio.file.Files;
import java.util.Optional;
import org.duhamel.analysis.Batch;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code duhamel merge}. */
@Command(
        name = "merge",
        customSynopsis = "duhamel merge FILE [--out DIR] [OPTIONS]",
        description =
                "Joins the cases that 'run --shard' saved, runs the model's other analyses, and writes all as 'run' does. It names any shard that is missing. Give it the shards' --out and --set.")
final class MergeCommand extends Subcommand {
    @CommandLine.Mixin
    private Execution execution = new Execution();

    @Override
    public Integer call() {
        if (Files.isDirectory(execution.file())) {
            throw new WrongCall("merge takes the model, and the folder as an option: duhamel merge MODEL.sdyn --out "
                    + execution.file());
        }
        return execution.run(new Batch(Optional.of(execution.output().requireFolder(execution.file())), 1, 1, true));
    }
}
