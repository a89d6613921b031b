package org.duhamel.rcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.duhamel.ui.Heading;
import org.duhamel.ui.Notice;
import org.duhamel.ui.Opening;
import org.duhamel.ui.Runs;
import org.duhamel.ui.StoppableJob;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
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
        Runs.setLive(false);
        // A first start opens its example in the background.
        idle();
        page.closeAllEditors(false);
    }

    @AfterEach
    void end() {
        Stream.of(Display.getCurrent().getShells())
                .filter(shell ->
                        !shell.isDisposed() && (shell.getData() instanceof Dialog || shell.getData() instanceof Notice))
                .forEach(Shell::close);
        page.closeAllEditors(false);
        Runs.stopAll();
        idle();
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

    /** Waits until all that was set off in the background has reached the views. */
    static void idle() {
        await(
                "the views to settle",
                () -> Job.getJobManager().find(StoppableJob.class).length == 0
                        && !Display.getCurrent().readAndDispatch()
                        && Job.getJobManager().find(StoppableJob.class).length == 0);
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
        Job opening = Opening.open(Files.writeString(folder.resolve(name), text));
        await(
                "the editor",
                () -> opening.getResult() != null && !Display.getCurrent().readAndDispatch());
        return (StyledText) page.getActiveEditor().getAdapter(Control.class);
    }

    /** Picks the entry of a context menu whose label starts so, by way of submenus. */
    static void choose(Control control, String... labels) {
        choose(control.getMenu(), List.of(labels));
    }

    static void choose(Menu menu, List<String> labels) {
        menu.notifyListeners(SWT.Show, new Event());
        MenuItem item = Stream.of(menu.getItems())
                .filter(entry -> label(entry).startsWith(labels.getFirst()))
                .findFirst()
                .orElseThrow();
        if (labels.size() > 1) {
            choose(item.getMenu(), labels.subList(1, labels.size()));
        } else {
            item.setSelection(!item.getSelection());
            item.notifyListeners(SWT.Selection, new Event());
        }
        menu.notifyListeners(SWT.Hide, new Event());
    }

    static String label(MenuItem item) {
        return item.getText().replace("&", "").replaceAll("\t.*", "");
    }

    /** The labels of a menu, or of one of its submenus. */
    static List<String> entries(Menu menu, String... path) {
        menu.notifyListeners(SWT.Show, new Event());
        List<String> labels = path.length == 0
                ? Stream.of(menu.getItems())
                        .map(InWindow::label)
                        .filter(label -> !label.isEmpty())
                        .toList()
                : Stream.of(menu.getItems())
                        .filter(item -> label(item).equals(path[0]))
                        .flatMap(item -> entries(item.getMenu(), Arrays.copyOfRange(path, 1, path.length)).stream())
                        .toList();
        menu.notifyListeners(SWT.Hide, new Event());
        return labels;
    }

    static Optional<Canvas> heading(String start) {
        return anywhere(Canvas.class)
                .filter(canvas -> canvas.getData() instanceof Heading heading
                        && heading.title().startsWith(start))
                .findAny();
    }

    static Optional<Chart> chart(String title) {
        return heading(title).stream()
                .flatMap(heading -> find(heading.getParent(), Chart.class))
                .findAny();
    }

    static boolean listsProblem(String words) {
        return anywhere(Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .anyMatch(item -> item.getText().contains(words));
    }
}
