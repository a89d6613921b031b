package org.duhamel.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Control;

/** Callbacks that last as long as their controls. For the UI thread. */
public final class Listeners {
    private final List<Runnable> all = new ArrayList<>();

    /** Calls back now, and at each {@link #fire}. */
    public void add(Control control, Runnable listener) {
        Runnable guarded = () -> {
            if (!control.isDisposed()) {
                listener.run();
            }
        };
        all.add(guarded);
        control.addDisposeListener(_ -> all.remove(guarded));
        listener.run();
    }

    public void fire() {
        List.copyOf(all).forEach(Runnable::run);
    }
}
