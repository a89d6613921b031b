package org.duhamel.rcp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.duhamel.numerics.Vectors;
import org.duhamel.ui.Results;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swtchart.Chart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.navigator.CommonNavigator;
import org.junit.jupiter.api.Test;

/** Drives the window as a user would. */
class WorkbenchTest extends InWindow {
    private static final String OSCILLATOR = """
            model M: line
            node B { mass = 1 }
            spring S ground -> B { k = 4 }
            load Push { force B.ux = 4 }
            analysis Modes: modal
            analysis Response: transient { load = Push, duration = 5, step = 0.1 }
            """;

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
