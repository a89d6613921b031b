package org.duhamel.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.export.ExportFormat;
import org.duhamel.analysis.export.ExportFormat.Per;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.io.Exports;
import org.duhamel.model.problem.InputFile;
import org.duhamel.model.problem.Wording;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;

/**
 * Writes results to files through the installed exporters. The user picks a file, and the writing is done in the
 * background.
 */
public final class Exporting {
    private Exporting() {}

    /** A table or a chart. A motion is written as the chart of the same title, if there is one. */
    public static void export(Shown item) {
        Result result = item.run().result();
        Calculation whole = item.run().calculation();
        boolean listed = item instanceof Shown.Listed;
        List<Table> tables = result.tables().stream()
                .filter(table -> listed && table.name().equals(item.title()))
                .toList();
        List<Chart> charts = result.charts().stream()
                .filter(chart -> !listed && chart.title().equals(item.title()))
                .limit(1)
                .toList();
        Calculation narrowed = whole.with(List.of(whole.outcomes().getFirst().only(tables, charts)));
        List<Per> kinds = listed ? List.of(Per.TABLE, Per.MODEL) : List.of(Per.CHART);
        Optional<IFile> origin = Results.INSTANCE.active().map(OpenModel::file);
        ask(item.run().name() + " " + item.title(), kinds, narrowed, false, origin);
    }

    /** A chart of a record. */
    public static void export(Chart chart, IFile record) {
        Result result = new Result(List.of(), List.of(), List.of(chart));
        Calculation alone =
                Exports.alone(result, List.of(InputFile.of(record.getLocation().toPath())));
        ask(chart.title(), List.of(Per.CHART), alone, false, Optional.of(record));
    }

    /** The results of a model that match its text. A report must not set old numbers beside a new text. */
    public static Optional<Calculation> current(OpenModel model) {
        List<Calculation> parts = model.runs().stream()
                .filter(run -> model.isCurrent(run.picture()))
                .map(AnalysisRun::calculation)
                .toList();
        return Calculation.merged(parts);
    }

    /** All results of the active model: one file, or a folder for a format that has a file per table or chart. */
    public static void exportAll() {
        Optional<OpenModel> model = Results.INSTANCE.active();
        Optional<Calculation> all = model.flatMap(Exporting::current);
        if (all.isEmpty()) {
            Views.complain("No results match the text of the model. Run it, and export again.");
            return;
        }
        List<String> missing =
                new ArrayList<>(model.get().survey().orElseThrow().analyses().keySet());
        all.get().outcomes().forEach(outcome -> missing.remove(outcome.name()));
        if (missing.isEmpty() || exportsWithout(missing)) {
            List<Per> kinds = List.of(Per.MODEL, Per.TABLE, Per.CHART);
            ask(all.get().name(), kinds, all.get(), true, model.map(OpenModel::file));
        }
    }

    private static boolean exportsWithout(List<String> missing) {
        String question = "This text has no results for " + Wording.all(missing) + ". Export the others?";
        return MessageDialog.openQuestion(Views.shell(), "Export Results", question);
    }

    private static void ask(
            String name, List<Per> kinds, Calculation calculation, boolean whole, Optional<IFile> origin) {
        List<ExportFormat> formats = kinds.stream()
                .flatMap(per -> Extensions.installed().exporters().stream().filter(format -> format.per() == per))
                .toList();
        FileDialog dialog = new FileDialog(Views.shell(), SWT.SAVE);
        dialog.setText("Export");
        dialog.setOverwrite(true);
        dialog.setFilterNames(formats.stream()
                .map(format -> format.label() + " (*." + format.name() + ")")
                .toArray(String[]::new));
        dialog.setFilterExtensions(
                formats.stream().map(format -> "*." + format.name()).toArray(String[]::new));
        dialog.setFileName(name.replaceAll("[^\\p{L}\\p{N}_-]+", "_"));
        origin.ifPresent(
                file -> dialog.setFilterPath(ModelFiles.startFolder(file).toString()));
        String chosen = dialog.open();
        if (chosen != null) {
            Optional<ExportFormat> typed = formats.stream()
                    .filter(format -> chosen.toLowerCase(Locale.ROOT).endsWith("." + format.name()))
                    .findAny();
            ExportFormat format = typed.orElse(formats.get(Math.max(0, dialog.getFilterIndex())));
            new Export(calculation, whole, format, Path.of(typed.isPresent() ? chosen : chosen + "." + format.name()))
                    .start(typed.isPresent());
        }
    }
}
