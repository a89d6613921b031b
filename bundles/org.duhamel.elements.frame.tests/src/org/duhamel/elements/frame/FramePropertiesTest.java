package org.duhamel.elements.frame;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.duhamel.analysis.result.Column;
import org.duhamel.numerics.Dense;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold for any frame, tried on seeded random ones. */
class FramePropertiesTest {
    private static final int NODES = 7;

    /** A space frame with mixed members, turned by a rotation, with its declarations shuffled if asked. */
    private static String frame(int seed, Matrix turn, boolean shuffled, int divisions) {
        Random random = new Random(seed);
        List<String> lines = new ArrayList<>(List.of(
                "material U { E = 200 GPa, nu = 0.3, density = 7850 kg/m^3 }",
                "section P { shape = rectangle(0.1 m, 0.2 m) }",
                "section Q { shape = pipe(0.2 m, 0.01 m), shear_area = 0.003 m^2 }"));
        Supplier<String> vector = () -> Arrays.toString(turn.times(Vectors.of(3, _ -> 6 * random.nextDouble() - 3)));
        for (int i = 0; i < NODES; i++) {
            lines.add("node N[" + i + "] { at = 1 m * " + vector.get() + ", mass = 50 kg"
                    + (i < 2 ? ", fix = all }" : " }"));
        }
        String[] extras = {"", ", axial = rigid", ", mass = lumped", ", release_end = [ry]", ", rotary_inertia = true"};
        for (int i = 2; i < NODES - 1; i++) {
            for (int back = 1; back <= 2; back++) {
                lines.add("beam B[%d, %d] N[%d] -> N[%d] { material = U, section = %s, divisions = %d, up = %s%s }"
                        .formatted(
                                i,
                                back,
                                i - back,
                                i,
                                back == 1 ? "P" : "Q",
                                divisions,
                                vector.get(),
                                extras[random.nextInt(extras.length)]));
            }
        }
        lines.addAll(List.of(
                "link R N[5] -> N[6]",
                "truss T N[0] -> N[6] { material = U, section = Q }",
                "spring S N[1] -> N[6] { k = 1 MN/m }"));
        if (shuffled) {
            Collections.shuffle(lines, random);
        }
        return "model M: space\n" + String.join("\n", lines) + "\n";
    }

    private static double[] frequencies(String model, String count) {
        return Arrays.copyOf(
                Run.of(model + "analysis X: modal { count = " + count + " }").column("X.modes", "frequency"), 8);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void frequenciesDoNotDependOnOrientationNumberingOrUnits(int seed) {
        Random random = new Random(seed);
        Matrix axes = Dense.eigen(
                        Matrix.of(3, 3, (_, _) -> random.nextGaussian()).symmetrised())
                .vectors();
        double[] plain = frequencies(frame(seed, Matrix.identity(3), false, 2), "8");
        assertClose(plain, frequencies(frame(seed, axes.times(axes), false, 2), "8"), 1e-9);
        assertClose(plain, frequencies(frame(seed, Matrix.identity(3), true, 2), "8"), 1e-9);
        assertClose(plain, frequencies(frame(seed, Matrix.identity(3), false, 2) + "units kip, in\n", "8"), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theDenseAndSparsePathsAgree(int seed) {
        String model = frame(seed, Matrix.identity(3), false, 14);
        Run run = Run.of(model + "analysis Few: modal { count = 8 }\nanalysis All: modal { count = all }");
        assertTrue(run.result("Few").facts().toString().contains("Lanczos"));
        for (String column : List.of("frequency", "ratio_ux", "gamma_rz")) {
            assertClose(Arrays.copyOf(run.column("All.modes", column), 8), run.column("Few.modes", column), 1e-7);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void shapesAreMassOrthonormalInTheModelsUnits(int seed) {
        Run run = Run.of(frame(seed, Matrix.identity(3), false, 2)
                + "units kip, in\nanalysis X: modal { count = 10 }\nanalysis Y: assembly");
        List<String> dofs = ((Column.Texts) run.table("Y.mass").column("dof")).values();
        Matrix mass = Matrix.ofColumns(
                dofs.size(), dofs.stream().map(dof -> run.column("Y.mass", dof)).toList());
        Matrix shapes = Matrix.of(dofs.size(), 10, (i, j) -> run.cell("X.shapes", dofs.get(i), "mode_" + (j + 1)));
        assertClose(Matrix.identity(10).data(), mass.congruence(shapes).data(), 1e-10);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void reactionsBalanceLoads(int seed) {
        Run run = Run.of(frame(seed, Matrix.identity(3), false, 2) + """
                load L { self_weight, force N[6].ux = 700, force N[0].uy = 300, strain T = 1e-5, prestress B[3, 1] = 90 }
                analysis X: static { load = L, outputs = [N[0].ux.reaction + N[1].ux.reaction, base.uy.reaction, base.uz.reaction] }
                load C { force N[6].rx = 11, force N[4].rz = 5 }
                analysis Z: static { load = C, outputs = [base.rx.reaction, base.ry.reaction, base.rz.reaction] }
                analysis Y: modal { count = 1 }
                """);
        assertClose(
                new double[] {-700, -300, 9.80665 * run.cell("Y.mass", "uz", "total")},
                run.column("X.values", "value"),
                1e-10);
        assertClose(new double[] {-11, 0, -5}, run.column("Z.values", "value"), 1e-9);
    }
}
