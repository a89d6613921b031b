package org.duhamel.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.problem.Problem;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Control;

/** The latest results of each model, and which of them the views show. Used on the UI thread only. */
public final class Results {
    public static final Results INSTANCE = new Results();

    private final Map<IFile, ModelRun> runs = new LinkedHashMap<>();
    private final Map<Slot, Shown> shown = new EnumMap<>(Slot.class);
    private final List<Runnable> listeners = new ArrayList<>();

    /** The views that show a result, each by its id. */
    public enum Slot {
        TABLE("org.duhamel.ui.table"),
        CURVES("org.duhamel.ui.charts.curves"),
        SHAPES("org.duhamel.ui.charts.shapes");

        private final String view;

        Slot(String view) {
            this.view = view;
        }

        public String view() {
            return view;
        }
    }

    /** A table or a chart, and the analysis that it comes from. */
    public sealed interface Shown {
        IFile file();

        String analysis();

        String title();

        Slot slot();
    }

    /** A table of an analysis. */
    public record ShownTable(IFile file, String analysis, Table table) implements Shown {
        @Override
        public String title() {
            return table.name();
        }

        @Override
        public Slot slot() {
            return Slot.TABLE;
        }
    }

    /** A chart of an analysis. */
    public record ShownChart(IFile file, String analysis, Chart chart) implements Shown {
        @Override
        public String title() {
            return chart.title();
        }

        @Override
        public Slot slot() {
            return chart instanceof Chart.Curves ? Slot.CURVES : Slot.SHAPES;
        }
    }

    /** One analysis that has been run. */
    public record AnalysisRun(IFile file, String name, String kind, Result result) {
        public List<Shown> items() {
            return Stream.<Shown>concat(
                            result.charts().stream().map(chart -> new ShownChart(file, name, chart)),
                            result.tables().stream().map(table -> new ShownTable(file, name, table)))
                    .toList();
        }
    }

    /** The results of one text of a model, and what was found wrong with it. */
    public record ModelRun(IFile file, String text, List<AnalysisRun> analyses, List<Problem> problems) {}

    private Results() {}

    public List<ModelRun> runs() {
        return List.copyOf(runs.values());
    }

    /** The first fact of an analysis's latest result, if that result comes from the given text. */
    public Optional<String> headline(IFile file, String analysis, String text) {
        return Optional.ofNullable(runs.get(file)).filter(run -> run.text.equals(text)).stream()
                .flatMap(run -> run.analyses.stream())
                .filter(run -> run.name.equals(analysis))
                .flatMap(run -> run.result.facts().stream())
                .findFirst();
    }

    public Optional<Shown> shown(Slot slot) {
        return Optional.ofNullable(shown.get(slot));
    }

    /** Calls back after each change, for as long as a control lives. */
    public void listen(Control control, Runnable listener) {
        listeners.add(listener);
        control.addDisposeListener(_ -> listeners.remove(listener));
        listener.run();
    }

    public void show(Shown item) {
        shown.put(item.slot(), item);
        List.copyOf(listeners).forEach(Runnable::run);
    }

    /**
     * Takes in a run. Earlier results stay only if they are of the same text. Each view goes on showing the same thing
     * from the new run where it can, and never one from a text that the run has replaced.
     */
    public void add(ModelRun run) {
        Map<String, AnalysisRun> analyses = new LinkedHashMap<>();
        ModelRun earlier = runs.get(run.file);
        if (earlier != null && earlier.text.equals(run.text)) {
            earlier.analyses.forEach(analysis -> analyses.put(analysis.name, analysis));
        }
        run.analyses.forEach(analysis -> analyses.put(analysis.name, analysis));
        runs.put(run.file, new ModelRun(run.file, run.text, List.copyOf(analyses.values()), run.problems));
        List<Shown> candidates = Stream.concat(run.analyses.stream(), analyses.values().stream())
                .flatMap(analysis -> analysis.items().stream())
                .toList();
        for (Slot slot : Slot.values()) {
            Optional<Shown> old = Optional.ofNullable(shown.remove(slot));
            candidates.stream()
                    .filter(item -> item.slot() == slot)
                    .min(Comparator.comparing((Shown item) ->
                                    run.analyses.stream().noneMatch(analysis -> analysis.name.equals(item.analysis())))
                            .thenComparing(item -> old.filter(
                                            was -> was.analysis().equals(item.analysis())
                                                    && was.title().equals(item.title()))
                                    .isEmpty())
                            .thenComparing(item -> item instanceof ShownTable table
                                    && table.table.summary().isEmpty()))
                    .ifPresent(item -> shown.put(slot, item));
        }
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
