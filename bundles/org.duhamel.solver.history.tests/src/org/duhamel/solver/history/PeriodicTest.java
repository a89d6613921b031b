package org.duhamel.solver.history;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.duhamel.analysis.result.Motion;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Run;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicTest {
    /** 100 N for the first half of every second, on 2 kg. */
    private static final String PRESS = """
        model M: line
        node B { mass = 2 kg }
        spring S ground -> B { k = 2 kg * (2*pi * %s Hz)^2 }
        %s
        signal F: pulse { shape = rectangle, peak = 100 N, duration = 0.5 s }
        load L { force B.ux = F }
        output u = B.ux
        output a = B.ux.acceleration
        analysis A: periodic { load = L, period = 1 s, step = 0.01 s %s }
        """;

    private static final String FREE = """
        model M: line
        node A { mass = 1 kg }
        node B { mass = 3 kg }
        spring S A -> B { k = 500 N/m }
        %s
        signal F: %s
        load L { force A.ux = 10 N * F }
        output centre = 0.25 * A.ux + 0.75 * B.ux
        analysis P: periodic { load = L, period = 1 s, step = 0.125 s }
        """;

    private static final String SQUARE = "table { time = [0, 0.5, 0.5, 1], value = [1, 1, -1, -1] }";

    private static double stiffness(double hertz) {
        return 2 * Math.pow(2 * Math.PI * hertz, 2);
    }

    /** The textbook series of the press: 50 N plus 200/(nπ)·sin nΩt for each odd n, over the dynamic stiffness. */
    private static double[] series(double hertz, double zeta, double eta, int harmonics) {
        double k = stiffness(hertz);
        double[] u = Vectors.of(101, _ -> 50 / k);
        for (int n = 1; n <= harmonics; n += 2) {
            double r = n / hertz;
            Complex term = new Complex(200 / (n * Math.PI * k)).divide(new Complex(1 - r * r, 2 * zeta * r + eta));
            for (int row = 0; row < u.length; row++) {
                double angle = 2 * Math.PI * n * row / 100;
                u[row] += term.getReal() * Math.sin(angle) + term.getImaginary() * Math.cos(angle);
            }
        }
        return u;
    }

    @ParameterizedTest
    @CsvSource({"3.1, 0.02", "3, 0.01", "0.2, 0.3", "1.5, 1", "2.5, 3", "2.4, 0", "2, 0"})
    void aSquareWaveGivesTheSumOfItsSeries(double hertz, double zeta) {
        Run run = Run.of(PRESS.formatted(hertz, "damping D: modal { ratio = " + 100 * zeta + "% }", ""))
                .quietly();
        assertClose(series(hertz, zeta, 0, 20_001), run.column("A.history", "u"), 1e-7);
        assertClose(50 / stiffness(hertz), run.cell("A.peaks", "u", "mean"), 1e-12);
        assertClose(200 / (3 * Math.PI), run.cell("A.harmonics", 3, "F.amplitude"), 1e-10);
        assertClose(-90, run.cell("A.harmonics", 3, "F.phase"), 1e-9);
        assertEquals(0, run.cell("A.harmonics", 2, "u.amplitude"));
        double r = 5 / hertz;
        assertClose(
                40 / Math.PI / stiffness(hertz) / Math.hypot(1 - r * r, 2 * zeta * r),
                run.cell("A.harmonics", 5, "u.amplitude"),
                1e-8);
    }

    /** Without damping m·a = f − k·u, and the free swings about both levels meet halfway between them. */
    @Test
    void theAccelerationJumpsWithTheLoadAndDoesNotOvershoot() {
        Run run = Run.of(PRESS.formatted(0.4, "", "")).quietly();
        double[] u = series(0.4, 0, 0, 20_001);
        assertClose(
                Vectors.of(101, row -> ((row < 50 ? 100 : 0) - stiffness(0.4) * u[row]) / 2),
                run.column("A.history", "a"),
                1e-8);
        assertClose(25 / Math.cos(0.2 * Math.PI), run.cell("A.peaks", "a", "peak"), 1e-8);
    }

    @Test
    void aGivenNumberOfHarmonicsIsSummedAsItIsAndJudged() {
        String damping = "damping D: modal { ratio = 2% }";
        Run few = Run.of(PRESS.formatted(3.1, damping, ", harmonics = 1")).says("With 1 harmonic,", "or remove it");
        assertClose(series(3.1, 0.02, 0, 1), few.column("A.history", "u"), 1e-9);
        assertTrue(few.cell("A.self_checks", "step", "error") > 0.5);
        Run enough = Run.of(PRESS.formatted(3.1, damping, ", harmonics = 25, outputs = u"))
                .quietly();
        assertClose(series(3.1, 0.02, 0, 25), enough.column("A.history", "u"), 1e-8);
        assertEquals(25, enough.table("A.harmonics").rows());
    }

    @ParameterizedTest
    @CsvSource({"3.1, 0, 0.04", "7, 0.01, 0.3", "400.5, 0, 0.1"})
    void hystereticDampingLeavesTheMeanAlone(double hertz, double zeta, double eta) {
        Run run = Run.of(PRESS.formatted(
                        hertz,
                        "damping D: modal { ratio = " + zeta + " }\ndamping H: hysteretic { loss_factor = " + eta
                                + " }",
                        ""))
                .quietly();
        assertClose(series(hertz, zeta, eta, 200_001), run.column("A.history", "u"), 2e-4);
    }

    @Test
    void hystereticDampingHasNoLimitAtAJumpOnAPointWithoutMass() {
        Run.of(PRESS.formatted(
                                3.1,
                                "damping H: hysteretic { loss_factor = 0.2 }\nnode C\nspring T B -> C { k = 100 }",
                                ", outputs = C.ux")
                        .replace("force B.ux", "force C.ux"))
                .says("does not settle");
    }

    /** A sudden force of 10 N finds the dashpot rigid, so the springs share it, and the far one takes 2/5. */
    @Test
    void aDashpotBetweenPointsWithoutMassTakesNoImpulse() {
        Run run = Run.of("""
            model M: line
            node B { mass = 1 }
            node C
            node D
            spring S ground -> B { k = 400 }
            spring T B -> C { k = 300 }
            dashpot V C -> D { c = 5 }
            spring U D -> ground { k = 200 }
            signal F: pulse { shape = rectangle, peak = 10, duration = 0.2 }
            load L { force C.ux = F }
            analysis P: periodic { load = L, period = 100, outputs = V.force }
            """).quietly();
        assertClose(-4, run.cell("P.history", 1, "V.force"), 1e-9);
    }

    @Test
    void anUndampedResonanceIsRefusedByItsHarmonic() {
        Run.refused(PRESS.formatted(3, "", ""), "Harmonic 3 of the load", "no damping");
    }

    /** A square wave of ±10 N moves the centre of 4 kg along parabolas, whose crests are a·(T/4)²/2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "damping D: modal { ratio = 5% }",
                "dashpot D A -> B { c = 3 }",
                "damping D: hysteretic { loss_factor = 0.1 }"
            })
    void aFreeBodySwingsAboutWhereItIs(String damping) {
        assertClose(
                Vectors.scaled(2.5 / 32, new double[] {0, -0.75, -1, -0.75, 0, 0.75, 1, 0.75, 0}),
                Run.of(FREE.formatted(damping, SQUARE)).quietly().column("P.history", "centre"),
                1e-7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "damping D: rayleigh { alpha = 2, beta = 0 }",
                "dashpot D ground -> A { c = 2 }\ndashpot E ground -> B { c = 6 }"
            })
    void aFreeBodyInAFluidDoesToo(String damping) {
        double omega = 2 * Math.PI;
        Run run = Run.of(FREE.formatted(damping, "formula { value = cos(2*pi * t / 1 s) }"))
                .quietly();
        assertClose(2.5 / (omega * Math.hypot(omega, 2)), run.cell("P.peaks", "centre", "max"), 1e-7);
        assertClose(-2.5 / (omega * Math.hypot(omega, 2)), run.cell("P.peaks", "centre", "min"), 1e-7);
        Run.refused(FREE.formatted(damping, "pulse { shape = half_sine, duration = 0.1 s }"), "drifts away");
    }

    private static final String MOUNT = """
        model M: line
        node G { fix = all }
        node B { mass = 1 kg }
        spring S G -> B { k = 400 N/m }
        dashpot D G -> B { c = 6 N*s/m }
        signal F: %s
        load L { %s }
        analysis P: periodic { load = L, period = 0.5 s, step = 0.01 s, outputs = [%s] }
        """;

    @ParameterizedTest
    @CsvSource({
        "base ux.acceleration, 2",
        "base ux.velocity, 1",
        "base ux, 0",
        "support G.ux.acceleration, 2",
        "support G.ux.velocity, 1",
        "support G.ux, 0"
    })
    void theGroundMayBeGivenByAnyRate(String motion, int order) {
        double omega = 4 * Math.PI;
        Run run = Run.of(MOUNT.formatted(
                        "sine { frequency = 2, phase = 1 }", motion + " = F", "B.ux.total_displacement"))
                .quietly();
        double amplitude =
                Math.hypot(400, 6 * omega) / Math.hypot(400 - omega * omega, 6 * omega) / Math.pow(omega, order);
        assertClose(amplitude, run.cell("P.peaks", 1, "max"), 1e-8);
        assertClose(-amplitude, run.cell("P.peaks", 1, "min"), 1e-8);
        assertClose(amplitude, run.cell("P.harmonics", 1, "B.ux.total_displacement.amplitude"), 1e-8);
    }

    /** The support's velocity jumps at the crest, and again where one period meets the next. */
    @Test
    void aCamEndsAsALongHistoryDoes() {
        String outputs = "B.ux, B.ux.velocity, S.force";
        String lifts = IntStream.rangeClosed(0, 40).mapToObj(k -> k % 2 + " mm").collect(Collectors.joining(", "));
        String times = IntStream.rangeClosed(0, 40)
                .mapToObj(k -> k / 2 * 0.5 + k % 2 * 0.105 + "")
                .collect(Collectors.joining(", "));
        Run run = Run.of(MOUNT.formatted(
                        "table { time = [" + times + "], value = [" + lifts + "] }", "support G.ux = F", outputs)
                + "analysis T: transient { load = L, duration = 10 s, step = 0.01 s, outputs = [" + outputs + "] }");
        for (String output : outputs.split(", ")) {
            assertClose(
                    Arrays.copyOfRange(run.column("T.history", output), 950, 1001),
                    run.column("P.history", output),
                    1e-8);
        }
    }

    @Test
    void aMeanAccelerationActsAsGravityButLeavesNoSteadyTotalMotion() {
        String pulse = "pulse { shape = rectangle, peak = 4 m/s^2, duration = 0.1 s }";
        assertClose(
                -0.8 / 400,
                Run.of(MOUNT.formatted(pulse, "base ux.acceleration = F", "B.ux"))
                        .quietly()
                        .cell("P.peaks", 1, "mean"),
                1e-12);
        Run.refused(
                MOUNT.formatted(pulse, "base ux.acceleration = F", "B.ux.total_velocity"),
                "The mean of 'F'",
                "'B.ux.total_velocity'");
    }

    @Test
    void constantsSignalsAndAPreloadAddUp() {
        Run run = Run.of("""
            model M: line
            node B { mass = 1 kg }
            spring S ground -> B { k = 400 N/m }
            signal F: sine { frequency = 2 }
            signal G: formula { value = cos(2*pi * 6 Hz * t) }
            load Dead { force B.ux = 40 N }
            load L { force B.ux = 8 N + 3 N * F + 5 N * G }
            analysis P: periodic { load = L, period = 0.5, step = 0.01, preload = Dead, include_preload = true, bands = octave }
            """).quietly();
        double first = 3 / (400 - Math.pow(4 * Math.PI, 2));
        double third = 5 / (400 - Math.pow(12 * Math.PI, 2));
        assertClose(
                Vectors.of(51, k -> 0.12 + first * Math.sin(0.04 * Math.PI * k) + third * Math.cos(0.12 * Math.PI * k)),
                run.column("P.history", "B.ux"),
                1e-8);
        assertClose(0.12, run.cell("P.peaks", 1, "mean"), 1e-9);
        assertArrayEquals(new double[] {2, 4, 8, 16}, run.column("P.bands", "frequency"));
        assertClose(
                Vectors.scaled(Math.sqrt(0.5), new double[] {first, 0, -third, 0}),
                run.column("P.bands", "B.ux.rms"),
                1e-7);
        Motion.Frames frames =
                ((Motion.History) run.result("P").motions().getFirst()).frames().apply(Progress.NONE);
        assertClose(0.02 + third, Vectors.maxAbs(frames.displacements().getFirst()), 1e-8);
    }

    @Test
    void whatCannotRepeatIsRefusedOrDoubted() {
        Run.refused(
                PRESS.formatted(3.1, "law Y: bilinear { yield = 5 }\nspring Hinge ground -> B { k = 9, law = Y }", ""),
                "Hinge is not linear");
        Run.refused(PRESS.formatted(3.1, "", "").replace("= F }", "= F\ninitial B.ux = 1 }"), "'initial'");
        Run.refused(PRESS.formatted(3.1, "", ", harmonics = 1e6"), "limit is 32,768");
        Run.refused(
                PRESS.formatted(3.1, "signal R: derivative { signal = F }", "")
                        .replace("= F }\noutput", "= 1 s * R }\noutput"),
                "derivative of a jump");
        Run.of(MOUNT.formatted("sine { frequency = 2.6 }", "force B.ux = F", "B.ux"))
                .says("1.3 cycles of 'F'");
        Run.of(MOUNT.formatted("formula { value = t / 1 s }", "base ux = F", "B.ux"))
                .says("makes the ground jump at t = 0 s");
    }
}
