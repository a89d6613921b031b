package org.duhamel.dsl.ide.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.duhamel.analysis.Extensions;
import org.duhamel.dsl.ModelReader;
import org.duhamel.model.problem.Source;
import org.junit.jupiter.api.Test;

/**
 * Times the way from a keystroke to its diagnostics, through the server, on a frame of 10,000 lines with no loops. The
 * baseline is reading the same text from scratch. Run it with {@code releng/test -Dtest=DiagnosticsBenchmark}.
 */
class DiagnosticsBenchmark extends Connected {
    private static final int BAYS = 20;
    private static final int STOREYS = 170;
    private static final int WARM_UP = 5;
    private static final int KEYSTROKES = 21;

    private int version = 1;
    private int blanks = 1;

    @Override
    String model() {
        StringBuilder text = new StringBuilder(
                "model Tower: plane\nunits kN, m\nmaterial Steel { E = 200 GPa, density = 7850 kg/m^3 }\nsection P { A = 0.01 m^2, I = 2e-4 m^4 }\n");
        for (int j = 0; j <= STOREYS; j++) {
            for (int i = 0; i < BAYS; i++) {
                text.append("node N%d_%d { at = [%d m, %d m], %s }\n"
                        .formatted(i, j, 6 * i, 4 * j, j == 0 ? "fix = all" : "mass = 2 t"));
                if (j > 0) {
                    text.append("beam C%d_%d N%d_%d -> N%d_%d { material = Steel, section = P }\n"
                            .formatted(i, j, i, j - 1, i, j));
                }
                if (j > 0 && i > 0) {
                    text.append("beam B%d_%d N%d_%d -> N%d_%d { material = Steel, section = P }\n"
                            .formatted(i, j, i - 1, j, i, j));
                }
            }
        }
        return text + "analysis Modes: modal\n";
    }

    /** The sorted times of a step, in milliseconds. */
    private static double[] times(Callable<?> step) throws Exception {
        double[] times = new double[KEYSTROKES];
        for (int i = -WARM_UP; i < KEYSTROKES; i++) {
            long start = System.nanoTime();
            step.call();
            times[Math.max(0, i)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times;
    }

    @Test
    void keystrokeToDiagnostics() throws Exception {
        assertEquals(List.of(), diagnostics(version));
        String text = model();
        Source source = new Source("tower.sdyn", folder, text);
        int offset = text.indexOf("2 t }", text.length() / 2) + "2 ".length();
        int line = source.line(offset) - 1;
        int column = source.column(offset) - 1;
        double baseline = times(() -> ModelReader.open(source, List.of(), Extensions.installed()))[KEYSTROKES / 2];
        System.out.printf(
                Locale.ROOT,
                "%,d lines. Reading from scratch: %.0f ms%n",
                text.lines().count(),
                baseline);
        for (Map.Entry<String, String> edit : List.of(
                Map.entry("a sound edit", "t"), Map.entry("a wrong unit", "N"), Map.entry("a syntax error", "+"))) {
            double[] times = times(() -> {
                // A blank comes and goes, so that each text differs from the last and the rest of it moves.
                change(++version, range(line, column, column + 1 + blanks), edit.getValue() + " ".repeat(3 - blanks));
                blanks = 3 - blanks;
                assertEquals("t".equals(edit.getValue()), diagnostics(version).isEmpty());
                return null;
            });
            System.out.printf(
                    Locale.ROOT,
                    "%s: median %.0f ms (%.2f of the baseline), slowest %.0f ms%n",
                    edit.getKey(),
                    times[KEYSTROKES / 2],
                    times[KEYSTROKES / 2] / baseline,
                    times[KEYSTROKES - 1]);
        }
    }
}
