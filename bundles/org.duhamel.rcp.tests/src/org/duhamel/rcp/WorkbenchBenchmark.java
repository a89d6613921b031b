package org.duhamel.rcp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.Session;
import org.duhamel.dsl.ModelReader;
import org.duhamel.mechanics.Drawing;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.ui.Markers;
import org.duhamel.ui.ModelFiles;
import org.duhamel.ui.Runs;
import org.duhamel.ui.Shown;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ISeries;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * Measures the window, each figure beside a baseline from the same run. It asserts no time, and the test command runs
 * it only by name: {@code releng/test -Dtest=WorkbenchBenchmark}.
 */
@TestMethodOrder(MethodOrderer.MethodName.class)
class WorkbenchBenchmark extends InViews {
    private static final String ROOF = "Response: History of roof";
    private static final String TOWER = """
    model Tower: space
    material Concrete { E = 30 GPa, nu = 0.2 }
    section P { shape = rectangle(0.5 m, 0.5 m) }
    for i = 0 to 10 { for j = 0 to 10 {
      node N[i, j, 0] { at = [6*i, 5*j, 0], fix = all }
      for k = 1 to 20 {
        node N[i, j, k] { at = [6*i, 5*j, 3.5*k], mass = 20 t }
        beam C[i, j, k] N[i, j, k-1] -> N[i, j, k] { material = Concrete, section = P }
      }
    } }
    for k = 1 to 20 { for i = 0 to 10 { for j = 1 to 10 {
      beam X[j, i, k] N[j-1, i, k] -> N[j, i, k] { material = Concrete, section = P }
      beam Y[i, j, k] N[i, j-1, k] -> N[i, j, k] { material = Concrete, section = P }
    } } }
    analysis Modes: modal { count = 6 }
    """;

    /** The milliseconds that each repetition takes, in rising order. So many before them warm up. */
    private static double[] time(int warm, int repetitions, IntConsumer work, Runnable between) {
        return IntStream.range(0, warm + repetitions)
                .mapToDouble(k -> {
                    between.run();
                    long start = System.nanoTime();
                    work.accept(k);
                    return (System.nanoTime() - start) / 1e6;
                })
                .boxed()
                .toList()
                .stream()
                .skip(warm)
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
    }

    private static void report(String what, double[] times, String baseline, double[] reference) {
        double median = times[times.length / 2];
        System.out.printf(
                Locale.ROOT,
                "%s: median %.0f ms, worst %.0f ms of %d; %.2f times %s (%.0f ms)%n",
                what,
                median,
                times[times.length - 1],
                times.length,
                median / reference[reference.length / 2],
                baseline,
                reference[reference.length / 2]);
    }

    /** Runs the event loop until a control has been painted while a condition holds, and the X server has caught up. */
    private static void awaitPaint(Control control, BooleanSupplier condition) {
        AtomicBoolean painted = new AtomicBoolean();
        Listener listener = _ -> painted.set(condition.getAsBoolean());
        control.addListener(SWT.Paint, listener);
        await("a paint", painted::get);
        control.removeListener(SWT.Paint, listener);
        control.getDisplay().getCursorLocation();
    }

    private static Session check(String text) {
        return ModelReader.open(ModelFiles.source(model().file(), text), List.of(), Extensions.installed());
    }

    private StyledText example() throws IOException {
        Runs.setLive(true);
        StyledText text = run(
                "example.sdyn",
                Files.readString(
                        java.nio.file.Path.of(System.getProperty("duhamel.root"), "examples", Examples.FIRST)));
        pick("Modes", "Mode shapes");
        return text;
    }

    private static void retypeStiffness(StyledText text, int k) {
        text.replaceTextRange(
                text.getText().indexOf("stiffness = ") + "stiffness = ".length(), 2, String.valueOf(40 + k % 50));
        awaitPaint(
                chart(ROOF).orElseThrow().getPlotArea().getControl(),
                () -> model().isCurrent(model().runs().getLast().picture()));
    }

    @Test
    void aKeystrokeToTheChart() throws IOException {
        StyledText text = example();
        double[] first = time(0, 5, k -> retypeStiffness(text, k), InWindow::idle);
        double[] later = time(5, 30, k -> retypeStiffness(text, k + 5), InWindow::idle);
        double[] bare = time(
                5,
                15,
                _ -> {
                    Session session = check(text.getText());
                    session.analyses().keySet().forEach(name -> session.run(name, Progress.NONE));
                },
                () -> {});
        report("Keystroke to chart, first five", first, "the bare check and solve", bare);
        report("Keystroke to chart, later", later, "the bare check and solve", bare);
    }

    @Test
    void diagnosticsInTenThousandLines() throws IOException {
        Runs.setLive(true);
        StyledText text = open(
                "long.sdyn",
                "model M: line\nnode N0 { fix = all }\n"
                        + IntStream.range(1, 5000)
                                .mapToObj(i -> "node N" + i + " { mass = 2 kg }\nspring S" + i + " N" + (i - 1)
                                        + " -> N" + i + " { k = 3 kN/m }\n")
                                .collect(Collectors.joining()));
        int unit = text.getText().indexOf("kg", text.getText().indexOf("N2500"));
        text.setSelection(unit);
        double[] times = time(
                4,
                20,
                k -> {
                    text.replaceTextRange(unit + 1, 1, k % 2 == 0 ? "N" : "g");
                    await("the marker", () -> hasError() == (k % 2 == 0));
                },
                InWindow::idle);
        report(
                "Keystroke to marker in 10,000 lines",
                times,
                "a check from scratch",
                time(2, 7, _ -> check(text.getText()), InWindow::idle));
    }

    private static boolean hasError() {
        try {
            return model().file().findMaxProblemSeverity(Markers.TYPE, false, 0) == IMarker.SEVERITY_ERROR;
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }

    @Test
    void zoomingAMillionPoints() throws IOException {
        run("million.sdyn", OSCILLATOR + "analysis P: probe { points = 1000000 }\n");
        pick("P", "Wave");
        Chart chart = chart("P: Wave").orElseThrow();
        Control area = chart.getPlotArea().getControl();
        double[] times = time(
                10,
                60,
                k -> {
                    mouse(area, SWT.MouseWheel, 200, 50, k < 10 ? 3 - k % 2 * 6 : k < 40 ? 3 : -3);
                    awaitPaint(area, () -> true);
                },
                () -> {});
        ISeries<?> series = series("P: Wave", "wave");
        double[] x = Vectors.of(1_000_000, i -> i * 1e-3);
        double[] y = Vectors.of(x.length, i -> Math.sin(0.37 * i));
        series.setXSeries(x);
        series.setYSeries(y);
        chart.enableCompress(true);
        report(
                "A notch of zoom in 1,000,000 points",
                times,
                "SWTChart given all points",
                time(
                        2,
                        5,
                        _ -> {
                            chart.getAxisSet().getXAxis(0).zoomIn();
                            chart.redraw();
                            awaitPaint(area, () -> true);
                        },
                        () -> {}));
    }

    @Test
    void orbitingTheTower() throws IOException {
        run("tower.sdyn", TOWER);
        Canvas stage = stage();
        int members = model().picture()
                .orElseThrow()
                .system()
                .drawing()
                .all(Drawing.Member.class)
                .size();
        Listener plain = event -> {
            event.gc.setAntialias(SWT.ON);
            IntStream.range(0, 4 * members)
                    .forEach(k -> event.gc.drawLine(k * 7 % 400, k * 11 % 380, k * 7 % 400 + 5, k * 11 % 380 + 3));
        };
        for (boolean maximised : new boolean[] {false, true}) {
            IntConsumer orbit = k -> {
                drag(stage, 100, 100, 106, 100 + k % 2 * 2 - 1);
                awaitPaint(stage, () -> true);
            };
            double[] times = time(15, 60, orbit, () -> {});
            stage.addListener(SWT.Paint, plain);
            double[] both = time(2, 7, orbit, () -> {});
            stage.removeListener(SWT.Paint, plain);
            report(
                    "A frame of the orbit of 14,520 DOFs in " + stage.getSize().x + " by " + stage.getSize().y
                            + (maximised ? ", maximised" : ""),
                    times,
                    "as many lines by the window system",
                    Vectors.of(both.length, k -> both[k] - times[times.length / 2]));
            page.toggleZoom(page.findViewReference(Shown.Slot.STRUCTURE.view()));
            idle();
        }
    }

    @Test
    void stoppingALargeSolve() throws IOException {
        StyledText text = open("stopped.sdyn", TOWER.replace("count = 6", "count = 600"));
        double[] jobs = new double[5];
        double[] threads = new double[jobs.length];
        for (int k = 0; k < jobs.length; k++) {
            idle();
            choose(text, "Run All");
            Job job = Job.getJobManager().find(model().file())[0];
            long stop = System.nanoTime() + (1000 + 700 * k) * 1_000_000L;
            await("the middle of the solve", () -> System.nanoTime() > stop);
            Runs.stopAll();
            await("the job", () -> job.getResult() != null);
            assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
            jobs[k] = (System.nanoTime() - stop) / 1e6;
            await(
                    "the solver",
                    () -> Thread.getAllStackTraces().keySet().stream()
                            .noneMatch(thread -> "Duhamel solver".equals(thread.getName())));
            threads[k] = (System.nanoTime() - stop) / 1e6;
        }
        Arrays.sort(jobs);
        Arrays.sort(threads);
        report("Stop in 600 modes of the tower", jobs, "the end of the solver's thread", threads);
        System.out.printf(
                Locale.ROOT, "The solver's thread ended after %.0f ms at worst%n", threads[threads.length - 1]);
    }

    private static double heap() {
        idle();
        System.gc();
        System.gc();
        return java.lang.management.ManagementFactory.getMemoryMXBean()
                        .getHeapMemoryUsage()
                        .getUsed()
                / 1e6;
    }

    @Test
    void twoHundredReruns() throws IOException {
        StyledText text = example();
        IntStream.range(0, 50).forEach(k -> retypeStiffness(text, k));
        Display display = Display.getCurrent();
        double before = heap();
        long controls = anywhere(Control.class).count();
        display.setTracking(true);
        IntStream.range(0, 200).forEach(k -> retypeStiffness(text, k));
        idle();
        long handles = Stream.of(display.getDeviceData().objects)
                .filter(handle -> !(handle instanceof Color))
                .count();
        display.setTracking(false);
        System.out.printf(
                Locale.ROOT,
                "200 reruns: heap %.1f MB before and %.1f MB after; %d more controls; %d handles made and still open%n",
                before,
                heap(),
                anywhere(Control.class).count() - controls,
                handles);
    }
}
