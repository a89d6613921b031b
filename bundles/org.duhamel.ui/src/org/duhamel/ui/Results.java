package org.duhamel.ui;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Control;

/** The open models with their results, and which of them the views show. For the UI thread. */
public final class Results {
    public static final Results INSTANCE = new Results();

    /** The model that was last in front comes last. */
    private final SequencedMap<IFile, OpenModel> models = new LinkedHashMap<>();

    private final Listeners listeners = new Listeners();

    private Results() {}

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

    public void changed() {
        listeners.fire();
    }
}
