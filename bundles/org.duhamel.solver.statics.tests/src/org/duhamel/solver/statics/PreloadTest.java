package org.duhamel.solver.statics;

import static org.duhamel.testing.Run.assertClose;

import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Preloads of the second order, against the equations of the beam-column and the string. */
class PreloadTest {
    /** A cantilever column of 3 m with EI = 2·10⁶ N·m², under 200 kN. */
    private static final String COLUMN = """
        model M: plane
        material U { E = 2e11 }
        section P { A = 0.02, I = 1e-5 }
        node A { at = [0, 0], fix = all }
        node C { at = [0, 3], mass = 50 }
        beam B A -> C { material = U, section = P, divisions = 12 }
        load Down { force C.uy = -2e5 }
        load Side { force C.ux = 1000 }
        """;

    private static final double K = Math.sqrt(2e5 / 2e6);

    @Test
    void aPreloadActsOnItsOwnDeflectionAndItsReactionsBalance() {
        Run run = Run.of(
                        COLUMN
                                + "analysis X: static { load = 0*Side, preload = Down + Side, include_preload = true, outputs = [C.ux, A.rz.reaction, A.ux.reaction] }")
                .quietly();
        assertClose(1000 / (2e5 * K) * (Math.tan(3 * K) - 3 * K), run.cell("X.values", 1, "value"), 1e-5);
        assertClose(1000 * Math.tan(3 * K) / K, run.cell("X.values", 2, "value"), 1e-5);
        assertClose(-1000, run.cell("X.values", 3, "value"), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"base rz", "support A.rz"})
    void aTiltLetsThePreloadOverturn(String tilt) {
        Run run = Run.of(COLUMN + "load Tilt { " + tilt
                + " = 0.002 }\nanalysis X: static { load = Tilt, preload = Down, outputs = [A.rz.reaction] }");
        assertClose(-2e5 * 0.002 * Math.tan(3 * K) / K, run.cell("X.values", 1, "value"), 1e-5);
    }

    /** A bead in the middle of a skew wire has ω² = 2·T/(m·l) in both directions across it. */
    @Test
    void aTautWireIsNoMechanism() {
        Run run = Run.of("""
            model M: space
            material U { E = 2e11 }
            section P { A = 1e-5 }
            node A { at = [0, 0, 0], fix = all }
            node Bead { at = [1, 2, 2], mass = 0.5 }
            node C { at = [2, 4, 4], fix = all }
            truss T[1] A -> Bead { material = U, section = P }
            truss T[2] Bead -> C { material = U, section = P }
            load Pull { for i = 1 to 2 { prestress T[i] = 300 } }
            analysis X: modal { preload = Pull, count = 2 }
            """).quietly();
        assertClose(new double[] {20, 20}, run.column("X.modes", "omega"), 1e-9);
    }

    @Test
    void aStaticLoadCountsTheBaseInTheTotalMotion() {
        Run run = Run.of(COLUMN + """
            load Carried { base ux = 0.02, base uy.acceleration = 1.5 }
            analysis X: static { load = Carried, outputs = [C.ux.total_displacement, C.uy.total_acceleration] }
            """);
        assertClose(new double[] {0.02, 1.5}, run.column("X.values", "value"), 1e-12);
    }
}
