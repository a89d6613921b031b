package org.duhamel.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.duhamel.analysis.Session;
import org.duhamel.model.problem.ModelException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code duhamel check}. */
@Command(
        name = "check",
        customSynopsis = "duhamel check [--set NAME=VALUE]... FILE...",
        description = "Validates models without solving them.")
final class CheckCommand extends Subcommand {
    @CommandLine.Mixin
    private ModelOptions options = new ModelOptions();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The models.")
    private List<Path> files = new ArrayList<>();

    @Override
    public Integer call() {
        boolean faulty = false;
        boolean failed = false;
        for (Path file : files) {
            try {
                Session session = options.open(file);
                session.problems().forEach(err()::println);
                faulty |= session.hasErrors();
                failed |= statusOf(session) == CHECK_FAILED;
            } catch (ModelException e) {
                err().println(e.problem());
                faulty = true;
            }
        }
        return faulty ? FAULT : failed ? CHECK_FAILED : SUCCESS;
    }
}
