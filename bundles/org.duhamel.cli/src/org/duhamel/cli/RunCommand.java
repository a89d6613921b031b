package org.duhamel.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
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
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.Kind;
import org.duhamel.analysis.Session;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.export.ExportFormat;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.io.CsvTables;
import org.duhamel.io.Exports;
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
        customSynopsis =
                "duhamel run FILE [--analysis NAME] [--table TABLE] [--out DIR] [--format FORMAT] [--set NAME=VALUE]...",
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

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            split = ",",
            description =
                    "The format of --out or --table: csv (the default), json, xlsx, mtx, svg, png, html, or that of a plugin. Several may be given for --out.")
    private List<String> formatNames = new ArrayList<>();

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        List<ExportFormat> formats = formats();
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
        return !session.hasErrors()
                        && export(
                                formats,
                                Calculation.of(session, spec.findOption("--set").originalStringValues(), results))
                ? Main.SUCCESS
                : Main.FAULT;
    }

    private List<ExportFormat> formats() {
        Extensions extensions = Extensions.installed();
        List<ExportFormat> formats = (formatNames.isEmpty() ? List.of("csv") : formatNames)
                .stream()
                        .map(name -> extensions
                                .exporter(name.strip())
                                .orElseThrow(() -> wrongCall("There is no format '" + name + "'. "
                                        + Wording.choices(
                                                name,
                                                extensions.exporters().stream()
                                                        .map(ExportFormat::name)
                                                        .toList()))))
                        .distinct()
                        .toList();
        if (folder.isEmpty()
                && !formatNames.isEmpty()
                && (table.isEmpty() || formats.size() > 1 || formats.getFirst().per() != ExportFormat.Per.TABLE)) {
            throw wrongCall("--format " + String.join(",", formatNames) + " needs a folder. Add --out DIR.");
        }
        return formats;
    }

    /** Writes the folder and prints the table, as far as they are asked for. Returns whether that went well. */
    private boolean export(List<ExportFormat> formats, Calculation calculation) {
        try {
            if (folder.isPresent()) {
                Exports.toFolder(formats, calculation, folder.get());
            }
            if (table.isPresent()) {
                Calculation.Outcome outcome = calculation.outcomes().getFirst();
                Table wanted = outcome.result()
                        .table(table.get())
                        .orElseThrow(() -> noTable(outcome.result().tables().stream()
                                .map(Table::name)
                                .toList()));
                if (folder.isPresent() || formatNames.isEmpty()) {
                    CsvTables.write(wanted, spec.commandLine().getOut());
                } else {
                    ByteArrayOutputStream text = new ByteArrayOutputStream();
                    Exports.single(
                                    formats.getFirst(),
                                    calculation.with(List.of(outcome.only(List.of(wanted), List.of()))))
                            .content()
                            .writeTo(text);
                    spec.commandLine().getOut().print(text.toString(StandardCharsets.UTF_8));
                }
            }
            return true;
        } catch (IOException e) {
            spec.commandLine().getErr().println(folder.orElse(file) + ": error: " + e.getMessage() + " [file]");
            return false;
        }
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
}
