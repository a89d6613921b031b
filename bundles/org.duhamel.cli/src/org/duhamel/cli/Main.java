package org.duhamel.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.duhamel.dsl.ModelReader;
import org.duhamel.io.Product;
import org.duhamel.model.problem.ModelException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of the command line. */
@Command(
        name = "duhamel",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        version = "Duhamel " + Product.VERSION,
        customSynopsis = {"duhamel [FILE]", "       duhamel COMMAND ..."},
        description = "A structural dynamics workbench. With no command it opens its window, on FILE if one is given.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:success",
            "1:a fault in the model or its files",
            "2:a wrong call",
            "3:a failed check statement"
        })
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            CheckCommand.class,
            RunCommand.class,
            RecordCommand.class,
            SpectrumCommand.class,
            SubmitCommand.class,
            MergeCommand.class,
            KeysCommand.class,
            LspCommand.class,
            CompletionCommand.class);

    private Main() {}

    /** Reading a command's options takes time, so the others are left out where they play no part. */
    private static CommandLine parserFor(List<String> arguments) {
        CommandLine line = new CommandLine(new Main());
        boolean runs = arguments.indexOf("run") == 0;
        for (Class<?> command : runs ? List.of(RunCommand.class) : COMMANDS) {
            line.addSubcommand(new CommandLine(command));
        }
        return line;
    }

    public static void main(String[] arguments) {
        if (arguments.length > 1 && List.of("run", "check", "merge", "submit").contains(arguments[0])) {
            // Setting up the parser takes as long as reading the options does.
            Thread.ofPlatform().daemon().start(ModelReader::prepare);
        }
        System.exit(run(List.of(arguments), writer(FileDescriptor.out), writer(FileDescriptor.err)));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }

    private static int pointToHelp(CommandLine command, PrintWriter err) {
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    /** Runs one command, and returns its exit status. */
    public static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
        CommandLine line = parserFor(arguments)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((wrong, _) -> {
                    err.println("duhamel: " + wrong.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
                    return pointToHelp(wrong.getCommandLine(), err);
                })
                .setExecutionExceptionHandler((failure, command, _) -> {
                    if (failure instanceof WrongCall) {
                        err.println("duhamel: " + failure.getMessage());
                        return pointToHelp(command, err);
                    }
                    err.println(
                            failure instanceof ModelException fault
                                    ? fault.problem()
                                    : "duhamel: error: an internal fault stopped the run (" + failure
                                            + "). Please report it, with the model.");
                    return Subcommand.FAULT;
                });
        HelpPages.complete(line);
        try {
            int status = line.execute(arguments.toArray(String[]::new));
            if (out.checkError()) {
                err.println("duhamel: error: standard output could not be written. Check the pipe or the disk.");
                return Subcommand.FAULT;
            }
            return status;
        } catch (OutOfMemoryError _) {
            err.println(
                    "duhamel: error: the model does not fit in memory. Make it smaller, or allow more, as in DUHAMEL_JAVA_OPTIONS=-Xmx16g. [limit]");
            return Subcommand.FAULT;
        } finally {
            out.flush();
            err.flush();
        }
    }
}
