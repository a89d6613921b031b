package org.duhamel.mechanics;

import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;

/** Models that are legal but surely not meant get a warning, and their mended twins none. */
class UnmeantModelsTest {
    private static final String PLANE =
            "model M: plane\nmaterial U { E = 2e11, density = 7850 }\nsection P { A = 0.01, I = 1e-4 }\n";

    private static void warnsUntilMended(String model, String fault, String remedy, String... words) {
        Run.of(model.replace("?", fault)).says("warning").says(words);
        Run.of(model.replace("?", remedy)).quietly();
    }

    @Test
    void aNodeOnASpanIsNotJoinedToIt() {
        warnsUntilMended(PLANE + """
            node A { at = [0, 0], fix = all }
            node C { at = [6, 3] }
            node D { at = [2, ?] }
            node E { at = [2, -2], fix = all }
            beam Rafter A -> C { material = U, section = P }
            beam Post E -> D { material = U, section = P }
            load L { self_weight }
            analysis X: static { load = L }
            """, "1", "0.5", "'D' lies on the span of 'Rafter'");
    }

    @Test
    void aLinkHoldsNothingWhereItsLeaderCanTurn() {
        warnsUntilMended("""
            model M: plane
            node A { at = [0, 0], fix = [ux?] }
            node C { at = [2, 5], fix = [ux] }
            spring S ground -> A { k = 10, dof = uy }
            spring T ground -> C { k = 10, dof = uy }
            link K A -> C { dofs = [uy] }
            load L { force C.uy = 1 }
            analysis X: static { load = L }
            """, "", ", rz", "does not tie", "A.rz");
    }

    @Test
    void aSpringAcrossAGapLosesAMoment() {
        warnsUntilMended("""
            model M: plane
            node A { at = [0, 0], fix = all }
            node C { at = [?, 0] }
            spring S A -> C { k = 10, dof = uy }
            spring T A -> C { k = 10, dof = rz }
            load L { force C.uy = 1 }
            analysis X: static { load = L, outputs = [A.rz.reaction] }
            """, "0.4", "0", "'S' acts in uy", "couple");
    }

    @Test
    void rayleighDampingNeedsTwoDifferentFrequencies() {
        warnsUntilMended("""
            model M: line
            let k = [100, 101, 900]
            for i = 1 to 3 {
              node B[i] { mass = 1 }
              spring S[i] ground -> B[i] { k = k[i] }
            }
            damping D: rayleigh { ratio = 5%, modes = [1, ?] }
            analysis X: modal
            """, "2", "3", "frequenc");
    }

    @Test
    void dampingThatIsSetAtRestOverdampsAnIsolator() {
        warnsUntilMended(
                """
            model M: line
            law Lead: bilinear { yield = 0.3, hardening = 2% }
            node B { mass = 1 }
            spring S ground -> B { k = 400, law = Lead }
            ?
            signal G: pulse { shape = half_sine, peak = 3, duration = 0.4 }
            load L { base ux.acceleration = G }
            analysis X: transient { load = L, duration = 10 }
            """,
                "damping D: rayleigh { alpha = 2, beta = 0 }",
                "dashpot D ground -> B { c = 0.5 }",
                "go on after 'S' yields");
    }

    @Test
    void aGroundThatSnapsBackIsPointedOut() {
        warnsUntilMended("""
            model M: line
            node B { mass = 1 }
            spring S ground -> B { k = 400 }
            damping D: modal { ratio = 10% }
            signal Slip: table { time = [0, 1], value = [0, 0.1], hold = ? }
            load L { base ux = Slip }
            analysis X: transient { load = L, duration = 4 }
            """, "false", "true", "'Slip'");
    }

    @Test
    void anAxialLoadBelongsInAPreload() {
        warnsUntilMended("""
            model M: line
            matrices q { stiffness = [[4]], stability = [[1]] }
            load Push { force q = [1] }
            load Thrust { axial q = 2 }
            analysis X: static { load = Push ? Thrust }
            """, "+", ", preload =", "'axial'", "preload");
    }

    /** Without warping the beam tips at (π/L)·√(E·Iz·G·J) = 10.5 kN·m, far below its flexural buckling. */
    @Test
    void anOpenSectionCouldTwistFirst() {
        warnsUntilMended("""
            model M: space
            material U { E = 2e11, G = 8e10 }
            section P { A = 3e-3, Iy = 2e-5, Iz = 1e-6, J = ? }
            node A { at = [0, 0, 0], fix = [ux, uy, uz, rx] }
            node C { at = [6, 0, 0], fix = [uy, uz, rx] }
            beam B A -> C { material = U, section = P, divisions = 8 }
            load L { force C.ux = -1000, force A.ry = 1000, force C.ry = -1000 }
            analysis X: buckling { load = L, count = 1 }
            """, "2.5e-8", "4e-6", "'B' could twist", "at 11 times");
    }
}
