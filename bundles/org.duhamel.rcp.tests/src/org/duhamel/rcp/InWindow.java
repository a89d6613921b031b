package org.duhamel.rcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swtchart.Chart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of the window share. Any entry in the error log fails the test. */
abstract class InWindow {
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, _) -> logged.add(status);
    IWorkbenchPage page;

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        Platform.addLogListener(listener);
        page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    @AfterEach
    void end() {
        page.closeAllEditors(false);
        Platform.removeLogListener(listener);
        assertEquals(List.of(), logged);
    }

    static void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < end, "still waiting for " + what);
            if (!Display.getCurrent().readAndDispatch()) {
                java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
            }
        }
    }

    static <T> Stream<T> find(Control root, Class<T> type) {
        return Stream.concat(
                Stream.of(root).filter(type::isInstance).map(type::cast),
                root instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(child -> find(child, type))
                        : Stream.empty());
    }

    static <T> Stream<T> anywhere(Class<T> type) {
        return Stream.of(Display.getCurrent().getShells())
                .filter(Shell::isVisible)
                .flatMap(shell -> find(shell, type));
    }

    StyledText open(String name, String text) throws IOException {
        FirstFile.open(page, Files.writeString(folder.resolve(name), text));
        return (StyledText) page.getActiveEditor().getAdapter(Control.class);
    }

    static void choose(Control control, String label) {
        Menu menu = control.getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").startsWith(label))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        menu.notifyListeners(SWT.Hide, new Event());
    }

    static Optional<Chart> chart(String title) {
        return anywhere(Chart.class)
                .filter(chart -> chart.getTitle().getText().equals(title))
                .findAny();
    }

    static boolean listsProblem(String words) {
        return anywhere(Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .anyMatch(item -> item.getText().contains(words));
    }
}
