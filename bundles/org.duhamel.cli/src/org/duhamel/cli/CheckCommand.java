package org.duhamel.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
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
final class CheckCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    @CommandLine.Mixin
    private ModelOptions options = new ModelOptions();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The models.")
    private List<Path> files = new ArrayList<>();

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        boolean faulty = false;
        boolean failed = false;
        for (Path file : files) {
            try {
                Session session = options.open(file, spec.commandLine());
                session.problems().forEach(err::println);
                faulty |= session.hasErrors();
                failed |= Main.statusOf(session) == Main.CHECK_FAILED;
            } catch (ModelException e) {
                err.println(e.problem());
                faulty = true;
            }
        }
        return faulty ? Main.FAULT : failed ? Main.CHECK_FAILED : Main.SUCCESS;
    }
}
