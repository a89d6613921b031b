package org.duhamel.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.duhamel.analysis.Batch;
import org.duhamel.analysis.Kind;
import org.duhamel.analysis.Session;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.result.Result;
import org.duhamel.io.TextSummary;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problem;
import org.duhamel.model.problem.Severity;
import org.duhamel.model.problem.Source;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that run a model share: its file, the choice of analyses, and the running of them. */
final class Execution {
    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    @CommandLine.Mixin
    private ModelOptions options = new ModelOptions();

    @CommandLine.Mixin
    private Output output = new Output();

    @Parameters(index = "0", paramLabel = "FILE", description = "The model.")
    private Path file = Path.of("");

    @Option(
            names = "--analysis",
            paramLabel = "NAME",
            description = "Runs only this analysis. It may be given more than once.")
    private List<String> chosen = new ArrayList<>();

    private final Set<Problem> shown = new HashSet<>();
    /** Whether to print how long each part of the run takes. */
    boolean timing;

    private long lapStart;

    Path file() {
        return file;
    }

    Output output() {
        return output;
    }

    /** The model, with its problems printed. */
    Session open() {
        output.formats();
        Session session = options.open(file);
        report(session);
        return session;
    }

    /** Prints the problems not yet shown. A passed check is left out, since the summary has it. */
    private void report(Session session) {
        PrintWriter err = spec.commandLine().getErr();
        session.problems().stream()
                .filter(problem -> problem.code() != Code.CHECK || problem.severity() != Severity.NOTE)
                .filter(shown::add)
                .forEach(err::println);
        err.flush();
    }

    /** Runs the chosen analyses, and returns the exit status. A share of a study writes only its saved cases. */
    int run(Batch batch) {
        lapStart = System.nanoTime();
        Session session = open();
        lap("model");
        if (session.hasErrors()) {
            return Subcommand.FAULT;
        }
        CommandLine command = spec.commandLine();
        PrintWriter out = command.getOut();
        Map<String, Result> results = new LinkedHashMap<>();
        for (String name : selection(session, batch.shards() > 1)) {
            Kind kind = Objects.requireNonNull(session.analyses().get(name));
            session.run(name, batch, new ConsoleProgress(name, command.getErr()))
                    .ifPresent(result -> {
                        if (output.table().isEmpty()) {
                            out.print((results.isEmpty() ? "" : "\n") + TextSummary.of(name, kind.name(), result));
                            out.flush();
                        }
                        results.put(name, result);
                    });
            lap(name);
            report(session);
        }
        if (output.table().isEmpty() && !session.verdicts().isEmpty()) {
            out.println("\nChecks");
            session.verdicts().forEach(verdict -> out.println("  " + verdict));
        }
        Calculation calculation = session.calculation(spec.findOption("--set").originalStringValues(), results);
        try {
            if (session.hasErrors()) {
                output.writePartial(calculation);
                String table = output.table().orElse("");
                if (table.startsWith("partial_")
                        && results.values().stream()
                                .anyMatch(result -> result.table(table).isPresent())) {
                    output.print(calculation, out);
                }
                return Subcommand.FAULT;
            }
            if (batch.shards() == 1) {
                output.write(calculation, out);
            }
            output.print(calculation, out);
        } catch (IOException e) {
            command.getErr().println(output.folder().orElse(file) + ": error: " + e.getMessage() + " [file]");
            return Subcommand.FAULT;
        }
        lap("output");
        return Subcommand.statusOf(session);
    }

    private void lap(String name) {
        long now = System.nanoTime();
        if (timing) {
            spec.commandLine().getErr().printf(Locale.ROOT, "timing: %s %.3f s%n", name, (now - lapStart) / 1e9);
        }
        lapStart = now;
    }

    /** @param sweepsOnly whether to keep to the analyses whose cases can be shared out */
    List<String> selection(Session session, boolean sweepsOnly) {
        Map<String, Kind> analyses = session.analyses();
        List<String> names = chosen.isEmpty()
                ? List.copyOf(analyses.keySet())
                : chosen.stream().map(name -> name.replace(" ", "")).distinct().toList();
        for (String name : names) {
            if (!analyses.containsKey(name)) {
                throw new WrongCall(
                        file + " has no analysis '" + name + "'. ", Advice.choices(name, analyses.keySet()));
            }
        }
        if (names.isEmpty() && session.verdicts().isEmpty()) {
            throw new Place(new Source(file.toString(), file, ""), 0, 0)
                    .error(Code.KEY, "The model has no analysis to run. Add one, such as 'analysis Modes: modal'.");
        }
        Function<String, Set<String>> tables =
                name -> Objects.requireNonNull(analyses.get(name)).tables().keySet();
        names = names.stream()
                .filter(name -> !sweepsOnly || tables.apply(name).contains("sweep"))
                .toList();
        if (names.isEmpty() && sweepsOnly) {
            throw new WrongCall("Only the cases of a sweep can be shared out, and " + file + " has none"
                    + (chosen.isEmpty() ? "." : " among the analyses chosen."));
        }
        if (output.table().isPresent() && names.size() != 1) {
            throw new WrongCall("--table needs one --analysis. ", Advice.choices("", names));
        }
        Set<String> declared = names.isEmpty() ? Set.of() : tables.apply(names.getFirst());
        if (output.table().isPresent()
                && !declared.isEmpty()
                && !declared.contains(output.table().get())) {
            throw output.noTable(declared);
        }
        return names;
    }
}
