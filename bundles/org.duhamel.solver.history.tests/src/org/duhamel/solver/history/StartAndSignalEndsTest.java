package org.duhamel.solver.history;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** States at time zero, and what signals do at their ends and kinks. */
class StartAndSignalEndsTest {
    private static final String BLADE = """
        model M: plane
        material U { E = 1e9 }
        section P { A = 1, I = 1e-6 }
        node A { at = [0, 0], fix = all }
        node C { at = [2, 0] }
        beam B A -> C { material = U, section = P, mass_per_length = 3, divisions = 12 }
        damping D: modal { ratio = 5% }
        """;

    @ParameterizedTest
    @ValueSource(strings = {"method = exact", "modes = 6", "method = newmark"})
    void aBeamIsLetGoFromItsStaticShape(String keys) {
        Run run = Run.of(BLADE + "load Held { force C.uy = 15 }\nload None { force C.uy = 0 }\n"
                + "analysis X: transient { load = None, initial_from = Held, duration = 1, outputs = [C.uy, B.uy(0.5)], "
                + keys + " }");
        assertClose(15 * 8 / 3e3, run.cell("X.history", 1, "C.uy"), 1e-4);
        assertClose(5 * 15 * 8 / 48e3, run.cell("X.history", 1, "B.uy(0.5)"), 1e-4);
    }

    @Test
    void aDisplacedTipAloneLeavesAKink() {
        Run.of(
                        BLADE
                                + "load L { initial C.uy = 0.01 }\nanalysis X: transient { load = L, duration = 0.1, outputs = [C.uy] }")
                .says("kink", "'B'", "initial_from");
    }

    @Test
    void revolutionsPerMinuteTurnARotationByTwoPi() {
        Run run = Run.of("""
            model M: plane
            node W { at = [0, 0], inertia = 1, fix = [ux, uy] }
            spring S ground -> W { k = 25, dof = rz }
            load L { initial W.rz.velocity = 300 rpm }
            output turn = W.rz
            output speed = W.rz.velocity as rpm
            analysis X: transient { load = L, duration = 2 }
            """);
        assertClose(10 * Math.PI / 5, run.cell("X.peaks", "turn", "peak"), 1e-9);
        assertClose(300, run.cell("X.peaks", "speed", "peak"), 1e-9);
    }

    /** After a ramp over one whole period an oscillator is at rest on its base, unless that jumps back. */
    @Test
    void aRecordOfGroundDisplacementHoldsItsLastValue(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("slip.csv"), "time (s),displacement (m)\n0,0\n0.5,0.1\n1,0.2\n");
        String model = """
            model M: line
            node B { mass = 1 }
            spring S ground -> B { k = (2*pi)^2 }
            signal Slip: record { file = "slip.csv"%s }
            load L { base ux = Slip }
            analysis X: transient { load = L, duration = 3 }
            """;
        assertClose(
                0.2 / (2 * Math.PI),
                Run.in(folder, model.formatted("")).quietly().cell("X.peaks", 1, "peak"),
                1e-8);
        assertClose(
                0.2,
                Run.in(folder, model.formatted(", hold = false"))
                        .says("warning")
                        .cell("X.peaks", 1, "peak"),
                1e-8);
    }

    @Test
    void aFormulaWithAKinkIsTheSameLoadAsItsTable() {
        Run run = Run.of(BLADE + """
            signal Typed: formula { value = min(t / 0.3 s, 1), duration = 1 }
            signal Listed: table { time = [0, 0.3, 1], value = [0, 1, 1] }
            load F { force C.uy = Typed }
            load T { force C.uy = Listed }
            analysis ByFormula: transient { load = F, modes = 3, duration = 0.9, outputs = [C.uy.acceleration] }
            analysis ByTable: transient { load = T, duration = 0.9, outputs = [C.uy.acceleration] }
            """);
        assertClose(run.cell("ByTable.peaks", 1, "peak"), run.cell("ByFormula.peaks", 1, "peak"), 0.01);
    }

    @Test
    void aLowPassFilterLeavesASlowSignalAsItIsToBothEnds() {
        Run run = Run.of("""
            model M: line
            signal Raw: formula { value = 3 + t / 1 s, duration = 2, step = 1 ms }
            signal Smooth: filter { signal = Raw, low_pass = 50 }
            analysis X: measures { signal = Smooth }
            """);
        assertClose(Vectors.of(2001, k -> 3 + k / 1e3), run.column("X.history", "value"), 1e-4);
    }

    /** The dashpot holds A at 1 m, where the first spring pulls with 100 N. That sets it moving at −100/(c + β·Σk). */
    @ParameterizedTest
    @ValueSource(strings = {"exact", "newmark"})
    void aDashpotKeepsItsLengthBesideRayleighDamping(String method) {
        Run run = Run.of("""
    model M: line
    node A
    node B { mass = 1 }
    spring S ground -> A { k = 100 }
    spring T A -> B { k = 300 }
    dashpot P A -> B { c = 3 }
    damping D: rayleigh { alpha = 0, beta = 0.05 }
    load Held { force A.ux = 100 }
    load None { force B.ux = 0 }
    analysis X: transient { load = None, initial_from = Held, duration = 0.01, step = 1e-4, outputs = [A.ux, A.ux.velocity], method = %s }
    """.formatted(method));
        assertClose(1, run.cell("X.history", 1, "A.ux"), 1e-5);
        assertClose(-100 / 23.0, run.cell("X.history", 1, "A.ux.velocity"), 1e-5);
    }

    @Test
    void twoInitialStatesOfOneRigidPartMustAgree() {
        Run.refused("""
    model M: line
    node A { mass = 1 }
    node B { mass = 1 }
    link R A -> B
    load L { initial A.ux.velocity = 1, initial B.ux.velocity = 2 }
    analysis X: transient { load = L, duration = 1 }
    """, "A.ux is tied rigidly", "only one of them");
    }

    /** The far end of a rigid bar takes the near end's speed along the bar, and none across it. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 20, 50, 90})
    void aRigidBarDragsItsFarEndAlongItself(double degrees) {
        Run run = Run.of("""
        model Bar: plane
        let a = %s deg
        material M { E = 200 GPa }
        section P { A = 0.01, I = 1e-9 }
        node Near { at = [0, 0], mass = 1 kg }
        node Far { at = [cos(a), sin(a)], mass = 1 kg }
        beam B Near -> Far { material = M, section = P, axial = rigid }
        load L {
          initial Near.ux.velocity = 3 m/s * cos(a)
          initial Near.uy.velocity = 3 m/s * sin(a)
        }
        output along = cos(a) * Far.ux + sin(a) * Far.uy
        output across = cos(a) * Far.uy - sin(a) * Far.ux
        analysis A: transient { load = L, duration = 1 s }
        """.formatted(degrees));
        assertArrayEquals(new double[] {3, 0}, run.column("A.peaks", "peak"), 1e-9);
    }
}
