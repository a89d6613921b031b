package org.duhamel.signals;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.duhamel.analysis.result.Column;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Call;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records that are fitted or matched to a design spectrum. */
class FittingTest {
    private static final String SITE = "model M: line\ncurve C: ec8 { ag = 0.25 g, ground = B }\n";

    private static final String SUITE = SITE + """
        for i = 1 to 3 { signal R[i]: synthetic { seed = i, duration = 8 s, peak = i^2 * 0.1 g } }
        signal F: fitted { signal = R, curve = C, periods = [0.2 s, 2 s] }
        """;

    private static DoubleSummaryStatistics ratios(Run run, String analysis) {
        return Arrays.stream(run.column(analysis + ".statistics", "ratio")).summaryStatistics();
    }

    @Test
    void theMeanOfAFittedSuiteTouchesNinetyPercent() {
        Run run = Run.of(SUITE + """
            analysis After: spectrum { signal = F, curve = C, periods = geomspace(0.2, 2, 4000), quantities = psa }
            analysis Before: spectrum { signal = R, periods = geomspace(0.2, 2, 4000), quantities = psa }
            """).quietly();
        assertTrue(ratios(run, "After").getMin() >= 0.9);
        assertClose(0.9, ratios(run, "After").getMin(), 1e-3);
        double[] design = run.column("After.statistics", "design");
        double[] after = run.column("After.spectrum", "psa");
        double[] misfits = Vectors.of(
                3,
                r -> IntStream.range(0, 4000)
                                .mapToDouble(k -> Math.log(after[4000 * r + k] / design[k]))
                                .sum()
                        / 4000);
        for (int r = 0; r < 3; r++) {
            assertEquals(misfits[0], misfits[r], 1e-3);
            assertClose(
                    after[4000 * r] / run.cell("Before.spectrum", 4000 * r + 1, "psa"),
                    run.cell("After.fit", r + 1, "factor"),
                    1e-9);
        }
    }

    private static void assertMatched(Path folder, String signal, String curve, String range) {
        Run run = Run.in(folder, """
            model M: line
            curve C: %s
            signal R: %s
            signal S: matched { signal = R, curve = C, periods = [%s] }
            signal V: integral { signal = S }
            signal D: integral { signal = V }
            analysis A: spectrum { signal = S, curve = C, periods = geomspace(%3$s, 2503), quantities = psa }
            analysis X: measures { signal = S }
            analysis Y: measures { signal = V }
            analysis Z: measures { signal = D }
            """.formatted(curve, signal, range)).quietly();
        assertEquals(1, ratios(run, "A").getMin(), 0.1);
        assertEquals(1, ratios(run, "A").getMax(), 0.1);
        assertEquals(ratios(run, "A").getMin(), run.cell("A.fit", 1, "min_ratio"), 0.015);
        for (String motion : List.of("X", "Y", "Z")) {
            double[] history = run.column(motion + ".history", "value");
            assertEquals(0, history[history.length - 1], 1e-8 * Vectors.maxAbs(history));
        }
        // A record that drifts would move far more than its longest oscillator does.
        double longest = Double.parseDouble(range.split(",")[1]);
        assertTrue(run.cell("X.measures", 1, "peak_displacement")
                < 4 * run.cell("A.spectrum", 2503, "psa") * Math.pow(longest / (2 * Math.PI), 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "synthetic { seed = 3 } | asce7 { sds = 1 g, sd1 = 0.6 g, tl = 8 s } | 0.1, 3",
                "synthetic { duration = 3 s, step = 0.05 } | ec8 { ag = 0.25 g, ground = B } | 0.1, 2",
                "synthetic { duration = 6 s } | ec8 { ag = 0.25 g, ground = D } | 0.03, 1",
                "sine { frequency = 2, duration = 8 s } | table { frequency = [0.5, 2, 10], value = [0.2, 1, 1] * 1 g } | 0.1, 2"
            })
    void aMatchedRecordHoldsBetweenItsPeriodsAndEndsAtRest(String signal, String curve, String range) {
        assertMatched(Path.of(""), signal, curve, range);
    }

    @ParameterizedTest
    @ValueSource(strings = {"elcentro_chopra.csv", "NIS090.AT2", "0111a.smc", "AOM0011801241951.EW"})
    void soDoesAPublicRecord(String file) {
        assertMatched(
                Run.shared("data/records"),
                "record { file = \"" + file + "\" }",
                "ec8 { ag = 0.25 g, ground = B }",
                "0.1, 2");
    }

    /** The two differ in their last digits, so that the second is not taken from the first. */
    @Test
    void theSameRecordIsMatchedAlikeAtAnyScaleAndInASuite() {
        Run run = Run.of(SITE + """
            signal R[1]: synthetic { duration = 10 s }
            signal R[2]: scaled { signal = R[1], factor = 3 }
            signal S: matched { signal = R, curve = C, periods = [0.2, 1] }
            analysis A: measures { signal = S[1] }
            analysis B: measures { signal = S[2] }
            """).quietly();
        assertClose(run.column("A.history", "value"), run.column("B.history", "value"), 1e-6);
    }

    private static final String IMPOSSIBLE = """
        model M: line
        curve C: table { period = [0.2, 0.4, 0.4, 0.6], value = [1, 1, 0.2, 0.2] * 1 g }
        signal R: synthetic { duration = 4 s, step = 0.02 }
        signal S: matched { signal = R, curve = C, periods = [0.3, 0.5] }
        signal Low: filter { signal = S, low_pass = 10 }
        signal Big: scaled { signal = Low, peak = 1 g }
        signal F: fitted { signal = Big, curve = C, periods = [0.3, 0.5] }
        node B { mass = 1 }
        spring K ground -> B { k = 300 }
        damping D: modal { ratio = 5% }
        load L { base ux.acceleration = Big }
        """;

    /** The warning comes from the matching itself, so its absence shows that nothing was matched. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "spectrum { signal = F }",
                "spectrum { signal = R, orthogonal = S, periods = 1 }",
                "transient { load = L }",
                "periodic { load = L, period = 2 }",
                "response_spectrum { signal = S }",
                "fourier { signal = Low }",
                "dlf { signal = S, periods = 1 }"
            })
    void aMissIsWarnedOfWhenItIsRunAndNothingIsMatchedBefore(String analysis, @TempDir Path folder) throws IOException {
        String text = IMPOSSIBLE + "analysis A: " + analysis;
        Call check = Call.of("check", Files.writeString(folder.resolve("m.sdyn"), text));
        assertEquals("0 ", check.status() + " " + check.err());
        Run.of(text).says("'R' could not be brought safely within 10% of 'C' from 0.3 s to 0.5 s");
    }

    @Test
    void aSweepScalesWithItsCurve() {
        Run run = Run.of(SUITE.replace("0.25 g", "level") + """
            let level = 0.25 g
            let motion = F[1]
            analysis X: measures { signal = motion }
            analysis W: sweep { parameters = [motion, level], values = [F, [0.1 g, 0.3 g]], results = [X.measures[1].peak] }
            """).quietly();
        double[] peaks = ((Column.Numbers) run.result("W").tables().getFirst().columns().stream()
                        .filter(column -> column.name().contains("peak"))
                        .findFirst()
                        .orElseThrow())
                .values();
        assertClose(0.4 * run.cell("X.measures", 1, "peak"), peaks[0], 1e-6);
        assertClose(3 * peaks[4], peaks[5], 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fitted", "matched"})
    void whatCannotBeMetIsRefused(String kind) {
        BiFunction<String, String, String> model = (signal, periods) -> SITE + "signal R: " + signal + "\nsignal S: "
                + kind + " { signal = R, curve = C, periods = " + periods + " }\nanalysis A: measures { signal = S }";
        Run.refused(model.apply("synthetic", "[0.1, 6]"), "'C' does not reach a period of 6 s");
        Run.refused(model.apply("synthetic", "[2, 1]"), "the shortest and the longest");
        Run.refused(model.apply("synthetic", "[1e-5, 1]"), "factor of 10,000");
        Run.refused(model.apply("sine { frequency = 1 }", "[0.1, 1]"), "never ends");
        Run.refused(
                model.apply("pulse { shape = rectangle, peak = 1 N, duration = 1 }", "[0.1, 1]"),
                "An acceleration is needed");
        Run.refused(model.apply("table { time = [0, 1], value = [0, 0] }", "[0.1, 1]"), "zero throughout");
    }
}
