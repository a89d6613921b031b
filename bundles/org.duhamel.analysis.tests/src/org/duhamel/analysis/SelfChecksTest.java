package org.duhamel.analysis;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.duhamel.analysis.result.Column;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;

/** The table of self-checks, and the errors that it gives, against closed forms. */
class SelfChecksTest {
    /** A simple span of 4 m with EI = 10⁶ N·m² and 25 kg/m. */
    private static final String SPAN = """
        model M: plane
        let pieces = 1
        material U { E = 1e10 }
        section P { A = 1, I = 1e-4 }
        node A { at = [0, 0], fix = [ux, uy] }
        node C { at = [4, 0], fix = [ux, uy] }
        beam B A -> C { material = U, section = P, mass_per_length = 25, divisions = pieces }
        damping D: modal { ratio = 0.03 }
        load Even { line B.uy = 500 }
        """;

    private static final double OMEGA = Math.PI * Math.PI / 16 * Math.sqrt(1e6 / 25);

    private static List<String> checks(Run run, String analysis) {
        return ((Column.Texts) run.table(analysis + ".self_checks").column("check")).values();
    }

    @Test
    void eachAnalysisHasARowForWhatApplies() {
        Run run = Run.of(SPAN + """
            load Thrust { strain B = 1e-7 }
            signal Bump: pulse { shape = half_sine, duration = 0.1 }
            load Bumped { line B.uy = 500 * Bump }
            curve Flat: psd { frequency = [5, 50], value = [1, 1] }
            curve Site: ec8 { ag = 0.1 g, ground = A }
            output sag = B.uy(0.5)
            analysis Rest: static { load = Even }
            analysis Euler: buckling { load = Thrust, count = 1 }
            analysis Estimate: rayleigh_method { load = Even }
            analysis Modes: modal { count = 1 }
            analysis Roots: complex_modal { count = 1 }
            analysis Steady: harmonic { load = Even, frequencies = 10 }
            analysis Noise: random { load = Even, curve = Flat }
            analysis Design: response_spectrum { curve = Site, direction = uy }
            analysis Exact: transient { load = Bumped }
            analysis Stepped: transient { load = Bumped, method = newmark }
            analysis Repeated: periodic { load = Bumped, period = 0.37 }
            analysis Shaped: rayleigh_method { load = Even, response = Bumped }
            """, "pieces=10").quietly();
        for (String name : List.of("Rest", "Euler")) {
            assertTrue(checks(run, name).containsAll(List.of("equilibrium", "mesh")), name);
        }
        assertTrue(checks(run, "Estimate").contains("mesh"));
        for (String name : List.of("Modes", "Roots", "Steady", "Noise", "Design", "Shaped")) {
            assertEquals(List.of("equilibrium", "mesh", "modes"), checks(run, name), name);
        }
        for (String name : List.of("Exact", "Stepped", "Repeated")) {
            assertEquals(List.of("equilibrium", "mesh", "modes", "step"), checks(run, name), name);
        }
    }

    /** One element gives √120 for π². */
    @Test
    void theErrorOfAMeshIsAboutTheTrueOne() {
        Run run = Run.of(SPAN + "analysis X: modal { count = 1 }")
                .says("The mesh of 'B' is too coarse", "divisions = auto");
        assertClose(Math.sqrt(120) / (Math.PI * Math.PI) - 1, run.cell("X.self_checks", "mesh", "error"), 0.35);
        assertEquals(
                List.of("true", "false", "true"),
                ((Column.Texts) run.table("X.self_checks").column("passed")).values());
    }

    @Test
    void automaticDivisionsReachTheContinuousBeam() {
        Run run = Run.of(SPAN.replace("= pieces }", "= auto }") + """
            load Thrust { strain B = 1e-7 }
            analysis Modes: modal { count = 4 }
            analysis Euler: buckling { load = Thrust, count = 2 }
            """).quietly();
        for (int mode = 1; mode <= 4; mode++) {
            assertClose(mode * mode * OMEGA, run.cell("Modes.modes", mode, "omega"), 0.005);
        }
        assertClose(4 * Math.PI * Math.PI * 1e6 / 16 / 1e3, run.cell("Euler.modes", 2, "factor"), 0.005);
        assertTrue(run.result("Modes").facts().toString().contains("Automatic divisions"));
    }

    /** An undamped resonance grows as F·t/(2·m·ω). A step lengthens the period, and so detunes it. */
    @Test
    void aStepIsShortenedWhereItIsOpenAndWarnedOfWhereItIsGiven() {
        String model = """
            model M: line
            node B { mass = 1 }
            spring S ground -> B { k = (2*pi)^2 }
            signal Sway: sine { frequency = 1, duration = 20 }
            load L { force B.ux = Sway }
            analysis X: transient { load = L, method = newmark%s }
            """;
        double peak = 20 / (4 * Math.PI);
        assertClose(peak, Run.of(model.formatted("")).cell("X.peaks", 1, "peak"), 0.005);
        Run coarse = Run.of(model.formatted(", step = 0.05")).says("The step of 0.05 s is too coarse");
        assertClose(1 - coarse.cell("X.peaks", 1, "peak") / peak, coarse.cell("X.accuracy", 1, "peak_error"), 0.5);
    }

    /** Mode n of the span has n² times the first frequency, and a share of the moment that falls as 1/n³. */
    @Test
    void tooFewModesAreWarnedOfAndOpenOnesSuffice() {
        String steady =
                SPAN + "analysis X: harmonic { load = Even, frequencies = %s rad/s, outputs = [B.moment(0.5)]%s }";
        Run.of(steady.formatted(49 * OMEGA, ", modes = 1"), "pieces=60")
                .says("With the lowest", "Raise 'modes', or remove it");
        Run open = Run.of(steady.formatted(9 * OMEGA, ""), "pieces=60").quietly();
        double real = 0;
        double imaginary = 0;
        for (int n = 1; n < 2000; n += 2) {
            double ratio = 9.0 / (n * n);
            double share = 4
                    * 500
                    * 16
                    / Math.pow(n * Math.PI, 3)
                    * (n % 4 == 1 ? 1 : -1)
                    / (Math.pow(1 - ratio * ratio, 2) + Math.pow(0.06 * ratio, 2));
            real += share * (1 - ratio * ratio);
            imaginary += share * 0.06 * ratio;
        }
        assertClose(Math.hypot(real, imaginary), open.cell("X.peaks", 1, "peak"), 0.005);
    }

    @Test
    void whatSymmetryMakesZeroIsZeroAndRaisesNoAlarm() {
        Run run = Run.of(SPAN + """
            signal Bump: pulse { shape = half_sine, duration = 0.1 }
            load Bumped { line B.uy = 500 * Bump }
            output sag = B.uy(0.5)
            output turn = B.rz(0.5)
            analysis Rest: static { load = Even }
            analysis Exact: transient { load = Bumped }
            analysis Stepped: transient { load = Bumped, method = hht, step = 0.2 ms }
            analysis Steady: harmonic { load = Even, frequencies = 10 }
            """, "pieces=10").quietly();
        assertEquals(0, run.cell("Rest.values", "turn", "value"));
        for (String name : List.of("Exact", "Stepped", "Steady")) {
            assertEquals(0, run.cell(name + ".peaks", "turn", "peak"), name);
        }
    }

    @Test
    void aLoadThatARigidMemberTakesWholeIsInEquilibrium() {
        Run run = Run.of("""
            model M: plane
            material U { E = 2e11 }
            section P { A = 0.01, I = 1e-4 }
            node A { at = [0.1, 0.2], fix = all }
            node C { at = [0.8, 3.3] }
            beam B A -> C { material = U, section = P, axial = rigid, divisions = 3 }
            load L { force C.ux = 0.7 * 1234.5, force C.uy = 3.1 * 1234.5 }
            analysis X: static { load = L, outputs = [B.axial(0.5)] }
            """).quietly();
        assertClose(Math.hypot(0.7, 3.1) * 1234.5, run.cell("X.values", 1, "value"), 1e-12);
    }

    /** At resonance the spring takes F/2ζ, and the damping F a quarter of a cycle away. */
    @Test
    void aReactionSaysWhereItLeavesOutMuchDamping() {
        String model = """
            model M: line
            node B { mass = 1 }
            spring S ground -> B { k = 100 }
            damping D: modal { ratio = %s }
            load L { force B.ux = 6 }
            analysis X: harmonic { load = L, frequencies = 10 rad/s, outputs = [base.ux.reaction] }
            """;
        Run.of(model.formatted(0.375)).says("warning: Reactions leave out", "is 8 N, and would be 10 N");
        Run.of(model.formatted(0.02)).quietly();
    }

    /** Two coordinates carry the one mass, so there is one mode, of 5 rad/s. It lies far below the load's frequency. */
    @Test
    void modesThatAreAllThereNeedNotReachTheLoadsFrequency() {
        Run run = Run.of("""
    model M: line
    matrices q { mass = [[1, 1], [1, 1]], stiffness = diag([50, 50]) }
    load L { force q = [1, 1] }
    analysis X: harmonic { load = L, method = modal, frequencies = 100 rad/s, outputs = [q[1] + q[2]] }
    """).quietly();
        assertClose(1 / (1e4 - 25), run.cell("X.peaks", 1, "peak"), 1e-9);
    }

    /**
     * At this step and at half of it the reaction has nearly the same peak, but at different times, and both are wrong.
     */
    @Test
    void peaksThatAgreeByChanceDoNotPassForConverged() {
        String model = """
    model M: plane
    material Light { E = 2e11 }
    material Heavy { E = 2e11, density = 7850 }
    section Round { A = 0.006, I = 3e-5 }
    section Flat { A = 0.01, I = 2e-5 }
    section Rod { A = 5e-4 }
    node A { at = [-0.932, -0.360], fix = all }
    node B { at = [-3.448, -2.027], fix = all }
    node C { at = [0.630, 1.464], mass = 457, inertia = 78 }
    node D { at = [2.521, -0.305] }
    beam P A -> C { section = Round, material = Heavy, divisions = 2 }
    beam Q C -> D { section = Flat, material = Heavy, divisions = 3, axial = rigid }
    beam R B -> D { section = Flat, material = Light, release_end = [rz] }
    truss T A -> C { section = Rod, material = Heavy }
    damping Own: modal { ratio = 0.02 }
    signal S: pulse { shape = half_sine, duration = 11 ms }
    load L { base ux.acceleration = 0.667 * S, base uy.acceleration = 1.885 * S
          force D.ux = -2870 * S, force D.uy = 4095 * S }
    analysis X: transient { load = L, duration = 0.6, outputs = [0.662 * B.ux.reaction - 0.748 * B.uy.reaction]%s }
    """;
        Run stepped =
                Run.of(model.formatted(", method = hht, step = 0.5 ms")).says("The step of 0.0005 s is too coarse");
        double error =
                stepped.cell("X.peaks", 1, "peak") / Run.of(model.formatted("")).cell("X.peaks", 1, "peak") - 1;
        assertClose(error, stepped.cell("X.self_checks", "step", "error"), 0.5);
    }

    @Test
    void aSpringThatNeverYieldsHasNoResidualDeformation() {
        Run run = Run.of("""
    model M: line
    law Strong: bilinear { yield = 1000 }
    for i = 1 to 8 {
      node B[i] { mass = 1 }
      spring S[i] ground -> B[i] { k = 37.3 * i, law = Strong }
    }
    load L { for i = 1 to 8 { force B[i].ux = 0.7 } }
    analysis X: transient { load = L, duration = 1.3 }
    """);
        assertArrayEquals(new double[8], run.column("X.devices", "residual"), 0);
    }

    /** The frame is symmetric, so its sixth mode, which sways along y, carries no mass along x. */
    @Test
    void aMassRatioThatSymmetryMakesZeroIsZero() {
        assertEquals(0, Run.example("space_frame").cell("Modes.modes", 6, "ratio_ux"));
    }
}
