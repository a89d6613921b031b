package org.duhamel.solver.history;

import static org.duhamel.testing.Run.assertClose;

import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;

class TrialShapeTest {
    /** A force at the top bends it to ψ = (1, 2), with ψᵀ·M·ψ = 5 kg and ψᵀ·K·ψ = 200 N/m. */
    private static final String FRAME = """
        model M: line
        node A { mass = 1 kg }
        node B { mass = 1 kg }
        spring S ground -> A { k = 100 N/m }
        spring T A -> B { k = 100 N/m }
        load Top { force B.ux = 1 N }
        load L { %s }
        %s
        analysis R: rayleigh_method { load = Top, response = L, duration = 2 s, step = 0.1 s, %s }
        """;

    private static double[] sudden(double level, double zeta) {
        double omega = Math.sqrt(40);
        double damped = omega * Math.sqrt(1 - zeta * zeta);
        return Vectors.of(
                21,
                k -> level
                        * (1
                                - Math.exp(-zeta * omega * k / 10)
                                        * (Math.cos(damped * k / 10)
                                                + zeta * omega / damped * Math.sin(damped * k / 10))));
    }

    @Test
    void aSuddenForceDoublesTheDeflectionOfTheShape() {
        Run run = Run.of(FRAME.formatted("force B.ux = 10 N", "", "iterations = 1, outputs = [B.ux, S.force]"));
        assertClose(sudden(0.2, 0), run.column("R.history", "B.ux"), 1e-9);
        assertClose(20, run.cell("R.peaks", "S.force", "peak"), 1e-9);
        assertClose(Math.PI / Math.sqrt(40), run.cell("R.peaks", "B.ux", "time"), 1e-4);
    }

    /** The dashpot adds ψᵀ·C·ψ = 2 N·s/m, and the base loads the shape with −(1 + 2) kg times its acceleration. */
    @Test
    void dampingsAddAndTheBaseActsThroughTheMass() {
        Run run = Run.of(FRAME.formatted(
                "base ux.acceleration = 4 m/s^2",
                "damping D: modal { ratio = 3% }\ndashpot C A -> B { c = 2 }",
                "iterations = 1"));
        assertClose(sudden(-12 / 200.0, 0.03 + 2 / (2 * 5 * Math.sqrt(40))), run.column("R.history", "A.ux"), 1e-9);
    }

    /** The first mode is (1, φ) with the golden ratio φ, and ω² = 100/φ². */
    @Test
    void theLastEstimateIsTheShapeAndItsErrorIsShown() {
        Run run = Run.of(FRAME.formatted(
                "force A.ux = 10 N", "analysis T: transient { load = L, duration = 2 s }", "iterations = 20"));
        double phi = (1 + Math.sqrt(5)) / 2;
        double peak = 2 * 10 / (1 + phi * phi) * phi * phi / 100;
        assertClose(peak, run.cell("R.peaks", "A.ux", "peak"), 1e-9);
        assertClose(run.cell("T.peaks", "A.ux", "peak"), run.cell("R.peaks", "A.ux", "exact_peak"), 1e-8);
        assertClose(peak / run.cell("T.peaks", "A.ux", "peak") - 1, run.cell("R.peaks", "A.ux", "error"), 1e-7);
        run.says("One shape does not follow this load: 'A.ux'");
    }

    @Test
    void anInitialStateInTheShapeSwingsFreely() {
        Run run = Run.of(FRAME.formatted("initial A.ux.velocity = 1\ninitial B.ux.velocity = 2", "", "iterations = 1"));
        assertClose(2 / Math.sqrt(40), run.cell("R.peaks", "B.ux", "peak"), 1e-9);
    }

    @Test
    void keysAndDampingsThatDoNotFitAreRefused() {
        String text = FRAME.formatted("force B.ux = 1", "", "iterations = 2");
        Run.refused(text.replace("response = L, ", ""), "'duration' belongs to the response");
        Run.refused(text.replace("duration = 2 s, ", ""), "needs a 'duration'");
        Run.refused(text + "damping H: hysteretic { loss_factor = 0.1 }", "Hysteretic damping");
    }
}
