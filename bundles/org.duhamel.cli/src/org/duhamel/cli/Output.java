package org.duhamel.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.export.ExportFormat;
import org.duhamel.analysis.result.Table;
import org.duhamel.io.CsvTables;
import org.duhamel.io.Exports;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Lists;
import picocli.CommandLine.Option;

/** Where a command's results go, and in which formats. */
final class Output {
    @Option(
            names = "--table",
            paramLabel = "TABLE",
            description = "Prints this table of one analysis as CSV, and nothing else.")
    private Optional<String> table = Optional.empty();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Writes every table as DIR/NAME/TABLE.csv. A sweep also saves each case there, and goes on from those that it finds.")
    private Optional<Path> folder = Optional.empty();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            split = ",",
            description =
                    "The format of --out or --table: csv (the default), json, xlsx, mtx, svg, png, html, or that of a plugin. Several may be given for --out.")
    private List<String> formatNames = new ArrayList<>();

    Optional<String> table() {
        return table;
    }

    Optional<Path> folder() {
        return folder;
    }

    /** Without {@code --out}, the results of a model go to a folder named after it, in the current one. */
    Path requireFolder(Path model) {
        folder = folder.or(
                () -> Optional.of(Path.of(model.getFileName().toString().replaceFirst("\\.sdyn$", "") + "_results")));
        return folder.orElseThrow();
    }

    List<ExportFormat> formats() {
        Extensions extensions = Extensions.installed();
        List<ExportFormat> formats = (formatNames.isEmpty() ? List.of("csv") : formatNames)
                .stream()
                        .map(name -> extensions
                                .exporter(name.strip())
                                .orElseThrow(() -> new WrongCall(
                                        "There is no format '" + name + "'. ",
                                        Advice.choices(name, Lists.map(extensions.exporters(), ExportFormat::name)))))
                        .distinct()
                        .toList();
        if (folder.isEmpty()
                && !formatNames.isEmpty()
                && (table.isEmpty() || formats.size() > 1 || formats.getFirst().per() != ExportFormat.Per.TABLE)) {
            throw new WrongCall("--format " + String.join(",", formatNames) + " needs a folder. Add --out DIR.");
        }
        return formats;
    }

    WrongCall noTable(Collection<String> known) {
        return new WrongCall(
                "The analysis gives no table '" + table.orElseThrow() + "'. ",
                Advice.choices(table.orElseThrow(), known));
    }

    /** Writes the folder, if one is asked for, and says so after the summary. */
    void write(Calculation calculation, PrintWriter out) throws IOException {
        if (folder.isPresent()) {
            List<Path> written = Exports.toFolder(formats(), calculation, folder.get());
            if (table.isEmpty()) {
                out.println("\nWrote "
                        + (written.size() == 1
                                ? written.getFirst()
                                : Wording.count(written.size(), "file") + " to " + folder.get())
                        + ".");
            }
        }
    }

    /** Writes the partial tables of failed analyses as CSV, beside whatever earlier runs wrote. */
    void writePartial(Calculation failed) throws IOException {
        for (Calculation.Outcome outcome : folder.isPresent() ? failed.outcomes() : List.<Calculation.Outcome>of()) {
            for (Table partial : outcome.result().tables()) {
                if (partial.name().startsWith("partial_")) {
                    Exports.toFile(
                            Extensions.installed().exporter("csv").orElseThrow(),
                            failed.with(List.of(outcome.only(List.of(partial), List.of()))),
                            folder.get().resolve(outcome.name()).resolve(partial.name() + ".csv"));
                }
            }
        }
    }

    /** Prints the table, if one is asked for. */
    void print(Calculation calculation, PrintWriter out) throws IOException {
        if (table.isEmpty()) {
            return;
        }
        Calculation.Outcome outcome = calculation.outcomes().getFirst();
        Table wanted = outcome.result()
                .table(table.get())
                .orElseThrow(() -> noTable(Lists.map(outcome.result().tables(), Table::name)));
        if (folder.isPresent() || formatNames.isEmpty()) {
            CsvTables.write(wanted, out);
        } else {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            Exports.single(formats().getFirst(), calculation.with(List.of(outcome.only(List.of(wanted), List.of()))))
                    .content()
                    .writeTo(text);
            out.print(text.toString(StandardCharsets.UTF_8));
        }
    }
}
