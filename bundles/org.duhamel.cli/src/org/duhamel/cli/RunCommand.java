package org.duhamel.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.duhamel.analysis.Kind;
import org.duhamel.analysis.Session;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.io.CsvTables;
import org.duhamel.io.StagedFiles;
import org.duhamel.io.TextSummary;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problem;
import org.duhamel.model.problem.Source;
import org.duhamel.model.problem.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code duhamel run}. */
@Command(
        name = "run",
        customSynopsis = "duhamel run FILE [--analysis NAME] [--table TABLE] [--out DIR] [--set NAME=VALUE]...",
        description = "Runs the analyses of a model, and prints a summary.")
final class RunCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    @CommandLine.Mixin
    private ModelOptions options = new ModelOptions();

    @Parameters(paramLabel = "FILE", description = "The model.")
    private Path file = Path.of("");

    @Option(
            names = "--analysis",
            paramLabel = "NAME",
            description = "Runs only this analysis. It may be given more than once.")
    private List<String> chosen = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "TABLE",
            description = "Prints this table of one analysis as CSV, and nothing else.")
    private Optional<String> table = Optional.empty();

    @Option(names = "--out", paramLabel = "DIR", description = "Writes every table as DIR/NAME/TABLE.csv.")
    private Optional<Path> folder = Optional.empty();

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Session session = options.open(file, spec.commandLine());
        Set<Problem> shown = new HashSet<>();
        Runnable report = () -> {
            session.problems().stream().filter(shown::add).forEach(err::println);
            err.flush();
        };
        report.run();
        if (session.hasErrors()) {
            return Main.FAULT;
        }
        Map<String, Result> results = new LinkedHashMap<>();
        for (String name : selection(session.analyses())) {
            session.run(name, new ConsoleProgress(name, err)).ifPresent(result -> {
                if (table.isEmpty()) {
                    out.print((results.isEmpty() ? "" : "\n")
                            + TextSummary.of(name, kind(session, name).name(), result));
                    out.flush();
                }
                results.put(name, result);
            });
            report.run();
        }
        if (session.hasErrors() || folder.isPresent() && !write(folder.get(), session, results, err)) {
            return Main.FAULT;
        }
        if (table.isPresent()) {
            Result result = results.values().iterator().next();
            CsvTables.write(
                    result.table(table.get())
                            .orElseThrow(() -> noTable(
                                    result.tables().stream().map(Table::name).toList())),
                    out);
        }
        return Main.SUCCESS;
    }

    private static Kind kind(Session session, String name) {
        return Objects.requireNonNull(session.analyses().get(name));
    }

    private CommandLine.ParameterException wrongCall(String message) {
        return new CommandLine.ParameterException(spec.commandLine(), message);
    }

    private CommandLine.ParameterException noTable(Collection<String> known) {
        return wrongCall("The analysis gives no table '" + table.orElseThrow() + "'. "
                + Wording.choices(table.orElseThrow(), known));
    }

    private List<String> selection(Map<String, Kind> analyses) {
        List<String> names = chosen.isEmpty()
                ? List.copyOf(analyses.keySet())
                : chosen.stream().map(name -> name.replace(" ", "")).distinct().toList();
        for (String name : names) {
            if (!analyses.containsKey(name)) {
                throw wrongCall(file + " has no analysis '" + name + "'. " + Wording.choices(name, analyses.keySet()));
            }
        }
        if (names.isEmpty()) {
            throw new Place(new Source(file.toString(), file, ""), 0, 0)
                    .error(Code.KEY, "The model has no analysis to run. Add one, such as 'analysis Modes: modal'.");
        }
        if (table.isPresent() && names.size() > 1) {
            throw wrongCall("--table needs one --analysis. Use " + Wording.either(names) + ".");
        }
        Set<String> declared =
                Objects.requireNonNull(analyses.get(names.getFirst())).tables().keySet();
        if (table.isPresent() && !declared.isEmpty() && !declared.contains(table.get())) {
            throw noTable(declared);
        }
        return names;
    }

    private static boolean write(Path root, Session session, Map<String, Result> results, PrintWriter err) {
        try (StagedFiles files = new StagedFiles()) {
            for (Map.Entry<String, Result> entry : results.entrySet()) {
                Path own = root.resolve(entry.getKey());
                for (Table content : entry.getValue().tables()) {
                    files.add(own.resolve(content.name() + ".csv"), stream -> {
                        Writer writer = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
                        CsvTables.write(content, writer);
                        writer.flush();
                    });
                }
                kind(session, entry.getKey()).tables().keySet().stream()
                        .filter(name -> entry.getValue().table(name).isEmpty())
                        .forEach(name -> files.remove(own.resolve(name + ".csv")));
            }
            files.commit();
            return true;
        } catch (IOException e) {
            String cause = e instanceof FileAlreadyExistsException
                    ? e.getMessage() + " is a file, not a folder"
                    : e instanceof AccessDeniedException
                            ? "permission is denied for " + e.getMessage()
                            : e.getMessage();
            err.println(root + ": error: The results cannot be written: " + cause
                    + ". Choose another folder, or free some space. [file]");
            return false;
        }
    }
}
