package org.duhamel.io.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.duhamel.analysis.Verdict;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.export.Document;
import org.duhamel.analysis.export.Exporter;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Table;
import org.duhamel.io.Product;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.InputFile;
import org.duhamel.model.problem.Problem;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.UnitSystem;
import org.duhamel.numerics.Lists;
import org.duhamel.scene.sheet.Sheets;

/** The calculation report: one HTML file that needs nothing else, runs no script, and is laid out for paper too. */
public final class ReportExporter implements Exporter {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
        @page { margin: 18mm 16mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif } }
        body { font: 10.5pt/1.45 Helvetica, Arial, sans-serif; color: #202020; background: #fff;
          max-width: 48rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
        h1 { font-size: 20pt; margin: 0 }
        h2 { font-size: 14pt; margin: 1.6em 0 .5em; border-bottom: 1px solid #999 }
        h3 { font-size: 11pt; margin: 1.2em 0 .3em }
        h2, h3, caption { break-after: avoid }
        dl { display: grid; grid-template-columns: max-content 1fr; gap: .2em 1.2em }
        dt, .aside, .unit { color: #595959; font-weight: normal }
        dd { margin: 0 }
        ul { margin: .3em 0; padding-left: 1.4em }
        .aside { font-size: 9pt; margin: .2em 0 }
        .sum, .model { font: 8.5pt/1.4 Menlo, Consolas, monospace }
        .model { padding-left: 4.5em }
        .model li { white-space: pre-wrap; tab-size: 4 }
        .model li::marker { color: #777 }
        .error, .failed { color: #b00020; font-weight: bold }
        .warning { color: #8a4b00 }
        table { border-collapse: collapse; margin: 1em 0 .4em; font-size: 8.5pt; font-variant-numeric: tabular-nums }
        caption { text-align: left; font-weight: bold; font-size: 9.5pt; white-space: nowrap }
        th, td { padding: .1em .7em; text-align: right; vertical-align: top; border-bottom: 1px solid #ddd }
        td { white-space: nowrap }
        th { border-bottom-color: #555 }
        .text { text-align: left; white-space: normal }
        figure { margin: 1em 0 }
        figure, tr, .short { break-inside: avoid }
        figure > svg { max-width: 100%; height: auto }
        a { color: inherit }
        @media print { body { margin: 0; padding: 0; max-width: none } a { text-decoration: none } }
            </style>
        """;

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'xxx", Locale.ROOT);
    private static final String CONVENTIONS =
            "Results are in the model's units unless a column says otherwise, and tables show six digits. "
                    + "Displacements are small, and the structure is linear elastic except where the model declares a law or a dashpot's exponent. "
                    + "Responses are relative to the base unless their names say 'total'. Records run in straight lines between their samples.";

    @Override
    public List<Document> documents(Calculation calculation) {
        return List.of(Document.text(calculation.name(), out -> write(calculation, new Html(out))));
    }

    private static void write(Calculation calculation, Html html) throws IOException {
        html.markup(HEAD).element("title", calculation.name() + ": calculation report");
        html.markup("</head>\n<body>\n").element("h1", calculation.name());
        html.element("p class=\"aside\"", "Calculation report");
        summary(calculation, html);
        messages(calculation, html);
        html.element("h2", "Model");
        html.figure(calculation.system().flatMap(Sheets::of));
        Stream<String> lines = calculation.source().text().lines();
        html.list(
                "ol class=\"model\"",
                lines.map(line -> line.isEmpty() ? " " : line).toList());
        inputs(calculation, html);
        html.element("h2", "Assumptions").element("p", CONVENTIONS);
        for (int k = 0; k < calculation.outcomes().size(); k++) {
            Calculation.Outcome outcome = calculation.outcomes().get(k);
            html.element("h2 id=\"analysis-" + (k + 1) + "\"", title(outcome))
                    .element("p", outcome.kind().help())
                    .element("h3", "Method and findings")
                    .list("ul", outcome.result().facts());
            tables(outcome, true, html);
            for (Chart chart : outcome.result().charts()) {
                html.figure(Optional.of(Sheets.of(chart))).figure(Sheets.diagrams(chart));
            }
            tables(outcome, false, html);
        }
        html.markup("</body>\n</html>\n");
    }

    private static String title(Calculation.Outcome outcome) {
        return outcome.name() + ": " + outcome.kind().name();
    }

    private static void tables(Calculation.Outcome outcome, boolean summarised, Html html) throws IOException {
        for (Table table : outcome.result().tables()) {
            if (table.rows() > 0 && table.summary().isEmpty() != summarised) {
                ReportTable.write(table, html);
            }
        }
    }

    private static void summary(Calculation calculation, Html html) throws IOException {
        html.markup("<dl>\n")
                .definition("Model", calculation.source().name())
                .definition("Program", Product.TITLE)
                .definition("Written", ZonedDateTime.now().format(TIME));
        if (calculation.system().isPresent()) {
            UnitSystem units = calculation.system().get().units();
            html.definition(
                    "Units",
                    baseUnits(units) + "; g = " + Wording.number(units.length().convert(units.gravity())) + " "
                            + units.unit(Dimension.ACCELERATION).symbol());
        }
        if (!calculation.settings().isEmpty()) {
            html.definition("Overridden", String.join("; ", calculation.settings()));
        }
        html.element("dt", "Analyses").markup("<dd>");
        int number = 0;
        for (Calculation.Outcome outcome : calculation.outcomes()) {
            String link = "a href=\"#analysis-" + ++number + "\"";
            html.markup("<div>").element(link, title(outcome)).markup("</div>");
        }
        html.markup("</dd>\n</dl>\n");
    }

    /** Such as "kN, m, s". */
    static String baseUnits(UnitSystem units) {
        return units.force().symbol() + ", " + units.length().symbol() + ", s";
    }

    private static void messages(Calculation calculation, Html html) throws IOException {
        if (!calculation.verdicts().isEmpty()) {
            long failed = calculation.verdicts().stream()
                    .filter(verdict -> !verdict.holds())
                    .count();
            html.element("h2", "Checks: " + (calculation.verdicts().size() - failed) + " passed, " + failed + " failed")
                    .markup("<ul>\n");
            for (Verdict verdict : calculation.verdicts()) {
                html.element(
                        verdict.holds() ? "li" : "li class=\"failed\"",
                        verdict + " (line " + verdict.place().line() + ")");
            }
            html.markup("</ul>\n");
        }
        List<Integer> checks =
                Lists.map(calculation.verdicts(), verdict -> verdict.place().begin());
        List<Problem> problems = calculation.problems().stream()
                .filter(problem -> problem.code() != Code.CHECK
                        || !checks.contains(problem.place().begin()))
                .toList();
        html.element("h2", "Warnings and notes");
        if (problems.isEmpty()) {
            html.element("p", "There are none.");
            return;
        }
        html.markup("<ul>\n");
        for (Problem problem : problems) {
            String severity = problem.severity().name().toLowerCase(Locale.ROOT);
            String place =
                    problem.place().source().name().equals(calculation.source().name())
                            ? "Line " + problem.place().line()
                            : problem.place().toString();
            html.element("li class=\"" + severity + "\"", place + ", " + severity + ": " + problem.message());
        }
        html.markup("</ul>\n");
    }

    private static void inputs(Calculation calculation, Html html) throws IOException {
        Path folder = calculation.source().folder().toAbsolutePath().normalize();
        html.element("h2", "Input files");
        if (calculation.inputs().isEmpty()) {
            html.element("p", "The model reads no other file.");
            return;
        }
        html.markup("<ul>\n");
        for (InputFile input : calculation.inputs()) {
            Path path = input.path().normalize();
            String size = input.size() < 0 ? "" : ", " + Wording.count(input.size(), "byte");
            html.markup("<li>").element("div", (path.startsWith(folder) ? folder.relativize(path) : path) + size);
            Optional<String> sum = checksum(input).map(digits -> "SHA-256 " + digits);
            String missing = "No checksum: the file has changed or gone since it was read. Run the model again.";
            html.element(sum.isPresent() ? "div class=\"sum\"" : "div class=\"error\"", sum.orElse(missing));
            html.markup("</li>\n");
        }
        html.markup("</ul>\n");
    }

    /** The checksum of a file, unless it has changed since the model read it. */
    private static Optional<String> checksum(InputFile input) {
        if (input.size() < 0 || !input.isUnchanged()) {
            return Optional.empty();
        }
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(input.path()), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return Optional.of(HexFormat.of().formatHex(in.getMessageDigest().digest()));
        } catch (IOException | NoSuchAlgorithmException _) {
            return Optional.empty();
        }
    }
}
