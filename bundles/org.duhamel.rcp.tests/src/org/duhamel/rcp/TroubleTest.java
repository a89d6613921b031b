package org.duhamel.rcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.duhamel.scene.Colour;
import org.duhamel.ui.AnalysisRun;
import org.duhamel.ui.Markers;
import org.duhamel.ui.Palette;
import org.duhamel.ui.Runs;
import org.duhamel.ui.StoppableJob;
import org.duhamel.ui.Views;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Half-typed text, solvers that fail or stall, and many reruns. */
class TroubleTest extends InViews {
    @Test
    void noPartOfATextBlanksTheViews() throws IOException {
        Runs.setLive(true);
        StyledText text = run("typing.sdyn", OSCILLATOR);
        for (char typed : "node T { mass = 2 kg }\nspring U B -> T { k = 1e1 }".toCharArray()) {
            text.append(String.valueOf(typed));
            await(
                    "the check",
                    () -> Stream.of(Job.getJobManager().find(StoppableJob.class))
                                    .allMatch(job -> job.getPriority() == Job.DECORATE)
                            && !Display.getCurrent().readAndDispatch());
            assertTrue(heading("Response: History").isPresent());
            painted(stage());
        }
        text.setText("");
        idle();
        await("the marks", () -> isStale("Response: History") && isStale("Modes: Mode 1"));
        assertFalse(pixels(Palette.of(Colour.BLUE)).isEmpty());
    }

    @Test
    void aSolversComplaintIsMarkedOnItsLineUntilItIsMended() throws IOException, CoreException {
        StyledText text =
                run("loose.sdyn", BEAM.replace("fix = [ux, uy]", "fix = [uy]").replaceAll("analysis Critical.*", ""));
        IMarker[] marks = model().file().findMarkers(Markers.SOLVED, true, 0);
        assertEquals(1, marks.length);
        assertTrue(marks[0].getAttribute(IMarker.MESSAGE, "").contains("mechanism"));
        assertTrue(List.of(4, 5, 6).contains(marks[0].getAttribute(IMarker.LINE_NUMBER, 0)));
        retype(text, "fix = [uy]", "fix = all");
        idle();
        assertEquals(0, model().file().findMarkers(Markers.SOLVED, true, 0).length);
    }

    @ParameterizedTest
    @CsvSource({"throwing, a fault of the plugin", "greedily, ran out of memory"})
    void aFailingSolverLeavesTheTextAndTheOtherResults(String how, String message) throws IOException {
        StyledText text = open("failing.sdyn", OSCILLATOR);
        text.replaceTextRange(
                OSCILLATOR.indexOf("analysis"), 0, "analysis P: probe { points = 2, how = " + how + " }\n");
        String unsaved = text.getText();
        Views.reveal(Views.PROBLEMS);
        choose(text, "Run All");
        await("the message", () -> listsProblem(message));
        idle();
        assertEquals(unsaved, text.getText());
        assertTrue(listsProblem("P: probe (failed)"));
        assertTrue(page.getActiveEditor().isDirty() && chart(HISTORY).isPresent());
    }

    @Test
    void stopLeavesASolverThatNeverReports() throws IOException {
        StyledText text = open("stalled.sdyn", OSCILLATOR + "analysis P: probe { points = 2, how = stalling }");
        choose(text, "Run P");
        await("the solver", ProbeAnalysis.STALLED::tryAcquire);
        Job job = Job.getJobManager().find(model().file())[0];
        main("Run", "Stop");
        await("the job to stop", () -> job.getResult() != null);
        assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
        ProbeAnalysis.RELEASE.release();
        choose(text, "Run Modes");
        idle();
        assertEquals(
                List.of("Modes"), model().runs().stream().map(AnalysisRun::name).toList());
    }

    @Test
    void liveModeGivesUpOnASlowAnalysisAndRunsTheRest() throws IOException {
        Runs.setLive(true);
        StyledText text = open(
                "slow.sdyn",
                OSCILLATOR.replace(
                        "analysis Modes", "analysis P: probe { points = 2, how = stalling }\nanalysis Modes"));
        idle();
        retype(text, "4.0", "9.0");
        idle();
        assertEquals(1, ProbeAnalysis.STALLED.drainPermits());
        ProbeAnalysis.RELEASE.release();
        assertTrue(listsProblem("P: probe (not run)") && !isStale(HISTORY));
    }

    @Test
    void rerunsLeakNoHandleAndNoResult() throws IOException {
        Runs.setLive(true);
        StyledText text = run("rerun.sdyn", OSCILLATOR);
        var first = new java.lang.ref.WeakReference<>(model().runs().getLast().result());
        Display display = Display.getCurrent();
        long controls = anywhere(Control.class).count();
        display.setTracking(true);
        for (int k = 10; k < 30; k++) {
            text.replaceTextRange(text.getText().indexOf("let k = ") + 8, 3, k + ".");
            await("the rerun", () -> model().runs().stream().allMatch(run -> model().isCurrent(run.picture())));
            painted(stage());
            painted(chart(HISTORY).orElseThrow().getPlotArea().getControl());
        }
        idle();
        long handles = Stream.of(display.getDeviceData().objects)
                .filter(handle -> !(handle instanceof Color))
                .count();
        display.setTracking(false);
        assertTrue(handles < 20 && anywhere(Control.class).count() < controls + 20, handles + " handles");
        await("the first result to be collected", () -> {
            System.gc();
            return first.get() == null;
        });
    }
}
