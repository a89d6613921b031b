package org.duhamel.ui.charts;

import java.util.OptionalDouble;
import org.duhamel.ui.Listeners;
import org.eclipse.swt.widgets.Control;

/**
 * The instant of a history that the structure view shows, and that the charts of its analysis mark. For the UI thread.
 */
final class TimeCursor {
    static final TimeCursor INSTANCE = new TimeCursor();

    private final Listeners listeners = new Listeners();
    private String analysis = "";
    private double time;

    private TimeCursor() {}

    OptionalDouble in(String name) {
        return name.equals(analysis) ? OptionalDouble.of(time) : OptionalDouble.empty();
    }

    void set(String name, double instant) {
        if (!name.equals(analysis) || instant != time) {
            analysis = name;
            time = instant;
            listeners.fire();
        }
    }

    void clear() {
        set("", 0);
    }

    void listen(Control control, Runnable listener) {
        listeners.add(control, listener);
    }
}
