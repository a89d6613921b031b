package org.duhamel.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code duhamel completion}. */
@Command(
        name = "completion",
        customSynopsis = "duhamel completion",
        description =
                "Prints the script that completes commands and options in bash and zsh. Put 'source <(duhamel completion)' in the shell's start file.")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(AutoComplete.bash("duhamel", spec.root().commandLine()));
        return SUCCESS;
    }
}
