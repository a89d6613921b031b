package org.duhamel.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import org.duhamel.model.problem.Problem;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Control;

/** The open models with their results, and which of them the views show. For the UI thread. */
public final class Results {
    public static final Results INSTANCE = new Results();

    /** The model that was last in front comes last. */
    private final SequencedMap<IFile, OpenModel> models = new LinkedHashMap<>();

    private final Listeners listeners = new Listeners();

    /** The results that match the present text of a model, and what was last found wrong with it. */
    public record ModelRun(IFile file, String text, List<AnalysisRun> analyses, List<Problem> problems) {}

    private Results() {}

    public List<ModelRun> runs() {
        return models.values().stream()
                .map(model -> new ModelRun(
                        model.file(),
                        model.text(),
                        model.runs().stream()
                                .filter(run -> model.isCurrent(run.picture()))
                                .toList(),
                        model.problems().stream()
                                .filter(problem ->
                                        problem.place().source().text().equals(model.text()))
                                .toList()))
                .toList();
    }

    /** The model that the views show. */
    public Optional<OpenModel> active() {
        return Optional.ofNullable(models.lastEntry()).map(Map.Entry::getValue);
    }

    public Optional<OpenModel> of(IFile file) {
        return Optional.ofNullable(models.get(file));
    }

    public Optional<Shown> shown(Shown.Slot slot) {
        return active().flatMap(model -> model.shown(slot));
    }

    public boolean looksStale(Shown item) {
        return active().filter(model -> model.looksStale(item.run().picture())).isPresent();
    }

    /** Calls back now and after each change of a text or a result, for as long as a control lives. */
    public void listen(Control control, Runnable listener) {
        listeners.add(control, listener);
    }

    public void activate(OpenModel model) {
        if (!active().equals(Optional.of(model))) {
            models.putLast(model.file(), model);
            changed();
        }
    }

    public void close(OpenModel model) {
        models.remove(model.file(), model);
        changed();
    }

    void changed() {
        listeners.fire();
    }
}
