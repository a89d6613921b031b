package org.duhamel.solver.modal;

import static org.duhamel.testing.Models.chain;
import static org.duhamel.testing.Run.assertClose;
import static org.duhamel.testing.Run.refused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModalTest {

    static double chainOmega(int count, int mode) {
        return 20 * Math.sin((2 * mode + 1) * Math.PI / (4 * count + 2));
    }

    @ParameterizedTest
    @CsvSource({"5, auto, 5", "5, jacobi, 5", "60, jacobi, 60", "700, auto, 700", "30000, auto, 12"})
    void aChainHasItsClosedFormFrequencies(int count, String method, int modes) {
        Run run = Run.of(chain(count, "analysis A: modal { method = " + method + " }"))
                .quietly();
        double[] omegas = run.column("A.modes", "omega");
        assertEquals(modes, omegas.length);
        IntStream.range(0, modes).forEach(j -> assertClose(chainOmega(count, j), omegas[j], 1e-10));
        assertTrue(Vectors.maxAbs(run.column("A.modes", "residual")) < 1e-6);
        assertClose(7, run.cell("A.mass", "ux", "on_supports"), 1e-9);
    }

    @Test
    void participationBelongsToTheShapesAsShown() {
        Run run = Run.of(
                chain(
                        4,
                        "units kip, ft\nanalysis A: modal\nanalysis B: modal { normalize = max }\nanalysis C: modal { normalize = F[1].ux }"));
        for (String name : List.of("A", "B", "C")) {
            double[] sum = new double[4];
            IntStream.rangeClosed(1, 4)
                    .forEach(j -> Vectors.addTo(
                            sum, run.cell(name + ".modes", j, "gamma_ux"), run.column(name + ".shapes", "mode_" + j)));
            assertArrayEquals(new double[] {1, 1, 1, 1}, sum, 1e-12);
            assertClose(8, Arrays.stream(run.column(name + ".modes", "mass_ux")).sum(), 1e-12);
        }
        assertClose(1 / Math.sqrt(2), Vectors.norm(run.column("A.shapes", "mode_3")), 1e-12);
        assertClose(1, Vectors.maxAbs(run.column("B.shapes", "mode_3")), 1e-12);
        assertClose(1, run.cell("C.shapes", "F[1].ux", "mode_3"), 1e-12);
    }

    @Test
    void jacobiShowsItsConvergence() {
        double[] left =
                Run.of(chain(6, "analysis A: modal { method = jacobi }")).column("A.sweeps", "off_diagonal");
        assertClose(Math.sqrt(10.0 / 31), left[0], 1e-12);
        assertTrue(left[left.length - 1] < 1e-15);
    }

    @ParameterizedTest
    @CsvSource({"1, auto", "1, jacobi", "0, auto"})
    void stiffnessesTwelveOrdersApartCostNoDigits(double middle, String method) {
        Run run = Run.of("model M: line\nnode A { mass = " + middle
                        + " }\nnode B { mass = 2 }\nspring S ground -> A { k = pi }\n"
                        + "spring T A -> B { k = 1.234567e12 }\nanalysis X: modal { method = " + method + " }")
                .quietly();
        assertClose(Math.PI / (2 + middle), run.cell("X.modes", 1, "eigenvalue"), 1e-10);
    }

    @Test
    void rigidBodyModesAreCountedAndNamed() {
        Run run = Run.of(
                        "model M: line\nnode A { mass = 1 }\nnode B { mass = 3 }\nspring S A -> B { k = 0.3 }\nanalysis X: modal { count = 5 }")
                .says("1 rigid-body mode", "B.ux", "only 2 modes");
        assertArrayEquals(new double[] {0, 0.4}, run.column("X.modes", "eigenvalue"), 1e-15);
    }

    @Test
    void aSingularMassMatrixLosesOneMode() {
        Run run = Run.of(
                "model M: line\nmatrices q { mass = [[1, 1], [1, 1]], stiffness = diag([3, 6]) }\nanalysis X: modal");
        assertArrayEquals(new double[] {2}, run.column("X.modes", "eigenvalue"), 1e-14);
    }

    @Test
    void flexibilityAndInfluenceAreUsed() {
        Run run = Run.of(
                "model M: line\nmatrices q { mass = diag([2, 3]), flexibility = diag([0.5, 1/27]), influence = [0, 2] }\nanalysis X: modal");
        assertArrayEquals(new double[] {1, 3}, run.column("X.modes", "omega"), 1e-14);
        assertArrayEquals(new double[] {0, 12}, run.column("X.modes", "mass_ux"), 1e-13);
    }

    @Test
    void eachModeShowsTheDampingThatItReallyGets() {
        Run run = Run.of(chain(
                5,
                "damping R: rayleigh { ratio = 5%, modes = [1, 3] }\ndamping D: modal { ratio = [1%, 2%] }\n"
                        + "for i = 1 to 5 { dashpot P[i] ground -> F[i] { c = 0.4 } }\nanalysis A: modal"));
        double first = chainOmega(5, 0);
        double third = chainOmega(5, 2);
        assertClose(
                Vectors.of(
                        5,
                        j -> 0.05 * (first * third / chainOmega(5, j) + chainOmega(5, j)) / (first + third)
                                + (j == 0 ? 0.01 : 0.02)
                                + 0.1 / chainOmega(5, j)),
                run.column("A.modes", "damping_ratio"),
                1e-12);
    }

    @Test
    void nothingVibratesWithoutMass() {
        refused("model M: line\nnode A\nspring S ground -> A { k = 1 }\nanalysis X: modal", ":4:", "mass");
    }
}
