package org.duhamel.solver.spectrum;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RotatedSpectraTest {
    private static final String HEAD = "model M: line\n";

    /** The peak along θ is |cos(θ − θ₀)| times that of the motion, whose median is cos 45°. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.75, -1})
    void aMotionAlongOneLine(double factor) {
        Run run = Run.of(HEAD + """
            signal A: synthetic { duration = 5 s }
            signal B: scaled { signal = A, factor = %s }
            analysis S: spectrum { signal = A, orthogonal = B, periods = [0, 0.013, 0.3, 20], damping = [0, 5%%, 120%%], unit = g }
            """.formatted(factor)).quietly();
        double[] psa = run.column("S.spectrum", "psa");
        for (int row = 1; row <= psa.length; row++) {
            assertClose(Math.hypot(1, factor) * psa[row - 1], run.cell("S.rotd", row, "rotd100"), 2e-8);
            assertClose(Math.hypot(1, factor) * psa[row - 1] / Math.sqrt(2), run.cell("S.rotd", row, "rotd50"), 2e-6);
            assertEquals(0, run.cell("S.rotd", row, "rotd0"));
        }
    }

    /** Two pulses a quarter period apart leave an ellipse with the half axes 2·a·sin(π·d/T), after both have ended. */
    @Test
    void anEllipseInTheFreeVibration() {
        Run run = Run.of(HEAD + """
            signal A: pulse { shape = rectangle, peak = 3 m/s^2, duration = 5 ms }
            signal B: table { time = [0.25, 0.255], value = [1, 1] * 1 m/s^2 }
            analysis S: spectrum { signal = A, orthogonal = B, periods = 1 s, damping = 0 }
            """).quietly();
        double swing = 2 * Math.sin(0.005 * Math.PI);
        assertClose(swing, run.cell("S.rotd", 1, "rotd0"), 1e-5);
        assertClose(Math.sqrt(5) * swing, run.cell("S.rotd", 1, "rotd50"), 1e-5);
        assertClose(3 * swing, run.cell("S.rotd", 1, "rotd100"), 1e-5);
    }

    /** Central differences at a fiftieth of the step, and every direction at a tenth of a degree. */
    private static double[] byBruteForce(double[] first, double[] second, double period) {
        double h = 2e-4;
        double omega = 2 * Math.PI / period;
        List<double[]> paths = Stream.of(Map.entry(first, 0.02), Map.entry(second, 0.0125))
                .map(record -> {
                    double[] a = record.getKey();
                    double[] u = new double[(int) ((4 + period) / h)];
                    for (int k = 1; k + 1 < u.length; k++) {
                        double place = k * h / record.getValue();
                        int i = (int) place;
                        double load = i + 1 < a.length ? a[i] + (place - i) * (a[i + 1] - a[i]) : 0;
                        u[k + 1] =
                                (h * h * omega * omega * (load - u[k]) + 2 * u[k] - (1 - 0.05 * omega * h) * u[k - 1])
                                        / (1 + 0.05 * omega * h);
                    }
                    return u;
                })
                .toList();
        double[] peaks = Vectors.of(1800, k -> {
            double[] along = Vectors.scaled(Math.cos(Math.PI * k / 1800), paths.getFirst());
            Vectors.addTo(along, Math.sin(Math.PI * k / 1800), paths.getLast());
            return Vectors.maxAbs(along);
        });
        Arrays.sort(peaks);
        return new double[] {peaks[0], (peaks[899] + peaks[900]) / 2, peaks[1799]};
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.4, 3})
    void componentsOfOtherStepsAndLengths(double period) {
        Run run = Run.of(HEAD + """
            signal A: synthetic { duration = 4 s, step = 0.02 }
            signal B: synthetic { duration = 3 s, step = 0.0125, seed = 2 }
            analysis X: measures { signal = A }
            analysis Y: measures { signal = B }
            analysis S: spectrum { signal = A, orthogonal = B, periods = %s }
            """.formatted(period));
        assertClose(
                byBruteForce(run.column("X.history", "value"), run.column("Y.history", "value"), period),
                Stream.of("rotd0", "rotd50", "rotd100")
                        .mapToDouble(column -> run.cell("S.rotd", 1, column))
                        .toArray(),
                5e-4);
    }

    @Test
    void suitesArePairedInOrderAndPeaksMayBeReadAtTheSamples() {
        String suites = HEAD + """
            for i = 1 to 2 {
              signal A[i]: synthetic { duration = 4 s, step = 0.02, seed = i }
              signal B[i]: scaled { signal = A[i], factor = i }
            }
            """;
        Run run =
                Run.of(suites + "analysis S: spectrum { signal = A, orthogonal = B, periods = 0.09, peaks = samples }");
        assertClose(Math.sqrt(2) * run.cell("S.spectrum", 1, "psa"), run.cell("S.rotd", 1, "rotd100"), 1e-9);
        assertClose(Math.sqrt(5) * run.cell("S.spectrum", 2, "psa"), run.cell("S.rotd", 2, "rotd100"), 1e-9);
        Run.refused(suites + "analysis S: spectrum { signal = A, orthogonal = B[1] }", "one for each");
        Run.refused(
                suites + "signal V: integral { signal = B }\nanalysis S: spectrum { signal = A, orthogonal = V }",
                "An acceleration is needed");
    }

    /** PEER's own RotD50 for record 8883 of NGA-West2. */
    @Test
    void aPublishedPair() {
        double[] found = Run.in(Run.shared("data/records"), HEAD + """
            signal N: record { file = "RSN8883_14383980_13849360.AT2" }
            signal E: record { file = "RSN8883_14383980_13849090.AT2" }
            analysis S: spectrum { signal = N, orthogonal = E, periods = [0.1, 0.3, 1, 3], unit = g }
            """).column("S.rotd", "rotd50");
        double[] published = {0.25306, 0.37019, 0.094044, 0.01001};
        IntStream.range(0, 4).forEach(k -> assertClose(published[k], found[k], 0.01));
    }
}
