package org.duhamel.solver.spectrum;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;

/** The headline estimate of a response spectrum, and the design spectrum of Eurocode 8. */
class DesignSpectraTest {
    /** Oscillators of 1 kg, side by side. */
    private static String oscillators(String periods, int count, String rest) {
        return """
            model M: line
            let periods = %s
            for i = 1 to %d {
              node B[i] { mass = 1 }
              spring S[i] ground -> B[i] { k = (2*pi / periods[i])^2 }
              output f[i] = S[i].force
            }
            damping D: modal { ratio = 5%% }
            """.formatted(periods, count) + rest;
    }

    /** Ground B of type 1 has S = 1.2, and corners at 0.15, 0.5 and 2 s. */
    @Test
    void theDesignSpectrumFollowsItsFourBranchesAndItsFloor() {
        Run run = Run.of(
                oscillators(
                        "[0.05, 0.3, 1, 2.2, 5]",
                        5,
                        "curve C: ec8 { ag = 3 m/s^2, ground = B, q = 2, beta = 0.1 }\nanalysis X: response_spectrum { curve = C, damping = 2% }"));
        assertClose(
                new double[] {3.6 * (2 / 3.0 + (1.25 - 2 / 3.0) / 3), 4.5, 4.5 * 0.5, 4.5 / (2.2 * 2.2), 0.3},
                run.column("X.estimates", "cqc"),
                1e-9);
    }

    @Test
    void scalingTheElasticSpectrumBelowTheFloorIsWarnedOf() {
        Run.of(
                        oscillators(
                                "[3]",
                                1,
                                "curve C: ec8 { ag = 3 m/s^2, ground = B }\nanalysis X: response_spectrum { curve = C, scale = 1/4 }"))
                .says("warning", "'q'");
    }

    @Test
    void stiffModesAddWithTheirSigns() {
        Run run = Run.of(
                oscillators(
                        "[0.002, 0.004]",
                        2,
                        "curve C: ec8 { ag = 3 m/s^2, ground = A }\nanalysis X: response_spectrum { curve = C, outputs = [f[1] + f[2], f[1] - f[2]] }"));
        assertClose(
                new double[] {3 * (2 + 1.5 * 0.006 / 0.15), 3 * 1.5 * 0.002 / 0.15},
                run.column("X.estimates", "estimate"),
                1e-9);
    }

    @Test
    void theExtremesLieEitherSideOfThePreload() {
        Run run = Run.of(
                        oscillators(
                                "[0.3]",
                                1,
                                "load P { force B[1].ux = 20 }\ncurve C: ec8 { ag = 2 m/s^2, ground = A }\nanalysis X: response_spectrum { curve = C, preload = P, include_preload = true }"))
                .quietly();
        assertClose(25, run.cell("X.estimates", 1, "max"), 1e-9);
        assertClose(15, run.cell("X.estimates", 1, "min"), 1e-9);
    }

    @Test
    void closeModesUnderSrssAreWarnedOf() {
        Run run = Run.of(
                        oscillators(
                                "[0.3, 0.30001]",
                                2,
                                "curve C: ec8 { ag = 2 m/s^2, ground = A }\nanalysis X: response_spectrum { curve = C, outputs = [f[1] + f[2]] }"))
                .says("close frequencies", "'srss'");
        assertClose(10, run.cell("X.estimates", 1, "estimate"), 1e-5);
    }

    /** Two equal masses on equal springs, far from the origin: one mode bounces them, and the other rocks them. */
    @Test
    void rotationalMassRatiosAreAlsoGivenAboutTheCentreOfMass() {
        Run run = Run.of("""
            model M: plane
            for i = 1 to 2 {
              node B[i] { at = [10*i, 0], mass = 1, fix = [ux, rz] }
              spring S[i] ground -> B[i] { k = 100, dof = uy }
            }
            matrices Tie { on = [B[1].uy, B[2].uy], stiffness = [[10, -10], [-10, 10]] }
            analysis X: modal
            """);
        assertArrayEquals(new double[] {0, 1}, run.column("X.modes", "ratio_rz_centre"), 1e-12);
        assertArrayEquals(new double[] {0.9, 0.1}, run.column("X.modes", "ratio_rz"), 1e-12);
    }
}
