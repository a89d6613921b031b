package org.duhamel.solver.frequency;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Octave bands, and densities that are given by their slopes. */
class BandsTest {
    private static final String BOX = """
        model M: line
        node B { mass = 1 kg }
        spring S ground -> B { k = (2*pi * 100)^2 }
        damping D: modal { ratio = 1%% }
        load L { base ux.acceleration = 1 }
        output felt = B.ux.total_acceleration as g
        curve C: %s
        analysis A: random { load = L, curve = C, bands = %s }
        """;

    private static final String SLOPED =
            "psd { frequency = [20, 80, 350, 2000], db_per_octave = [3, 0, -3], value = 0.04 g^2/Hz, at = 80 Hz }";

    private static double squares(double[] values) {
        return Vectors.dot(values, values);
    }

    /** Under S·(f/f₀)ⁿ the area is S·f₀/(n + 1) times the difference of (f/f₀)ⁿ⁺¹. */
    @Test
    void slopesGiveTheAreaOfTheirPowerLaws() {
        Run run = Run.of(BOX.formatted(SLOPED, "octave")).quietly();
        double n = 0.3 / Math.log10(2);
        double area = 0.04
                * (80 / (n + 1) * (1 - Math.pow(0.25, n + 1))
                        + 270
                        + 350 / (1 - n) * (Math.pow(2000 / 350.0, 1 - n) - 1));
        assertClose(area * 9.80665 * 9.80665, squares(run.column("A.bands", "C.process.rms")), 1e-9);
        assertArrayEquals(new double[] {16, 31.5, 63, 125, 250, 500, 1000, 2000}, run.column("A.bands", "frequency"));
        Run below = Run.of(
                BOX.formatted(SLOPED.replace("0.04 g^2/Hz, at = 80", "0.04 g^2/Hz / 10^0.3, at = 40"), "octave"));
        assertClose(run.cell("A.rms", 1, "rms"), below.cell("A.rms", 1, "rms"), 1e-9);
    }

    @Test
    void slopesThatLeaveDoubtAreRefused() {
        Run.refused(BOX.formatted(SLOPED.replace(", at = 80 Hz", ""), "octave"), "needs the key 'at'");
        Run.refused(BOX.formatted(SLOPED.replace("at = 80", "at = 10"), "octave"), "outside the curve");
        Run.refused(BOX.formatted(SLOPED.replace("3, 0,", "3,"), "octave"), "one slope from each frequency");
        Run.refused(BOX.formatted(SLOPED.replace("[3,", "[3 dB/oct,"), "octave"), "as bare numbers");
        Run.refused(BOX.formatted(SLOPED.replace("[3,", "[3e5,"), "octave"), "beyond what can be computed");
        Run.refused(BOX.formatted(SLOPED.replace("0.04 g^2/Hz", "[1, 2]"), "octave"), "one value sets the level");
    }

    @ParameterizedTest
    @ValueSource(strings = {SLOPED, "table { frequency = [0, 500], value = [0.04, 0.01] * 1 g^2/Hz }"})
    void theBandsOfARandomResponseAddUpToItsMeanSquare(String curve) {
        Run run = Run.of(BOX.formatted(curve, "third_octave")).quietly();
        double[] rms = run.column("A.bands", "felt.rms");
        assertClose(Math.pow(run.cell("A.rms", 1, "rms"), 2), squares(rms), 1e-6);
        int row = Vectors.indexOfLargest(rms) + 1;
        assertEquals(100, run.cell("A.bands", row, "frequency"));
        assertClose(89.125, run.cell("A.bands", row, "lower"), 1e-5);
        assertClose(112.20, run.cell("A.bands", row, "upper"), 1e-4);
        assertClose(125.89, run.cell("A.bands", row + 1, "centre"), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"octave", "third_octave"})
    void theBandsOfASignalHoldItsTones(String bands) {
        Run run = Run.of("""
            model M: line
            signal S: formula { value = 0.5 + 3 * sin(2*pi * 8.03 Hz * t) + cos(2*pi * 62 Hz * t), duration = 40 s, step = 2 ms }
            analysis A: fourier { signal = S, bands = %s }
            analysis B: measures { signal = S }
            """.formatted(bands)).quietly();
        double[] squares = run.column("A.bands", "mean_square");
        List<Double> nominal =
                Arrays.stream(run.column("A.bands", "frequency")).boxed().toList();
        assertClose(
                Math.pow(run.cell("B.measures", 1, "rms"), 2),
                Arrays.stream(squares).sum(),
                1e-10);
        assertClose(0.25, squares[0], 1e-2);
        assertClose(4.5, squares[nominal.indexOf(8.0)], 4e-3);
        assertClose(0.5, squares[nominal.indexOf(63.0)], 2e-3);
    }

    @Test
    void oscillatorsMayStandAtTheCentres() {
        Run run = Run.of(BOX.formatted(SLOPED, "octave") + """
            signal P: pulse { shape = half_sine, peak = 1 g, duration = 11 ms }
            analysis R: spectrum { signal = P, frequencies = [10, 1000], bands = third_octave }
            analysis V: vrs { curve = C, frequencies = [125, 1000], bands = octave }
            """).quietly();
        assertClose(Vectors.of(21, k -> Math.pow(10, 1 + k / 10.0)), run.column("R.spectrum", "frequency"), 1e-12);
        assertClose(Vectors.of(4, k -> Math.pow(10, 2.1 + 0.3 * k)), run.column("V.vrs", "frequency"), 1e-12);
    }
}
