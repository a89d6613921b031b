package org.duhamel.signals;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalToolsTest {
    private static final String HEAD = "model M: line\n";

    private static double[] history(String signals) {
        return Run.of(HEAD + signals + "\nanalysis A: measures { signal = B }").column("A.history", "value");
    }

    private static String sampled(String formula) {
        return "signal S: formula { value = " + formula + ", duration = 20, step = 0.01 }\n";
    }

    @Test
    void measuresOfASine() {
        Run run = Run.of(
                HEAD
                        + "signal S: sine { amplitude = 3 m/s^2, frequency = 2, duration = 10 }\nanalysis A: measures { signal = S }");
        assertClose(3, run.cell("A.measures", 1, "peak"), 1e-9);
        assertClose(3 / Math.sqrt(2), run.cell("A.measures", 1, "rms"), 1e-9);
        assertClose(6 / (4 * Math.PI), run.cell("A.measures", 1, "peak_velocity"), 1e-9);
        assertClose(30 / (4 * Math.PI), run.cell("A.measures", 1, "peak_displacement"), 1e-9);
        assertClose(Math.PI / (2 * 9.80665) * 45, run.cell("A.measures", 1, "arias"), 1e-9);
        assertClose(9, run.cell("A.measures", 1, "significant_duration"), 1e-3);
    }

    @Test
    void integralsAndDerivatives() {
        assertClose(
                Vectors.of(2001, i -> 1.5e-4 * i * i),
                history(sampled("3 m/s^2 * t") + "signal B: integral { signal = S }"),
                1e-12);
        assertClose(6 * 10, history(sampled("3 m/s^2 * t^2") + "signal B: derivative { signal = S }")[1000], 1e-10);
        Run.refused(HEAD + "signal A: integral { signal = B }\nsignal B: integral { signal = A }", "made from itself");
    }

    @Test
    void baselinesScalesAndTrims() {
        assertEquals(
                0,
                Vectors.maxAbs(
                        history(sampled("2 + t/1 s - (t/3 s)^3") + "signal B: baseline { signal = S, order = 3 }")),
                1e-10);
        assertClose(
                Vectors.of(2001, i -> 0.01 * i - 10),
                history(sampled("t/1 s") + "signal B: baseline { signal = S, order = 0 }"),
                1e-12);
        assertClose(
                Vectors.of(101, i -> 0.5 + 0.0025 * i),
                history(
                        sampled("t/1 s")
                                + "signal C: scaled { signal = S, peak = 5 }\nsignal B: trimmed { signal = C, start = 2, end = 3 }"),
                1e-12);
    }

    /** Two passes give the gain 1/(1 + r²ⁿ), where r is the ratio of the tangents that the bilinear transform makes. */
    @ParameterizedTest
    @CsvSource({"low_pass, 4, 5", "low_pass, 3, 8", "high_pass, 4, 3", "high_pass, 5, 5"})
    void filtersHaveButterworthsGainAndNoPhase(String kind, int order, double hertz) {
        double[] values = history(sampled("sin(2*pi * " + hertz + " Hz * t)") + "signal B: filter { signal = S, " + kind
                + " = 5 Hz, order = " + order + " }");
        double gain = 1
                / (1
                        + Math.pow(
                                Math.tan(0.01 * Math.PI * hertz) / Math.tan(0.05 * Math.PI),
                                "low_pass".equals(kind) ? 2 * order : -2 * order));
        assertClose(
                Vectors.of(100, i -> gain * Math.sin(2 * Math.PI * hertz * 0.01 * (1000 + i))),
                Arrays.copyOfRange(values, 1000, 1100),
                1e-8);
    }

    @Test
    void transformsAndDensities() {
        Run run = Run.of(
                HEAD + sampled("3 * sin(2*pi * 12.5 Hz * t)")
                        + "signal P: pulse { shape = rectangle, peak = 2, duration = 0.5 }\nanalysis A: fourier { signal = S }\nanalysis B: fourier { signal = P }");
        assertClose(3 * 20 / 2.0, Vectors.maxAbs(run.column("A.fourier", "amplitude")), 1e-9);
        assertClose(
                4.5, Arrays.stream(run.column("A.welch", "density")).sum() * run.cell("A.welch", 2, "frequency"), 1e-9);
        assertClose(
                Arrays.stream(run.column("B.fourier", "frequency"), 1, 200)
                        .map(f -> Math.abs(2 * Math.sin(0.5 * Math.PI * f) / (Math.PI * f)))
                        .toArray(),
                Arrays.copyOfRange(run.column("B.fourier", "amplitude"), 1, 200),
                1e-5);
    }
}
