package org.duhamel.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.duhamel.analysis.Session;
import org.duhamel.analysis.Verdict;
import picocli.CommandLine;

/** One of the commands. Its call returns the exit status. */
abstract class Subcommand implements Callable<Integer> {
    static final int SUCCESS = 0;
    static final int FAULT = 1;
    static final int CHECK_FAILED = 3;

    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    static int statusOf(Session session) {
        return session.hasErrors()
                ? FAULT
                : session.verdicts().stream().allMatch(Verdict::holds) ? SUCCESS : CHECK_FAILED;
    }
}
