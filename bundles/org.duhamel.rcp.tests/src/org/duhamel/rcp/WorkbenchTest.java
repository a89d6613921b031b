package org.duhamel.rcp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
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
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.duhamel.numerics.Vectors;
import org.duhamel.ui.Results;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swtchart.Chart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.navigator.CommonNavigator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the window as a user would. Any entry in the error log fails the test. */
class WorkbenchTest {
    private static final String OSCILLATOR = """
            model M: line
            node B { mass = 1 }
            spring S ground -> B { k = 4 }
            load Push { force B.ux = 4 }
            analysis Modes: modal
            analysis Response: transient { load = Push, duration = 5, step = 0.1 }
            """;

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, _) -> logged.add(status);
    private IWorkbenchPage page;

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

    private static void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < end, "still waiting for " + what);
            if (!Display.getCurrent().readAndDispatch()) {
                java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
            }
        }
    }

    private static <T> Stream<T> find(Control root, Class<T> type) {
        return Stream.concat(
                Stream.of(root).filter(type::isInstance).map(type::cast),
                root instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(child -> find(child, type))
                        : Stream.empty());
    }

    private static <T> Stream<T> anywhere(Class<T> type) {
        return Stream.of(Display.getCurrent().getShells())
                .filter(Shell::isVisible)
                .flatMap(shell -> find(shell, type));
    }

    private StyledText open(String name, String text) throws IOException {
        FirstFile.open(page, Files.writeString(folder.resolve(name), text));
        return (StyledText) page.getActiveEditor().getAdapter(Control.class);
    }

    private static void choose(Control control, String label) {
        Menu menu = control.getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").startsWith(label))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        menu.notifyListeners(SWT.Hide, new Event());
    }

    private static Optional<Chart> chart(String title) {
        return anywhere(Chart.class)
                .filter(chart -> chart.getTitle().getText().equals(title))
                .findAny();
    }

    private static boolean listsProblem(String words) {
        return anywhere(Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .anyMatch(item -> item.getText().contains(words));
    }

    @Test
    void aFirstStartBringsTheExample() {
        assertTrue(ResourcesPlugin.getWorkspace()
                .getRoot()
                .getProject("Examples")
                .getFile("earthquake.sdyn")
                .exists());
    }

    @Test
    void typeCompleteMendAndRun() throws IOException, PartInitException {
        page.showView("org.duhamel.ui.problems");
        StyledText text = open("typed.sdyn", OSCILLATOR.replace("mass = 1", "fix = [], "));
        text.setCaretOffset(text.getText().indexOf("[], ") + 4);
        page.getActiveEditor()
                .getAdapter(ITextOperationTarget.class)
                .doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
        Supplier<Optional<TableItem>> offered = () -> anywhere(Table.class)
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText().startsWith("mass "))
                .findAny();
        await("the completion", () -> offered.get().isPresent());
        TableItem mass = offered.get().orElseThrow();
        mass.getParent().setSelection(mass);
        mass.getParent().notifyListeners(SWT.DefaultSelection, new Event());
        assertTrue(text.getText().contains("{ fix = [], mass =  }"), text.getText());

        int value = text.getCaretOffset();
        text.insert("1 kN");
        await("the error", () -> listsProblem("Did you mean 'weight'?"));
        text.replaceTextRange(value, 4, "1 kg");
        await("the error to clear", () -> !listsProblem("weight"));
        assertEquals(SWT.BOLD, text.getStyleRangeAtOffset(0).fontStyle);

        choose(text, "Run All");
        await("the chart", () -> chart("Response: History of B.ux").isPresent());
        Chart history = chart("Response: History of B.ux").orElseThrow();
        assertArrayEquals(
                Vectors.of(51, i -> 1 - Math.cos(0.2 * i)),
                history.getSeriesSet().getSeries("B.ux").getYSeries(),
                1e-12);
        assertEquals("B.ux [m]", history.getAxisSet().getYAxis(0).getTitle().getText());
        assertEquals("time [s]", history.getAxisSet().getXAxis(0).getTitle().getText());
        assertEquals(
                "Mode 1: 0.3183 Hz",
                chart("Modes: Mode shapes")
                        .orElseThrow()
                        .getSeriesSet()
                        .getSeries()[0]
                        .getId());
        assertTrue(anywhere(Table.class)
                .anyMatch(table -> table.getColumnCount() > 3
                        && table.getItem(0).getText(2).equals("2")));
    }

    @Test
    void theProjectTreeRunsOneAnalysisAndBeamsAreDrawnCurved() throws IOException, PartInitException {
        open(
                "column.sdyn",
                "model M: plane\nmaterial U { E = 1, density = 1 }\nsection P { A = 1e4, I = 1 }\nnode A { at = [0, 0], fix = [ux, uy] }\n"
                        + "node C { at = [0, 1], fix = [ux] }\nbeam B A -> C { material = U, section = P, divisions = 4 }\nload L { force C.uy = -1 }\n"
                        + "analysis Modes: modal\nanalysis Critical: buckling { load = L, count = 1 }");
        choose(
                ((CommonNavigator) page.showView(IPageLayout.ID_PROJECT_EXPLORER))
                        .getCommonViewer()
                        .getControl(),
                "Run Critical");
        await(
                "the buckled shape",
                () -> anywhere(Label.class).anyMatch(label -> label.getText().equals("Critical: Buckled shapes")));
        assertEquals(
                List.of("Critical"),
                Results.INSTANCE.runs().getLast().analyses().stream()
                        .map(Results.AnalysisRun::name)
                        .toList());
        Results.ShownChart shown =
                (Results.ShownChart) Results.INSTANCE.shown(Results.Slot.SHAPES).orElseThrow();
        double[] line = ((org.duhamel.analysis.result.Chart.Deflections) shown.chart())
                .shape()
                .apply(0)
                .getLast();
        for (int point = 0; point < line.length; point += 6) {
            assertEquals(Math.sin(Math.PI * line[point + 1]), line[point + 3] / line[6 * 6 + 3], 2e-3);
        }
        anywhere(Canvas.class).forEach(Canvas::update);
    }

    @Test
    void aRunCanBeCancelled() throws IOException {
        StyledText text = open(
                "long.sdyn",
                OSCILLATOR
                        .replace("mass = 1", "mass = 1e-9")
                        .replace("duration = 5, step = 0.1", "duration = 2000, step = 1e-4"));
        IFile file = ResourceUtil.getFile(page.getActiveEditor().getEditorInput());
        choose(text, "Run Response");
        Job job = Job.getJobManager().find(file)[0];
        await("the job to start", () -> job.getState() == Job.RUNNING);
        job.cancel();
        await("the job to stop", () -> job.getResult() != null);
        assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
        assertTrue(Results.INSTANCE.runs().stream().noneMatch(run -> run.file().equals(file)));
    }
}
