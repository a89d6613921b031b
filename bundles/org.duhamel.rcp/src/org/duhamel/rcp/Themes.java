package org.duhamel.rcp;

import java.util.Optional;
import org.duhamel.ui.Palette;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;

/** Switches the platform's style sheet, the native widgets and the drawings between light and dark together. */
@SuppressWarnings("restriction")
final class Themes {
    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    private Themes() {}

    private static Optional<IThemeEngine> engine() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getService(IThemeEngine.class));
    }

    /** Follows the theme that the platform has restored. */
    static void restore() {
        follow(engine().map(IThemeEngine::getActiveTheme)
                .filter(theme -> theme.getId().equals(DARK))
                .isPresent());
    }

    static void choose(boolean dark) {
        follow(dark);
        engine().ifPresent(engine -> engine.setTheme(dark ? DARK : LIGHT, true));
    }

    private static void follow(boolean dark) {
        // SWT has no portable call for this. Each window system has its own.
        String system = SWT.getPlatform();
        try {
            Class.forName("org.eclipse.swt.internal." + system + ".OS", true, SWT.class.getClassLoader())
                    .getMethod("gtk".equals(system) ? "setDarkThemePreferred" : "setTheme", boolean.class)
                    .invoke(null, dark);
        } catch (ReflectiveOperationException e) {
            ILog.get().warn("The native widgets cannot follow the theme", e);
        }
        Palette.setDark(dark);
    }
}
