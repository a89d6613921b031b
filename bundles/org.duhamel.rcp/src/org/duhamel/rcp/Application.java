package org.duhamel.rcp;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench in a workspace of its own choosing, so that no dialog comes first. */
public final class Application implements IApplication {
    private static final int MOST_WINDOWS = 50;

    @Override
    public Object start(IApplicationContext context) throws IOException {
        Location location = Platform.getInstanceLocation();
        // All windows share the recovery copies, so that the next start finds those of any. A workspace that was named
        // from outside keeps its own.
        Path data =
                location.isSet() ? Platform.getLocation().append(".metadata").toPath() : dataFolder();
        // A second window cannot share the first one's workspace, and takes the next.
        for (int number = 1; !location.isSet(); number++) {
            Path folder = dataFolder().resolve(number == 1 ? "workspace" : "workspace-" + number);
            if (!location.set(url(Files.createDirectories(folder)), true) && number == MOST_WINDOWS) {
                throw new IOException("No workspace in " + dataFolder() + " can be locked. Close some windows.");
            }
        }
        Display.setAppName("Duhamel");
        Display display = PlatformUI.createDisplay();
        try {
            int outcome = PlatformUI.createAndRunWorkbench(display, new Advisor(data.resolve("recovery")));
            return outcome == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    /** Equinox reads a location's URL as a plain path, so its spaces must not be escaped. */
    @SuppressWarnings("deprecation")
    private static URL url(Path folder) throws IOException {
        return folder.toAbsolutePath().toFile().toURL();
    }

    private static Path dataFolder() {
        String chosen = System.getenv("XDG_DATA_HOME");
        Path usual = Path.of(System.getProperty("user.home"), ".local", "share");
        return (chosen == null || chosen.isBlank() ? usual : Path.of(chosen)).resolve("duhamel");
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
