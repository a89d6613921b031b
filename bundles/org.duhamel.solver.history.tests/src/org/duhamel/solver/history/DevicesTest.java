package org.duhamel.solver.history;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Call;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DevicesTest {
    private static final String MASS = "model M: line\nnode B { mass = 1 }\n";
    private static final String QUAKE =
            "signal G: synthetic { duration = 6, seed = 5 }\nload Q { base ux.acceleration = G }\n";

    /** A sudden force F on an elastoplastic spring: F·u equals the area under its curve, so μ = 1/(2·(1 − F/F_y)). */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "hht", "central_difference", "runge_kutta"})
    void aSuddenForceYieldsASpring(String method) {
        Run run = Run.of(MASS
                        + "law Y: bilinear { yield = 10 }\nspring S ground -> B { k = 100, law = Y }\nload Q { force B.ux = 9 }\n"
                        + "analysis T: transient { load = Q, duration = 3, method = " + method
                        + ", outputs = [B.ux, S.force, base.ux.reaction] }")
                .quietly();
        assertClose(5, run.cell("T.devices", "S", "ductility"), 2e-3);
        assertClose(0.4, run.cell("T.devices", "S", "residual"), 2e-3);
        assertClose(-10, run.cell("T.peaks", "base.ux.reaction", "min"), 1e-9);
        double[] lost = run.column("T.energy", "devices");
        assertClose(4, lost[lost.length - 1], 3e-3);
    }

    @Test
    void aMassBouncesOffAGap() {
        Run run = Run.of(
                        MASS
                                + "law G: gap { opening = 0.1 }\nspring S ground -> B { k = 1e6, law = G }\nload Q { initial B.ux.velocity = -2 }\n"
                                + "analysis T: transient { load = Q, duration = 0.2, outputs = [S.force, B.ux.velocity] }\nanalysis X: modal")
                .says("'X' is a linear analysis");
        assertClose(-2000, run.cell("T.peaks", "S.force", "min"), 2e-3);
        assertClose(2, run.cell("T.peaks", "B.ux.velocity", "max"), 2e-3);
        assertEquals(0, run.cell("X.modes", 1, "omega"));
    }

    @Test
    void aPreloadClosesAGapAndYieldsASpring() {
        Run run = Run.of(
                MASS
                        + "law G: gap { opening = 0.1 }\nspring S ground -> B { k = 100, law = G }\nload W { force B.ux = -10 }\nload Q { force B.ux = 1 }\n"
                        + "analysis X: modal { preload = W }\nanalysis T: transient { load = Q, preload = W, include_preload = true, duration = 1, outputs = [B.ux, S.force] }");
        assertClose(10, run.cell("X.modes", 1, "omega"), 1e-12);
        assertClose(new double[] {-0.2, -10}, run.column("T.peaks", "min"), 1e-6);
        assertClose(new double[] {-0.18, -8}, run.column("T.peaks", "max"), 1e-3);
        String yielding = MASS
                + "spring S ground -> B { k = 100, law = Y }\nload W { force B.ux = 12 }\nload Q { force B.ux = -1 }\nanalysis T: transient { load = Q, preload = W, include_preload = true, duration = 0.5 }\n";
        Run hardened = Run.of(yielding + "law Y: bilinear { yield = 10, hardening = 10% }");
        assertClose(0.3, hardened.cell("T.peaks", 1, "max"), 1e-9);
        assertClose(0.28, hardened.cell("T.peaks", 1, "min"), 1e-4);
        Run.refused(yielding + "law Y: bilinear { yield = 10 }", "no state of rest", "'S'");
    }

    /** The state is u, v and one more variable, advanced by very small midpoint steps. Returns the peak of u. */
    private static double reference(BiFunction<Double, double[], double[]> rate) {
        double[] state = new double[3];
        double peak = 0;
        for (int n = 0; n < 400_000; n++) {
            double[] middle = state.clone();
            Vectors.addTo(middle, 0.5e-5, rate.apply(n * 1e-5, state));
            Vectors.addTo(state, 1e-5, rate.apply((n + 0.5) * 1e-5, middle));
            peak = Math.max(peak, Math.abs(state[0]));
        }
        return peak;
    }

    private static double shaken(String parts) {
        return Run.of(
                        MASS + parts
                                + "\nsignal S: sine { amplitude = 12, frequency = 5 rad/s }\nload Q { force B.ux = S }\nanalysis T: transient { load = Q, duration = 4, outputs = [B.ux] }")
                .cell("T.peaks", 1, "peak");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 3.5})
    void boucWenFollowsItsDifferentialEquation(double n) {
        double expected = reference((t, x) -> new double[] {
            x[1],
            12 * Math.sin(5 * t) - 10 * x[0] - 7.2 * x[2],
            x[1] / 0.08 * (1 - Math.pow(Math.abs(x[2]), n) * (0.5 * Math.signum(x[1] * x[2]) + 0.5))
        });
        assertClose(
                expected,
                shaken("law Y: bouc_wen { yield = 8, hardening = 10%, n = " + n
                        + " }\nspring K ground -> B { k = 100, law = Y }"),
                1e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.35, 2})
    void aDamperWorksAloneSideBySideAndBehindAMasslessBrace(double exponent) {
        String frame = "spring K ground -> B { k = 40 }\n";
        double alone = reference((t, x) -> new double[] {
            x[1], 12 * Math.sin(5 * t) - 40 * x[0] - 4 * Math.copySign(Math.pow(Math.abs(x[1]), exponent), x[1]), 0
        });
        assertClose(alone, shaken(frame + "dashpot D ground -> B { c = 4, exponent = " + exponent + " }"), 2e-3);
        assertClose(
                alone,
                shaken(frame + "for i = 1 to 2 { dashpot D[i] ground -> B { c = 2, exponent = " + exponent + " } }"),
                2e-3);
        double braced = reference((t, x) -> new double[] {
            x[1],
            12 * Math.sin(5 * t) - 40 * x[0] - x[2],
            60 * (x[1] - Math.copySign(Math.pow(Math.abs(x[2]) / 4, 1 / exponent), x[2]))
        });
        assertClose(
                braced,
                shaken(frame + "node N\nspring Brace N -> B { k = 60 }\ndashpot D ground -> N { c = 4, exponent = "
                        + exponent + " }"),
                2e-3);
    }

    @Test
    void aDampersConstantTakesItsUnits() {
        String model =
                "model M: line\nunits kN, mm\nnode A { fix = all }\nnode B { fix = all }\nnode C { mass = 1 }\nspring K A -> C { k = 1 }\nload Q { support B.ux.velocity = 4 }\n"
                        + "analysis T: transient { load = Q, duration = 1, step = 0.1, outputs = [D.force, B.ux.reaction] }\ndashpot D A -> B { exponent = 0.5, c = ";
        assertClose(new double[] {6, 6}, Run.of(model + "3 }").column("T.peaks", "max"), 1e-12);
        assertClose(new double[] {6, 6}, Run.of(model + "3 kN / (1 mm/s)^0.5 }").column("T.peaks", "max"), 1e-12);
    }

    /** More devices than the Jacobian is kept fresh for, in a frame with massless rotations and modal damping. */
    @Test
    void springsThatNeverYieldGiveTheLinearAnswerAndOthersConverge() {
        String model =
                "model M: plane\nmaterial U { E = 1e4 }\nsection P { A = 1, I = 0.1 }\nnode N[0] { at = [0, 0], fix = all }\ndamping D: modal { ratio = 3% }\n"
                        + QUAKE
                        + "for i = 1 to 30 { node N[i] { at = [0, 0.2*i], mass = 1 }\nbeam B[i] N[i-1] -> N[i] { material = U, section = P }\nspring S[i] ground -> N[i] { k = 100, law = Y } }\n"
                        + "output top = N[30].ux\noutput shear = base.ux.reaction\nanalysis T: transient { load = Q }\n";
        assertClose(
                Run.of(model.replace(", law = Y", "")).column("T.peaks", "peak"),
                Run.of(model + "law Y: bilinear { yield = 1e9 }").column("T.peaks", "peak"),
                2e-3);
        Run run = Run.of(model
                + "law Y: bilinear { yield = 1, hardening = 2% }\nanalysis F: transient { load = Q, step = 2e-4 }");
        assertTrue(run.cell("T.devices", "S[30]", "ductility") > 2);
        IntStream.of(1, 2)
                .forEach(row -> assertClose(run.cell("F.peaks", row, "peak"), run.cell("T.peaks", row, "peak"), 2e-3));
    }

    @Test
    void aRunThatCannotConvergeKeepsItsHistoryAndFails(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("m.sdyn"),
                MASS
                        + "spring K ground -> B { k = 1 }\nnode N\nlaw Y: bilinear { yield = 1 }\nspring Weak B -> N { k = 100, law = Y }\n"
                        + "signal R: table { time = [0, 2], value = [0, 2] }\nload Q { force N.ux = R }\nanalysis T: transient { load = Q, duration = 2, step = 0.03 }");
        Call call = Call.of("run", file, "--out", folder);
        assertEquals(1, call.status());
        assertTrue(
                call.err().matches("(?s).*m.sdyn:6:8: error: 'T' did not converge at t = 1 s: 'Weak'.*"), call.err());
        assertEquals(
                35, Files.readAllLines(folder.resolve("T/partial_history.csv")).size());
        assertFalse(Files.exists(folder.resolve("T/peaks.csv")));
    }
}
