package org.duhamel.solver.spectrum;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Oscillator;
import org.duhamel.numerics.history.OscillatorPeaks;
import org.duhamel.numerics.history.SampledMotion;
import org.duhamel.numerics.history.Waveform;
import org.duhamel.testing.Call;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumTest {
    private static final String HEAD = "model M: line\n";
    private static final String FRAME = HEAD
            + "node F[0] { fix = all }\nfor i = 1 to 3 { node F[i] { mass = 2 }\nspring S[i] F[i-1] -> F[i] { k = 900 } }\ndamping D: modal { ratio = 5% }\n";

    @TempDir
    Path folder;

    /** The search by blocks passes over most of a record. The branch and bound of the exact method sees all of it. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void blocksMissNoPeak(int seed) {
        Random random = new Random(seed);
        int count = new int[] {2, 33, 70, 400, 700, 1000}[seed - 1];
        double[] values = Vectors.of(
                count,
                i -> (random.nextGaussian() + seed % 2 * 3 * Math.sin(0.05 * i))
                        * (random.nextInt(60) == 0 ? 8 : 1)
                        * Math.exp(-3.0 * i / count));
        List<Oscillator> oscillators = IntStream.range(0, 70)
                .mapToObj(k -> new Oscillator(0.2 * Math.pow(1.18, k), new double[] {0, 0.02, 0.3, 0.9}[k % 4]))
                .toList();
        Waveform waveform = Waveform.sampled(0.01, values);
        for (boolean continuous : List.of(true, false)) {
            List<OscillatorPeaks> quick = new SampledMotion(0.01, values)
                    .peaks(oscillators, new SampledMotion.Wanted(true, continuous), Progress.NONE);
            List<OscillatorPeaks> plain = new SampledMotion(0.01, values)
                    .peaks(oscillators, new SampledMotion.Wanted(false, continuous), Progress.NONE);
            for (int k = 0; k < quick.size(); k++) {
                OscillatorPeaks exact = oscillators
                        .get(k)
                        .peaks(
                                waveform,
                                waveform.end(),
                                continuous ? OptionalDouble.empty() : OptionalDouble.of(0.01),
                                Progress.NONE);
                List<ToDoubleFunction<OscillatorPeaks>> compared = continuous
                        ? List.of(
                                OscillatorPeaks::displacement,
                                OscillatorPeaks::velocity,
                                OscillatorPeaks::highest,
                                OscillatorPeaks::lowest,
                                OscillatorPeaks::during,
                                OscillatorPeaks::after)
                        : List.of(OscillatorPeaks::during);
                for (ToDoubleFunction<OscillatorPeaks> peak : compared) {
                    assertEquals(
                            peak.applyAsDouble(exact),
                            peak.applyAsDouble(quick.get(k)),
                            1e-7 * peak.applyAsDouble(exact),
                            oscillators.get(k) + " " + exact + " " + quick.get(k));
                }
                assertClose(quick.get(k).displacement(), plain.get(k).displacement(), 1e-9);
            }
        }
    }

    @Test
    void shortPeriodsTendToThePeakGroundAcceleration() {
        Run run = Run.of(
                        HEAD
                                + "signal G: synthetic { peak = 3 m/s^2 }\nanalysis S: spectrum { signal = G, periods = [0, 1e-6, 1e-3], damping = [5%, 100%] }")
                .quietly();
        assertClose(Vectors.of(6, _ -> 3), run.column("S.spectrum", "psa"), 0.02);
        assertClose(3, run.cell("S.spectrum", 1, "sa"), 1e-12);
        assertEquals(0, run.cell("S.spectrum", 1, "sd"));
    }

    /** A rectangle gives 1 − cos ωt while it lasts, and 2·sin(ωt/2) afterwards. */
    @Test
    void aShockPeaksAfterThePulse() {
        Run run = Run.of(
                HEAD
                        + "signal P: pulse { shape = rectangle, peak = 1 m/s^2, duration = 0.1 }\nanalysis S: spectrum { signal = P, frequencies = [1, 10], damping = 0 }");
        assertClose(new double[] {1 - Math.cos(0.2 * Math.PI), 2}, run.column("S.spectrum", "sa_during"), 1e-8);
        assertClose(new double[] {2 * Math.sin(0.1 * Math.PI), 0}, run.column("S.spectrum", "sa_after"), 1e-8);
        assertClose(new double[] {2 * Math.sin(0.1 * Math.PI), 2}, run.column("S.spectrum", "sa_positive"), 1e-8);
        assertClose(new double[] {2 * Math.sin(0.1 * Math.PI), 0}, run.column("S.spectrum", "sa_negative"), 1e-8);
    }

    @Test
    void theClassicLoadFactors() {
        Run run = Run.of(
                HEAD
                        + "signal R: table { time = [0, 1], value = [0, -4], hold = true }\nsignal H: pulse { shape = half_sine, duration = 1 }\nsignal J: table { time = [0], value = [1], hold = true }\n"
                        + "analysis A: dlf { signal = R, periods = [4, 1, 0.4] }\nanalysis B: dlf { signal = H, periods = [2, 4] }\nanalysis C: dlf { signal = J, periods = 1, damping = [10%, 200%] }");
        assertClose(
                Stream.of(4.0, 1.0, 0.4)
                        .mapToDouble(period -> 1 + Math.abs(Math.sin(Math.PI / period)) * period / Math.PI)
                        .toArray(),
                run.column("A.dlf", "dlf"),
                1e-8);
        assertClose(2.5, run.cell("A.dlf", 1, "time"), 1e-5);
        assertClose(new double[] {Math.PI / 2, 4 / 3.0 * Math.cos(Math.PI / 4)}, run.column("B.dlf", "dlf"), 1e-8);
        assertClose(new double[] {1 + Math.exp(-0.1 * Math.PI / Math.sqrt(0.99)), 1}, run.column("C.dlf", "dlf"), 1e-8);
    }

    @Test
    void aRecordsSpectrumGivesTheEstimatesOfItsHistory() {
        Run run = Run.of(
                FRAME
                        + "signal G: synthetic\nload Q { base ux.acceleration = G }\noutput drift = F[3].ux - F[2].ux\noutput shear = base.ux.reaction\nanalysis T: transient { load = Q }\nanalysis R: response_spectrum { signal = G }");
        Stream.of("abs", "srss", "cqc")
                .forEach(rule -> IntStream.of(1, 2)
                        .forEach(row -> assertClose(
                                run.cell("T.estimates", row, rule), run.cell("R.estimates", row, rule), 1e-7)));
    }

    /** Under a flat spectrum the signed parts add up to the static response, with the missing mass among them. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theMissingMassCompletesTheStaticResponse(int modes) {
        Run run = Run.of(FRAME
                + "curve C: table { period = [0, 5], value = [3 m/s^2, 3 m/s^2] }\noutput shear = S[1].force\noutput felt = F[1].ux.total_acceleration\nanalysis R: response_spectrum { curve = C, modes = "
                + modes + " }");
        for (int row = 1; row <= 2; row++) {
            int at = row;
            assertClose(
                    row == 1 ? 18 : -3,
                    run.cell("R.contributions", row, "rigid")
                            + IntStream.rangeClosed(1, modes)
                                    .mapToDouble(j -> run.cell("R.contributions", at, "mode_" + j))
                                    .sum(),
                    1e-10);
        }
    }

    @Test
    void directionsCombine() {
        String model =
                "model M: plane\nnode B { at = [0, 0], mass = 1 }\nspring X ground -> B { k = 100, dof = ux }\nspring Y ground -> B { k = 400, dof = uy }\ndamping D: modal { ratio = 5% }\n"
                        + "curve C: table { frequency = [0.1, 100], value = [4 m/s^2, 4 m/s^2] }\noutput sum = X.force + Y.force\nanalysis R: response_spectrum { curve = C, direction = [ux, uy], scale = [0.75, 1]";
        assertClose(5, Run.of(model + " }").cell("R.estimates", 1, "cqc"), 1e-12);
        assertClose(4.9, Run.of(model + ", combine = rule_100_30 }").cell("R.estimates", 1, "cqc"), 1e-12);
    }

    @Test
    void badInputIsExplained() {
        Run.refused(
                FRAME.replace("900", "9")
                        + "curve C: ec8 { ag = 0.2 g, ground = B }\nanalysis R: response_spectrum { curve = C }",
                "mode 1",
                "outside 'C'",
                "4 s");
        Run.refused(
                FRAME
                        + "curve C: table { period = [0.2, 5], value = [1 g, 1 g] }\nanalysis R: response_spectrum { curve = C }",
                "mode 3",
                "outside");
        Run.refused(
                FRAME
                        + "curve C: psd { frequency = [1, 5], value = [1, 1] }\nanalysis R: response_spectrum { curve = C }",
                "spectral density");
        Run.refused(
                FRAME
                        + "signal G: synthetic\nanalysis R: response_spectrum { signal = G, outputs = [F[1].ux.total_velocity] }",
                "of the ground");
        Run.refused(
                HEAD
                        + "signal P: pulse { shape = rectangle, peak = 1 kN, duration = 1 }\nanalysis S: spectrum { signal = P }",
                "is a force",
                "dlf");
        Run.refused(HEAD + "signal P: sine { frequency = 1 }\nanalysis S: spectrum { signal = P }", "never ends");
        Run.of(FRAME + "curve C: asce7 { sds = 1.2, sd1 = 0.5 g, tl = 8 }").says("Did you mean '1.2 g'");
    }

    @Test
    void inelasticSpectraAgreeWithAYieldingSpring() {
        String head = HEAD + "signal G: synthetic { duration = 8 }\n";
        double strength = Run.of(
                        head + "analysis S: spectrum { signal = G, periods = 0.5, ductility = 4, hardening = 5% }")
                .cell("S.inelastic", 1, "strength");
        Run run = Run.of(
                head + "law Y: bilinear { yield = " + strength
                        + ", hardening = 5% }\nnode B { mass = 1 }\nspring K ground -> B { k = (4*pi)^2, law = Y }\ndamping D: modal { ratio = 5% }\n"
                        + "load Q { base ux.acceleration = G }\nanalysis T: transient { load = Q }\nanalysis S: spectrum { signal = G, periods = 0.5, reduction = [0.9, 1], hardening = 5% }");
        assertClose(4, run.cell("T.devices", "K", "ductility"), 3e-3);
        assertClose(new double[] {0.9, 1}, run.column("S.inelastic", "ductility"), 2e-3);
    }

    @Test
    void theCommandNeedsNoModel() throws IOException {
        Path file =
                Files.writeString(folder.resolve("a \"step\".csv"), "time [s],acceleration [m/s^2]\n0,2\n1,2\n2,2\n");
        Call call = Call.of("spectrum", file, "--periods", "0,0.5", "--damping", "0", "--quantities", "psa");
        assertEquals(
                "signal,damping,period [s],frequency [Hz],psa [m/s^2]",
                call.out().lines().findFirst().orElseThrow(),
                call.err());
        assertClose(
                new double[] {2, 4},
                call.out()
                        .lines()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.replaceFirst(".*,", "")))
                        .toArray(),
                1e-9);
        assertEquals(2, Call.of("spectrum", file, "--periods", "3 kN").status());
        assertEquals(1, Call.of("spectrum", folder.resolve("absent.csv")).status());
    }
}
