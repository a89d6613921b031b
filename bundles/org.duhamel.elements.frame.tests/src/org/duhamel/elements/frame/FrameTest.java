package org.duhamel.elements.frame;

import static org.duhamel.testing.Run.assertClose;
import static org.duhamel.testing.Run.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.duhamel.analysis.result.Column;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameTest {
    /** EI = 6, EA = 20 and a length of 4. */
    private static String beam(String start, String end, String keys, String rest) {
        return "model M: plane\nmaterial U { E = 2, G = 1, density = 0.3 }\nsection P { A = 10, I = 3, S = 1.5 }\nnode A { at = [0, 0], fix = "
                + start + " }\nnode C { at = [4, 0], fix = " + end + " }\nbeam B A -> C { material = U, section = P, "
                + keys + " }\n" + rest;
    }

    private static double[] statics(String model, String load, String outputs) {
        return Run.of(model + "\nload L { " + load + " }\nanalysis X: static { load = L, outputs = [" + outputs + "] }")
                .column("X.values", "value");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aUniformLoadGivesTheTextbookCurvesWhateverTheMesh(int divisions) {
        assertClose(
                new double[] {-5.0 * 3 * 256 / 384 / 6, 6, 3, 4, 6, -3.0 * 64 / 24 / 6, 12},
                statics(
                        beam("[ux, uy]", "[uy]", "divisions = " + divisions, ""),
                        "line B.uy = -3",
                        "B.uy(0.5), B.moment(0.5), B.shear(0.25), B.bending_stress(0.5), A.uy.reaction, B.rz(0), base.uy.reaction"),
                1e-12);
    }

    @Test
    void aReleaseMakesAProppedCantilever() {
        assertClose(
                new double[] {-6, 0, 4.5},
                statics(
                        beam("all", "all", "release_end = [rz]", ""),
                        "line B.uy = -3",
                        "B.moment(0), B.moment(1), C.uy.reaction"),
                1e-12);
    }

    @Test
    void shearDeformationAddsToTheDeflection() {
        assertClose(
                new double[] {64.0 / 18 + 4 / 5.0, 4.0 * 10 / 36 + 2 / 5.0},
                statics(
                        beam("all", "[]", "", "").replace("S = 1.5", "shear_area = 5"),
                        "force C.uy = 1",
                        "C.uy, B.uy(0.5)"),
                1e-12);
    }

    @Test
    void selfWeightSettlementAndHeat() {
        assertClose(
                new double[] {-3 * 9.80665 * 8, 12 * 9.80665},
                statics(beam("all", "[]", "", ""), "self_weight", "B.moment(0), A.uy.reaction"),
                1e-12);
        assertClose(
                new double[] {-6.0 * 6 / 16, -12.0 * 6 / 64, -0.5},
                statics(
                        beam("all", "all", "divisions = 2", ""),
                        "support C.uy = -1",
                        "B.moment(0), C.uy.reaction, B.uy(0.5)"),
                1e-12);
        assertClose(
                new double[] {-2 + 5, 2 - 5},
                statics(beam("all", "all", "", ""), "strain B = 0.1, prestress B = 5", "B.axial(0.3), A.ux.reaction"),
                1e-12);
        assertClose(
                new double[] {0.4, 7},
                statics(
                        beam("all", "[]", "axial = rigid, divisions = 3", ""),
                        "strain B = 0.1, force C.ux = 7",
                        "C.ux, B.axial(0.5)"),
                1e-12);
    }

    @Test
    void redundantRigidMembersShareAForceAsStiffOnesWould() {
        String model = beam(
                "all",
                "[]",
                "axial = rigid",
                "node D { at = [5, 0], fix = all }\nbeam E C -> D { material = U, section = P, axial = rigid }");
        assertClose(
                new double[] {2, -8, -2, 0},
                statics(model, "force C.ux = 10", "B.axial(0), E.axial(0), A.ux.reaction, C.ux"),
                1e-12);
        refused(model + "\nload L { support D.ux = 1 }\nanalysis X: static { load = L }", "rigid members");
    }

    @Test
    void localAxesInSpace() {
        String model =
                "model M: space\nmaterial U { E = 1, G = 2 }\nsection P { A = 1, Iy = 2, Iz = 5, J = 3 }\nnode A { at = [0, 0, 0], fix = all }\n"
                        + "node C { at = [%s] }\nbeam B A -> C { material = U, section = P%s }";
        assertClose(
                new double[] {-4.5, -1.8, -3, -3, 0.5, 1},
                statics(
                        model.formatted("3, 0, 0", ""),
                        "force C.uz = -1, force C.uy = -1, force C.rx = 1",
                        "C.uz, C.uy, B.moment_y(0), B.moment_z(0), C.rx, B.torsion(0.5)"),
                1e-12);
        assertClose(
                new double[] {1.8, 4.5},
                statics(model.formatted("0, 0, 3", ""), "force C.ux = 1, force C.uy = 1", "C.ux, C.uy"),
                1e-12);
        assertClose(
                new double[] {4.5, 1.8},
                statics(model.formatted("0, 0, 3", ", up = [1, 0, 0]"), "force C.ux = 1, force C.uy = 1", "C.ux, C.uy"),
                1e-12);
        Run.of(model.formatted("0.01, 0, 3", "")).says("nearly vertical");
    }

    @Test
    void anObliqueHingeIsNoMechanism() {
        String model =
                "model M: space\nmaterial U { E = 1, G = 2 }\nsection P { shape = circle(1) }\nnode A { at = [0, 0, 0], fix = all }\n"
                        + "node C { at = [1, 2, 2] }\nbeam B A -> C { material = U, section = P, release_end = [ry, rz] }";
        assertClose(
                new double[] {(27 / (3 * Math.PI / 64)) * 2},
                statics(model, "force C.ux = 2, force C.uy = -1", "C.ux"),
                1e-11);
        refused(model + "\nload L { force C.rx = 1 }\nanalysis X: static { load = L }", "released");
    }

    @Test
    void shapesGiveTheirProperties() {
        String model =
                "model M: space\nmaterial U { E = 1, G = 1 }\nsection P { shape = %s }\nnode A { at = [0, 0, 0], fix = all }\n"
                        + "node C { at = [1, 0, 0] }\nbeam B A -> C { material = U, section = P }";
        Map.of(
                        "rectangle(1, 2)",
                        new double[] {2, 2.0 / 3, 0.457363},
                        "pipe(4, 1)",
                        new double[] {3 * Math.PI, 3.75 * Math.PI, 7.5 * Math.PI},
                        "i_beam(4, 6, 1, 0.5)",
                        new double[] {10, 53.333333, 2.875})
                .forEach((shape, expected) -> assertClose(
                        expected,
                        Arrays.stream(statics(
                                        model.formatted(shape),
                                        "force C.ux = 1, force C.ry = 1, force C.rx = 1",
                                        "C.ux, C.ry, C.rx"))
                                .map(x -> 1 / x)
                                .toArray(),
                        1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 300})
    void eulersColumn(int divisions) {
        Run run = Run.of(beam("[ux, uy]", "[uy]", "axial = rigid, divisions = " + divisions, """
                load P { force C.ux = -pi^2 * 6 / 16 }
                load Q { line B.uy = -1 }
                analysis K: buckling { load = P, count = 2 }
                analysis Less: modal { count = 1, preload = 0.75 * P }
                analysis More: modal { count = 1, preload = -3 * P }
                analysis Sway: static { load = Q, preload = 0.25 * P, include_preload = true, outputs = [B.moment(0.5), B.axial(0)] }
                """))
                .quietly();
        double omega = Math.PI * Math.PI / 16 * Math.sqrt(2);
        assertClose(new double[] {1, 4}, run.column("K.modes", "factor"), 2e-5);
        assertClose(omega / 2, run.cell("Less.modes", 1, "omega"), 1e-5);
        assertClose(omega * 2, run.cell("More.modes", 1, "omega"), 1e-5);
        assertClose(
                new double[] {64 / (Math.PI * Math.PI) * (Math.sqrt(2) - 1), -Math.PI * Math.PI * 6 / 64},
                run.column("Sway.values", "value"),
                1e-6);
    }

    @Test
    void aColumnBucklesUnderItsOwnWeightAtGreenhillsLoad() {
        assertClose(
                7.837347 * 6 / 64,
                Run.of(beam(
                                "all",
                                "[]",
                                "divisions = 12",
                                "load W { line B.ux = -1 }\nanalysis K: buckling { load = W }"))
                        .cell("K.modes", 1, "factor"),
                1e-5);
    }

    @Test
    void aRigidBarOnASpringBuckles() {
        assertClose(
                2.5,
                Run.of(
                                "model M: plane\nnode A { at = [0, 0], fix = [ux, uy] }\nnode C { at = [0, 2] }\nlink R A -> C\n"
                                        + "spring S ground -> A { k = 5, dof = rz }\nload P { force C.uy = -1 }\nanalysis K: buckling { load = P }")
                        .cell("K.modes", 1, "factor"),
                1e-12);
    }

    @Test
    void aTautStringOwesItsFrequencyToItsPrestress() {
        assertClose(
                2,
                Run.of(
                                "model M: plane\nmaterial U { E = 1000 }\nsection P { A = 1 }\nnode A { at = [0, 0], fix = all }\nnode C { at = [2, 0], mass = 1 }\n"
                                        + "node D { at = [4, 0], fix = all }\ntruss T A -> C { material = U, section = P }\ntruss V C -> D { material = U, section = P }\n"
                                        + "load P { prestress T = 4, prestress V = 4 }\nanalysis X: modal { preload = P }")
                        .quietly()
                        .cell("X.modes", 1, "omega"),
                1e-12);
    }

    @Test
    void aLongFreeBeamHasThreeRigidModesAndThenItsOwn() {
        Run run = Run.of(beam("[]", "[]", "divisions = 400, mass = lumped", "analysis X: modal { count = 5 }")
                        .replace("A = 10", "A = 1000")
                        .replace("0.3", "0.003"))
                .says("3 rigid-body modes");
        assertClose(
                new double[] {0, 0, 0, 22.373285 / 16 * Math.sqrt(2), 61.672823 / 16 * Math.sqrt(2)},
                run.column("X.modes", "omega"),
                1e-4);
        assertTrue(run.result("X").facts().toString().contains("Sturm"));
    }

    @Test
    void condensationAndRayleighsMethod() {
        Run run = Run.of(beam(
                "all",
                "[]",
                "divisions = 20, axial = rigid",
                "load Q { line B.uy = -1 }\nanalysis X: assembly { keep = [C.uy] }\n"
                        + "analysis R: rayleigh_method { load = Q, iterations = 5 }"));
        assertClose(18.0 / 64, run.cell("X.stiffness", 1, "C.uy"), 1e-10);
        assertClose(64.0 / 18, run.cell("X.flexibility", 1, "C.uy"), 1e-10);
        assertClose(12 * 33.0 / 140, run.cell("X.mass", 1, "C.uy"), 1e-10);
        assertClose(Math.sqrt(162.0 / 13 * 2) / 16, run.cell("R.iterations", 1, "omega"), 1e-6);
        assertClose(3.5160153 * Math.sqrt(2) / 16, run.cell("R.iterations", 5, "omega"), 1e-6);
    }

    @Test
    void theStiffnessMethodAndTheCouplingTest() {
        Run run = Run.of("""
                model M: line
                matrices q { compatibility = [[1, 0], [-1, 1], [0, -1]], stiffness = diag([1, 1, 1]), mass = diag([1, 1]),
                  stability = [[3, 1], [1, 3]], damping = diag([1, 0]) }
                load L { strain q = [3, 0, 0] }
                analysis S: static { load = L }
                analysis X: assembly
                """);
        assertClose(2, run.cell("S.values", "q[1]", "value"), 1e-14);
        assertClose(-1, run.cell("S.values", "q.force[3]", "value"), 1e-14);
        assertEquals(
                List.of("false", "true"),
                ((Column.Texts) run.table("X.coupling").column("decouples")).values());
    }

    @Test
    void faultsAreNamed() {
        refused(
                beam("[uy]", "[uy]", "", "load L { force C.uy = 1 }\nanalysis X: static { load = L }"),
                "mechanism",
                ".ux is free");
        refused(beam("all", "[]", "", "").replace("[4, 0]", "[0, 0]"), "'B' has zero length");
        refused(beam("all", "[]", "", "").replace("I = 3,", ""), "'B' needs 'I' from 'P'");
        refused(
                beam("all", "[]", "divisions = 4", "load P { force C.ux = -1 }\nanalysis X: modal { preload = P }"),
                "buckles");
        refused(beam("all", "[]", "divisions = 100000", "analysis X: modal { count = all }"), "memory");
        Run.of(beam("all", "[]", "", "node Lost { at = [9, 9] }")).says("'Lost' is unconnected");
        Run.of(beam("all", "[]", "", "analysis X: modal")).says("'B' is too coarse", "divisions = ");
    }
}
