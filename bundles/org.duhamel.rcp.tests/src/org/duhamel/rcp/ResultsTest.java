package org.duhamel.rcp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.export.ExportFormat;
import org.duhamel.analysis.result.Column;
import org.duhamel.numerics.Vectors;
import org.duhamel.scene.Colour;
import org.duhamel.ui.Cells;
import org.duhamel.ui.Export;
import org.duhamel.ui.Exporting;
import org.duhamel.ui.Knob;
import org.duhamel.ui.Palette;
import org.duhamel.ui.Results;
import org.duhamel.ui.Runs;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.Range;
import org.junit.jupiter.api.Test;

/** Live mode, stale marks, sliders, pins, charts, tables, forms and export. */
class ResultsTest extends InViews {
    private static void assertResponse(String name, double k) {
        assertArrayEquals(
                Vectors.of(51, i -> 4 / k * (1 - Math.cos(0.1 * i * Math.sqrt(k)))),
                series(HISTORY, name).getYSeries(),
                1e-12);
    }

    @Test
    void resultsGoStaleAndLiveModeRenewsThem() throws IOException {
        StyledText text = run("live.sdyn", OSCILLATOR);
        assertFalse(isStale(HISTORY));
        retype(text, "4.0", "9.0");
        idle();
        assertTrue(isStale(HISTORY) && listsProblem("Response: transient (stale)"));
        assertResponse("B.ux", 4);
        retype(text, "9.0", "4.0");
        assertFalse(isStale(HISTORY));

        main("Run", "Live Mode");
        retype(text, "4.0", "1.0");
        retype(text, "1.0", "16.0");
        idle();
        assertFalse(isStale(HISTORY));
        assertResponse("B.ux", 16);
    }

    @Test
    void anEditBuildsTheModelOnceForTheEditorAndTheViews() throws IOException {
        // The fault keeps the menu of analyses from making trials of its own.
        StyledText text = open("once.sdyn", OSCILLATOR + "analysis P: probe { points = 70 }\nlet x = first");
        await("the first mark", () -> Results.INSTANCE.active().isPresent() && isMarked("'first'"));
        idle();
        text.replaceTextRange(text.getText().indexOf("70 }"), "70 }\nlet x = first".length(), "71 }\nlet x = second");
        await("the editor's mark", () -> isMarked("'second'"));
        idle();
        assertTrue(model().problems().getFirst().message().contains("'second'"));
        assertEquals(1, ProbeAnalysis.PREPARED.get(71));
    }

    private static boolean isMarked(String words) {
        try {
            return Stream.of(model().file().findMarkers(IMarker.PROBLEM, true, 0))
                    .anyMatch(marker -> marker.getAttribute(IMarker.MESSAGE, "").contains(words));
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void aSliderRewritesItsLetOverAPinnedRun() throws IOException {
        Runs.setLive(true);
        StyledText text = run("slid.sdyn", OSCILLATOR);
        main("Run", "Pin");
        slide(control(Scale.class, "k"), 150);
        await("the text", () -> text.getText().equals(OSCILLATOR.replace("4.0", "8.0")));
        idle();
        assertResponse("B.ux", 8);
        assertResponse("B.ux (pinned)", 4);
        retype(text, "line\n", "line\nunits N, mm\n");
        idle();
        assertTrue(heading(HISTORY + " (the pinned run has other axes)").isPresent());
        assertFalse(names(HISTORY).contains("B.ux (pinned)"));
    }

    @Test
    void aSliderKeepsTheFormOfItsValue() {
        Map.of(
                        "31.5 kip/in",
                        "63 kip/in",
                        "5",
                        "10",
                        "5%",
                        "10%",
                        "-2 kN",
                        "-4 kN",
                        "2 * pi",
                        "4 * pi",
                        "1 + n",
                        "2 * (1 + n)",
                        "3^2",
                        "2 * (3^2)",
                        "[1, 2]",
                        "2 * ([1, 2])",
                        "0 mm",
                        "0.5 mm",
                        "1.5 * (a + b)",
                        "3 * (a + b)")
                .forEach((written, doubled) -> assertEquals(doubled, new Knob("x", 0, written).at(Knob.REACH / 2)));
        assertEquals("1", new Knob("x", 0, "1").at(-Knob.REACH));
    }

    @Test
    void everyNumericLetHasASlider() throws IOException {
        open(
                "lets.sdyn",
                OSCILLATOR + "let name = \"x\"\nlet e = (k + 1) * 2 // more\nfor i = 1 to 2 { let t[i] = 3*i }\n");
        idle();
        assertEquals(
                List.of("k=4.0", "e=(k + 1) * 2", "t[i]=3*i"),
                model().survey().orElseThrow().knobs().stream()
                        .map(knob -> knob.name() + "="
                                + model().text()
                                        .substring(
                                                knob.begin(),
                                                knob.begin() + knob.text().length()))
                        .toList());
    }

    @Test
    void aLongHistoryKeepsItsPeakAtEveryZoom() throws IOException {
        run("long.sdyn", OSCILLATOR + "analysis P: probe { points = 1000000 }\n");
        pick("P", "Wave");
        Chart chart = chart("P: Wave").orElseThrow();
        Control area = chart.getPlotArea().getControl();
        for (int notch = 0; notch < 45; notch++) {
            double[] drawn = series("P: Wave", "wave").getYSeries();
            assertTrue(drawn.length < 10_000 && Arrays.stream(drawn).min().orElseThrow() == -7, "at notch " + notch);
            mouse(
                    area,
                    SWT.MouseWheel,
                    chart.getAxisSet().getXAxis(0).getPixelCoordinate(ProbeAnalysis.SPIKE * 1e-3),
                    20,
                    3);
        }
        double[] times = series("P: Wave", "wave").getXSeries();
        assertEquals(1e-3, times[times.length / 2] - times[times.length / 2 - 1], 1e-9);
        byte[] marked = painted(area).data;
        choose(area, "Mark Peaks");
        assertFalse(Arrays.equals(marked, painted(area).data));
        mouse(area, SWT.MouseDoubleClick, 5, 5, 2);
        assertEquals(999.999, chart.getAxisSet().getXAxis(0).getRange().upper, 1e-9);

        pick("P", "Loop");
        double[] across = series("P: Loop", "loop").getXSeries();
        assertEquals(-1, Arrays.stream(across).min().orElseThrow(), 0.01);
        assertEquals(1, Arrays.stream(across).max().orElseThrow(), 0.01);
    }

    @Test
    void aChartZoomsToABoxReadsOutHidesSeriesAndCopies() throws IOException {
        run("chart.sdyn", OSCILLATOR);
        Chart chart = chart(HISTORY).orElseThrow();
        Control area = chart.getPlotArea().getControl();
        drag(area, area.getSize().x / 5, 20, 2 * area.getSize().x / 5, 22);
        Range zoomed = chart.getAxisSet().getXAxis(0).getRange();
        assertArrayEquals(new double[] {1, 2}, new double[] {zoomed.lower, zoomed.upper}, 0.02);
        byte[] plain = painted(area).data;
        mouse(area, SWT.MouseMove, area.getSize().x / 2, 30, 0);
        assertFalse(Arrays.equals(plain, painted(area).data));

        choose(area, "Copy Data");
        assertEquals(
                1 - Math.cos(0.2),
                Double.parseDouble(
                        clipboard("time [s]\tB.ux [m]").lines().toList().get(2).split("\t")[1]),
                1e-14);
        choose(area, "Copy Picture");
        click(canvas(chart.getParent(), "LegendPane"), 20, 6);
        assertFalse(names(HISTORY).contains("B.ux"));
        click(canvas(chart.getParent(), "LegendPane"), 20, 6);
        choose(area, "Logarithmic Vertical");
        assertTrue(chart.getAxisSet().getYAxis(0).isLogScaleEnabled());
        assertEquals(50, series(HISTORY, "B.ux").getYSeries().length);
    }

    @Test
    void aNarrowLogarithmicAxisIsDrawnEvenlySoThatItHasTicks() throws IOException {
        run("narrow.sdyn", """
                model M: line
                node B { mass = 1 }
                spring S ground -> B { k = 158 }
                dashpot D ground -> B { c = 0.5 }
                load L { force B.ux = 1 }
                analysis Steady: harmonic { load = L, range = [1.5 Hz, 2.5 Hz] }
                """);
        Chart chart = chart("Steady: Amplitude of B.ux").orElseThrow();
        assertFalse(chart.getAxisSet().getXAxis(0).isLogScaleEnabled());
        assertTrue(chart.getAxisSet().getYAxis(0).isLogScaleEnabled());
    }

    @Test
    void aPluginsAnalysisIsOfferedWrittenRunAndDrawn() throws IOException {
        StyledText text = open(
                "offers.sdyn",
                OSCILLATOR.replace("B.ux = 4", "B.ux = 4 * Wave")
                        + "signal Wave: sine { amplitude = 1, frequency = 1 }");
        idle();
        List<String> offered = entries(text.getMenu(), "Add Analysis");
        assertTrue(
                offered.containsAll(List.of("probe...", "assembly..."))
                        && Collections.disjoint(offered, List.of("modal...", "static...", "buckling...")),
                offered.toString());
        choose(text, "Add Analysis", "probe");
        await("the message", () -> says("'points'"));
        assertFalse(button("Add and Run").getEnabled());
        control(Text.class, "points").setText("20");
        control(Combo.class, "how").setText("well");
        press("Add and Run");
        idle();
        assertTrue(text.getText().endsWith("}\nanalysis Probe: probe { points = 20, how = well }\n"), text.getText());
        assertTrue(heading("Probe: Only shape").isPresent()
                && !pixels(Palette.of(Colour.BLUE)).isEmpty());
        pick("Probe", "Decades");
        assertEquals(List.of("broken", "broken", "poles"), names("Probe: Decades"));
        Chart chart = chart("Probe: Decades").orElseThrow();
        assertTrue(chart.getAxisSet().getXAxis(0).isLogScaleEnabled()
                && chart.getAxisSet().getYAxis(0).isLogScaleEnabled());
        painted(chart.getPlotArea().getControl());
        assertFalse(ProbeAnalysis.THREADS.contains(Thread.currentThread()));
    }

    @Test
    void aTableSortsAndCopiesInThatOrder() throws IOException {
        run(
                "table.sdyn",
                "model M: line\nnode N[0] { fix = all }\nfor i = 1 to 11 {\nnode N[i]\nspring S[i] N[i-1] -> N[i] { k = 3 }\n}\nload L { force N[11].ux = 1 }\nanalysis Rest: static { load = L }");
        pick("Rest", "displacements");
        Table table = find(heading("Rest: displacements").orElseThrow().getParent(), Table.class)
                .findAny()
                .orElseThrow();
        for (int column : new int[] {0, 2}) {
            table.getColumn(column).notifyListeners(SWT.Selection, new Event());
            table.getColumn(column).notifyListeners(SWT.Selection, new Event());
            idle();
            assertEquals(
                    List.of("N[11].ux", "N[10].ux", "N[9].ux"),
                    IntStream.range(0, 3)
                            .mapToObj(row -> table.getItem(row).getText(0))
                            .toList());
        }
        table.setSelection(1);
        choose(table, "Copy");
        List<String> lines = clipboard("response\tunit\tvalue").lines().toList();
        assertEquals(2, lines.size());
        assertEquals(10 / 3.0, Double.parseDouble(lines.getLast().replace("N[10].ux\tm\t", "")), 1e-13);
        assertEquals(
                "'=h\n'=SUM(A1) x\n",
                Cells.of(List.of(new Column.Texts("=h", List.of("=SUM(A1)\tx"))), new int[] {0})
                        .replace("\r", ""));
    }

    @Test
    void onlyResultsOfThePresentTextAreExported() throws IOException {
        StyledText text = run("exported.sdyn", OSCILLATOR);
        retype(text, "4.0", "9.0");
        assertTrue(Exporting.current(model()).isEmpty());
        choose(text, "Run Modes");
        idle();
        ExportFormat csv = Extensions.installed().exporters().stream()
                .filter(format -> "csv".equals(format.name()))
                .findAny()
                .orElseThrow();
        new Export(Exporting.current(model()).orElseThrow(), true, csv, folder.resolve("out.csv")).start(true);
        await("the notice", () -> says(folder.resolve("out").toString()));
        assertEquals(
                9,
                Double.parseDouble(Files.readAllLines(folder.resolve("out/Modes/modes.csv"))
                        .get(1)
                        .split(",")[1]),
                1e-12);
        assertFalse(Files.exists(folder.resolve("out/Response")));
    }
}
