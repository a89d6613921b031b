package org.duhamel.rcp;

import org.duhamel.ui.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/**
 * Keeps the focus on some control of the window. SWT reports keys only to such a control, so without one no
 * shortcut works. GTK drops the focus of a drop-down list that is empty, for example.
 */
final class FocusKeeper {
    private FocusKeeper() {}

    static void install(Shell window) {
        Listener check = _ -> Views.later(() -> restore(window));
        window.getDisplay().addFilter(SWT.FocusOut, check);
        window.getDisplay().addFilter(SWT.Activate, check);
    }

    private static void restore(Shell window) {
        if (isLost(window) && Views.page().getActivePart() != null) {
            Views.page().getActivePart().setFocus();
        }
        if (isLost(window)) {
            window.forceFocus();
        }
    }

    private static boolean isLost(Shell window) {
        Display display = window.getDisplay();
        return display.getActiveShell() == window && display.getFocusControl() == null;
    }
}
