package org.duhamel.signals;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A filtered piece of a signal is that piece of the filtered signal, up to both of its ends. */
class FilterEndsTest {
    private static final List<String> FILTERS = List.of(
            "low_pass = 10",
            "high_pass = 0.5",
            "high_pass = 0.4, low_pass = 8",
            "high_pass = 1, order = 1",
            "low_pass = 3, order = 7");

    private static Stream<String> filters() {
        return FILTERS.stream().flatMap(keys -> Stream.of(keys, keys + ", causal = true"));
    }

    /** The largest difference over 20 s, which are cut from the middle of 140 s. */
    private static double transientOf(String formula, String keys) {
        Run run = Run.of("""
            model M: line
            signal Long: formula { value = %s, duration = 140 s, step = 5 ms }
            signal Piece: trimmed { signal = Long, start = 60 s, end = 80 s }
            signal Whole: filter { signal = Long, %s }
            signal Expected: trimmed { signal = Whole, start = 60 s, end = 80 s }
            signal Found: filter { signal = Piece, %2$s }
            analysis A: measures { signal = Expected }
            analysis B: measures { signal = Found }
            """.formatted(formula.replaceAll("\\bx\\b", "(t / 1 s - 60)"), keys));
        double[] difference = run.column("A.history", "value").clone();
        Vectors.addTo(difference, -1, run.column("B.history", "value"));
        return Vectors.maxAbs(difference);
    }

    @ParameterizedTest
    @MethodSource("filters")
    void anOffsetASlopeAndVibrationsGoOnAsTheyWere(String keys) {
        assertEquals(0, transientOf("100 - 3 * x", keys), 1e-5);
        assertEquals(
                0,
                transientOf("3 + 0.2 * x + cos(8 * x + 0.4) + 0.5 * sin(230 * x + 1) + sin(0.7 * x + 2)", keys),
                1e-3);
        assertEquals(0, transientOf("exp(-0.3 * max(x, -5)) * cos(9 * x)", keys), 5e-3);
    }

    @ParameterizedTest
    @MethodSource("filters")
    void aCalmStartStaysCalm(String keys) {
        assertEquals(0, transientOf("1 + max(0, min(1, (x - 0.3) * 200))", keys), 1e-3);
        assertEquals(0, transientOf("2 + exp(-(x - 3)^2) * sin(11 * x)", keys), 1e-2);
    }

    /** The first-order filter of the bilinear transform is y = g·(x + x₋₁) − a·y₋₁. */
    @Test
    void aCausalFilterStartsFromRestWhereTheSignalDoes() {
        double k = Math.tan(Math.PI * 0.05);
        double[] expected = new double[101];
        for (int i = 1; i < expected.length; i++) {
            expected[i] = (k * (Math.sin(0.2 * i) + Math.sin(0.2 * (i - 1))) - (k - 1) * expected[i - 1]) / (1 + k);
        }
        assertClose(expected, Run.of("""
            model M: line
            signal S: formula { value = sin(20 * t / 1 s), duration = 1, step = 0.01 }
            signal F: filter { signal = S, low_pass = 5, order = 1, causal = true }
            analysis A: measures { signal = F }
            """).column("A.history", "value"), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 9, 40})
    void aLineOfFewSamplesIsKeptOrRemovedWhole(int steps) {
        Run run = Run.of("""
            model M: line
            signal S: formula { value = 2 + t / 1 s, duration = %d, step = 1 }
            signal L: filter { signal = S, low_pass = 0.1 }
            signal H: filter { signal = S, high_pass = 0.001 }
            analysis A: measures { signal = L }
            analysis B: measures { signal = H }
            """.formatted(steps));
        assertClose(Vectors.of(steps + 1, k -> 2 + k), run.column("A.history", "value"), 1e-8);
        assertEquals(0, run.cell("B.measures", 1, "peak"), 1e-5);
    }
}
