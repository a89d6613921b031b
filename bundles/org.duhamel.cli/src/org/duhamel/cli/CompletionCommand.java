package org.duhamel.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code duhamel completion}. */
@Command(
        name = "completion",
        customSynopsis = "duhamel completion",
        description =
                "Prints the script that completes commands and options in bash and zsh. Put 'source <(duhamel completion)' in the shell's start file.")
final class CompletionCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    @Override
    public Integer call() {
        spec.commandLine()
                .getOut()
                .print(AutoComplete.bash("duhamel", spec.root().commandLine()));
        return Main.SUCCESS;
    }
}
