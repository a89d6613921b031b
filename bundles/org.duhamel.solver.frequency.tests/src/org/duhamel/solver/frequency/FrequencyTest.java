package org.duhamel.solver.frequency;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Column;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Reference;
import org.duhamel.testing.Run;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrequencyTest {
    private static final String OSCILLATOR =
            "model M: line\nnode A { fix = all }\nnode B { mass = 2 }\nspring S A -> B { k = 200 }\nload F { force B.ux = 200 }\n";

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aLongSineSettlesToTheHarmonicResponse(int seed) {
        String model = Reference.random(new Random(seed), 4, _ -> new double[4]).model()
                + "damping D: rayleigh { alpha = 0.6, beta = 0.001 }\n"
                + "signal S: sine { frequency = 1.25, phase = 90 deg }\nload P { force q = [1, -2, 0.5, 1], base ux = 0.01 }\nload Q { force q = [1, -2, 0.5, 1] * S, base ux = 0.01 * S }\n"
                + "output y = q[1].total_displacement + 0.1 s * q[2].velocity\nanalysis T: transient { load = Q, duration = 80.2, step = 0.2 }\n"
                + "analysis H: harmonic { load = P, frequencies = 1.25, method = direct }\nanalysis N: harmonic { load = P, frequencies = 1.25, method = modal }";
        Run run = Run.of(model);
        for (String analysis : List.of("H", "N")) {
            double amplitude = run.cell(analysis + ".response", 1, "y.amplitude");
            assertEquals(
                    run.cell("T.history", 401, "y"), run.cell(analysis + ".response", 1, "y.real"), 1e-7 * amplitude);
            assertEquals(
                    -run.cell("T.history", 402, "y"), run.cell(analysis + ".response", 1, "y.imag"), 1e-7 * amplitude);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"direct", "modal"})
    void hystereticDampingMakesTheStiffnessComplex(String method) {
        String model = OSCILLATOR
                + "damping H: hysteretic { loss_factor = 0.1 }\nload G { support A.ux = 1 }\nanalysis X: modal\n";
        String keys = "frequencies = [5 rad/s, 10 rad/s, 30 rad/s], method = " + method + " }\n";
        Run run =
                Run.of(model + "analysis R: harmonic { load = F, " + keys + "analysis T: harmonic { load = G, " + keys);
        double[] receptance = Stream.of(0.5, 1.0, 3.0)
                .mapToDouble(r -> 1 / Math.hypot(1 - r * r, 0.1))
                .toArray();
        assertClose(receptance, run.column("R.response", "B.ux.amplitude"), 1e-12);
        assertClose(Vectors.scaled(Math.hypot(1, 0.1), receptance), run.column("T.response", "B.ux.amplitude"), 1e-12);
        assertEquals(-90, run.cell("R.response", 2, "B.ux.phase"), 1e-9);
        assertEquals(0.05, run.cell("X.modes", 1, "damping_ratio"));
    }

    @Test
    void modesAndTheDirectMethodAgreeOnAPreloadedFrameWithEveryKindOfDamping() {
        String keys =
                "load = Q, preload = P, frequencies = [0, 0.3, 1.1, 4], outputs = [C.ux, C.rz.velocity, L.moment(0.3), A.ux.reaction], method = ";
        Run run = Run.of(
                "model M: plane\nmaterial U { E = 1000, density = 1 }\nsection P { A = 1, I = 0.1 }\nnode A { at = [0, 0], fix = all }\nnode C { at = [0, 4], mass = 1 }\n"
                        + "beam L A -> C { material = U, section = P, divisions = 6, mass = lumped }\ndashpot D ground -> C { c = 2, dof = rz }\ndamping R: rayleigh { alpha = 0.1, beta = 0.01 }\n"
                        + "damping H: hysteretic { loss_factor = 0.02 }\nload P { force C.uy = -5 }\nload Q { line L.ux = 1, support A.ux = 0.01 }\n"
                        + "analysis X: harmonic { " + keys + "direct }\nanalysis Y: harmonic { " + keys + "modal }");
        run.table("X.response").columns().stream()
                .map(Column::name)
                .filter(name -> name.matches(".*(real|imag)"))
                .forEach(name -> assertClose(run.column("X.response", name), run.column("Y.response", name), 1e-8));
    }

    @Test
    void defaultFrequenciesFindASharpPeak() {
        Run run = Run.of(OSCILLATOR + "damping D: modal { ratio = 1e-5 }\nanalysis H: harmonic { load = F }")
                .quietly();
        assertClose(0.5e5, run.cell("H.peaks", 1, "peak"), 1e-8);
    }

    @Test
    void anUnbalanceGrowsWithTheSquareOfTheSpeed() {
        Run run = Run.of(
                OSCILLATOR
                        + "damping D: modal { ratio = 10% }\nload U { force B.ux = 0.3 * 7^2 }\nanalysis H: harmonic { load = U, quadrature = 2*U, unbalance_at = 7 rad/s, frequencies = 20 rad/s }");
        assertClose(Math.sqrt(5) * 0.3 / 2 * 4 / Math.hypot(3, 0.4), run.cell("H.peaks", 1, "peak"), 1e-12);
        assertClose(
                Math.toDegrees(Math.atan2(-2, 1) - Math.atan2(0.4, -3)) + 360,
                run.cell("H.response", 1, "B.ux.phase"),
                1e-12);
    }

    @Test
    void anUndampedAbsorberHoldsItsHostStill() {
        Run run = Run.of(
                OSCILLATOR
                        + "node T { mass = 1 }\nspring H B -> T { k = 100 }\nanalysis X: harmonic { load = F, frequencies = 10 rad/s, method = direct }");
        assertEquals(0, run.cell("X.response", 1, "B.ux.amplitude"), 1e-12);
        assertEquals(-2, run.cell("X.response", 1, "T.ux.real"), 1e-12);
    }

    @Test
    void whatIsInfiniteGetsAMessage() {
        Run.refused(
                OSCILLATOR + "analysis H: harmonic { load = F, frequencies = 10 rad/s }",
                "resonance with no damping",
                "1.592 Hz");
        Run.refused(
                OSCILLATOR + "analysis H: harmonic { load = F, frequencies = 10 rad/s, method = modal }",
                "resonance with no damping");
        Run.refused(
                OSCILLATOR
                        + "curve W: psd { frequency = [1, 2], value = [1, 1] }\nanalysis R: random { load = F, curve = W }",
                "no damping",
                "1.592 Hz");
        Run.refused(
                OSCILLATOR.replace("fix = all", "mass = 1") + "analysis H: harmonic { load = F, frequencies = 0 }",
                "rigid body");
        Run.refused(
                OSCILLATOR
                        + "signal T: sine { frequency = 1 }\nload V { force B.ux = T }\nanalysis H: harmonic { load = V }",
                "amplitudes",
                "'T'");
        assertTrue(Double.isFinite(Run.of(OSCILLATOR + "analysis H: harmonic { load = F }")
                .says("has no damping")
                .cell("H.peaks", 1, "peak")));
    }

    /** Under white noise the variance is π·fₙ·S/4ζ times the static response squared. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-3, 0.05, 1, 3})
    void randomResponseIsAccurateAtAnyDamping(double ratio) {
        Run run = Run.of(
                OSCILLATOR + "dashpot D A -> B { c = " + 40 * ratio
                        + " }\ncurve W: psd { frequency = [1e-9, 1e5], value = [3, 3] }\nanalysis R: random { load = F, curve = W }");
        assertClose(Math.sqrt(Math.PI * 5 / Math.PI * 3 / (4 * ratio)), run.cell("R.rms", 1, "rms"), 1e-7);
        assertClose(5 / Math.PI, run.cell("R.rms", 1, "frequency"), 1e-4);
    }

    @Test
    void theUnitOfAProcessIsGivenOnce() {
        String model = OSCILLATOR
                + "units kip, in\ndamping D: modal { ratio = 5% }\noutput a = B.ux.total_acceleration as g\nanalysis R: random { load = G, curve = W }\n";
        BiFunction<String, String, String> with = (load, density) -> model + "load G { base ux.acceleration = " + load
                + " }\ncurve W: psd { frequency = [0.1, 20], value = [1, 2] * " + density + " }";
        double rms = Run.of(with.apply("1 g", "1")).cell("R.rms", 1, "rms");
        assertClose(rms, Run.of(with.apply("1", "1 g^2/Hz")).cell("R.rms", 1, "rms"), 1e-12);
        assertClose(
                rms * Math.sqrt(2 * Math.PI),
                Run.of(with.apply("1", "1 g^2*s/rad")).cell("R.rms", 1, "rms"),
                1e-12);
        Run.refused(with.apply("1 g", "1 g^2/Hz"), "not in both");
        Run.refused(with.apply("1", "1 N^2/Hz"), "density of a force");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void complexModesSolveTheQuadraticProblem(int seed) {
        Reference system = Reference.random(new Random(seed), 5, _ -> new double[5]);
        Run run = Run.of(system.model() + "analysis C: complex_modal");
        double[] real = run.column("C.modes", "real");
        double[] imaginary = run.column("C.modes", "imag");
        assertEquals(10, Arrays.stream(imaginary).map(part -> part > 0 ? 2 : 1).sum());
        for (int j = 0; j < real.length; j++) {
            Complex root = new Complex(real[j], imaginary[j]);
            for (int i = 0; i < 5; i++) {
                Complex force = Complex.ZERO;
                for (int k = 0; k < 5; k++) {
                    Complex shape = new Complex(
                            run.cell("C.shapes", k + 1, "mode_" + (j + 1) + ".real"),
                            run.cell("C.shapes", k + 1, "mode_" + (j + 1) + ".imag"));
                    force = force.add(shape.multiply(root.multiply(root.multiply(i == k ? system.mass()[i] : 0)
                                    .add(system.damping().get(i, k)))
                            .add(system.stiffness().get(i, k))));
                }
                assertEquals(0, force.norm(), 1e-9);
            }
        }
    }

    @Test
    void heavyDampingGivesRealRoots() {
        Function<Double, double[]> roots =
                c -> Run.of(OSCILLATOR + "dashpot D A -> B { c = " + c + " }\nanalysis C: complex_modal")
                        .column("C.modes", "real");
        assertClose(new double[] {-5, -20}, roots.apply(50.0), 1e-12);
        assertClose(new double[] {-10, -10}, roots.apply(40.0), 1e-7);
    }

    /** A dashpot that matches the end of a long chain takes about as much from each low mode. */
    @Test
    void aLargeModelGoesThroughAModalBasis() {
        Run run = Run.of(
                "model M: line\nnode N[0] { fix = all }\nfor i = 1 to 1000 { node N[i] { mass = 1e-3 }\nspring S[i] N[i-1] -> N[i] { k = 1e3 } }\ndashpot D ground -> N[1000] { c = 0.5 }\nanalysis C: complex_modal { count = 3 }");
        assertClose(
                new double[] {-Math.log(3) / 2, -Math.log(3) / 2, -Math.log(3) / 2},
                run.column("C.modes", "real"),
                3e-3);
        assertClose(new double[] {Math.PI / 2, 1.5 * Math.PI, 2.5 * Math.PI}, run.column("C.modes", "imag"), 3e-3);
    }
}
