package org.duhamel.elements.frame;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Forces in members that move, against closed forms. */
class MemberInertiaTest {
    /** A cantilever of 2 m and 30 kg/m along x. */
    private static String cantilever(String keys, String rest) {
        return """
            model M: plane
            material U { E = 2e11 }
            section P { A = 0.01, I = 1e-4 }
            node A { at = [0, 0], fix = all }
            node C { at = [2, 0] }
            beam B A -> C { material = U, section = P, mass_per_length = 30%s }
            output pull = B.axial(0.25)
            output shear = B.shear(0.25)
            output moment = B.moment(0.25)
            """.formatted(keys) + rest;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", divisions = 3", ", axial = rigid"})
    void aSlowlyShakenBeamCarriesItsOwnInertia(String keys) {
        Run run = Run.of(cantilever(keys, """
            load L { base ux.acceleration = 2, base uy.acceleration = 3 }
            analysis X: harmonic { load = L, frequencies = 0.001 }
            """)).quietly();
        assertClose(new double[] {2 * 45, 3 * 45, 3 * 45 * 0.75}, run.column("X.peaks", "peak"), 1e-6);
    }

    /** The load grows along the beam as 30·α·x, so the part beyond 0.5 m gives ∫30·α·x and ∫30·α·x·(x − 0.5). */
    @Test
    void aBaseThatSpinsUpLoadsABeamAlongItsLength() {
        Run run = Run.of(cantilever("", "load L { base rz.acceleration = 4 }\nanalysis X: static { load = L }"))
                .quietly();
        assertClose(60 * (4 - 0.25), Math.abs(run.cell("X.values", "shear", "value")), 1e-10);
        assertClose(-120 * ((8 - 0.125) / 3 - (4 - 0.25) / 4), run.cell("X.values", "moment", "value"), 1e-10);
        assertClose(-120 * 8 / 3.0, run.cell("X.forces", "B.moment(0)", "value"), 1e-10);
        assertEquals(0, run.cell("X.forces", "B.moment(1)", "value"), 1e-8);
    }

    /** By symmetry the two masses move alike, and the strut between them carries nothing, whatever damps them. */
    @ParameterizedTest
    @ValueSource(strings = {"modal { ratio = 5% }", "rayleigh { alpha = 1, beta = 0 }"})
    void aRigidMemberTakesNoShareOfTheDampingOfItsEnds(String damping) {
        Run run = Run.of("""
            model M: plane
            material U { E = 2e11 }
            section P { A = 0.01, I = 1e-4 }
            for i = 1 to 2 {
              node N[i] { at = [3*i, 0], mass = 1, fix = [uy, rz] }
              spring S[i] ground -> N[i] { k = 100, dof = ux }
            }
            beam B N[1] -> N[2] { material = U, section = P, axial = rigid }
            load L { base ux.acceleration = 1 }
            analysis X: harmonic { load = L, frequencies = 10 rad/s, outputs = [S[1].force, B.axial(0.5)] }
            damping D:\s""" + damping);
        assertArrayEquals(new double[] {10, 0}, run.column("X.peaks", "peak"), 1e-5);
    }
}
