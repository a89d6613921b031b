package org.duhamel.solver.history;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Models;
import org.duhamel.testing.Reference;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactTest {
    /** m = 1 and ω = 2. */
    static String oscillator(double ratio, String rest) {
        return "model M: line\nnode B { mass = 1 }\nspring S ground -> B { k = 4 }\ndashpot D ground -> B { c = "
                + 4 * ratio + " }\n" + rest;
    }

    static void assertHistory(Run run, String response, DoubleUnaryOperator expected, double tolerance) {
        assertClose(
                Arrays.stream(run.column("A.history", "time")).map(expected).toArray(),
                run.column("A.history", response),
                tolerance);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.999999, 1, 1.000001, 3, 1000})
    void freeVibration(double ratio) {
        Run run = Run.of(
                oscillator(
                        ratio,
                        "load L { initial B.ux = 0.1, initial B.ux.velocity = 0.3 }\nanalysis A: transient { load = L, duration = 3, step = 0.25 }"));
        double decay = 2 * ratio;
        double gap = 2 * Math.sqrt(Math.abs(1 - ratio * ratio));
        double slope = 0.3 + 0.1 * decay;
        assertHistory(
                run,
                "B.ux",
                t -> ratio == 1
                        ? Math.exp(-2 * t) * (0.1 + slope * t)
                        : ratio < 1
                                ? Math.exp(-decay * t) * (0.1 * Math.cos(gap * t) + slope / gap * Math.sin(gap * t))
                                : (Math.exp((gap - decay) * t) * (0.1 + slope / gap)
                                                + Math.exp(-(gap + decay) * t) * (0.1 - slope / gap))
                                        / 2,
                1e-9);
    }

    @Test
    void resonanceWithoutDampingGrowsAndIsWarnedOf() {
        assertHistory(
                Run.of(oscillator(
                                0,
                                "signal W: sine { frequency = 2 rad/s }\nload L { force B.ux = W }\n"
                                        + "analysis A: transient { load = L, duration = 100, step = 7 }"))
                        .says("could still raise a peak"),
                "B.ux",
                t -> (Math.sin(2 * t) - 2 * t * Math.cos(2 * t)) / 8,
                1e-12);
    }

    @Test
    void aFreeBodyMovesRigidly() {
        Run run = Run.of(
                "model M: line\nnode P { mass = 1 }\nnode Q { mass = 3 }\nspring S P -> Q { k = 5 }\ndashpot D P -> Q { c = 1 }\n"
                        + "signal W: sine { frequency = 3 rad/s }\nload L { force P.ux = 8 + 12 * W }\noutput centre = (P.ux + 3 * Q.ux) / 4\n"
                        + "analysis A: transient { load = L, duration = 50 }");
        assertHistory(run, "centre", t -> t * t + t - Math.sin(3 * t) / 3, 1e-9);
    }

    @Test
    void peaksDoNotDependOnTheStep() {
        Run run = Run.of(
                        oscillator(
                                0.1,
                                "load L { force B.ux = 4 }\nanalysis A: transient { load = L, duration = 30, step = 10, outputs = [B.ux, B.ux.acceleration] }"))
                .quietly();
        assertClose(1 + Math.exp(-0.1 * Math.PI / Math.sqrt(0.99)), run.cell("A.peaks", 1, "peak"), 1e-8);
        assertClose(Math.PI / (2 * Math.sqrt(0.99)), run.cell("A.peaks", 1, "time"), 1e-6);
        assertClose(run.cell("A.peaks", 1, "peak"), run.cell("A.modal", 1, "dlf"), 1e-8);
        assertClose(4, run.cell("A.history", 1, "B.ux.acceleration"), 1e-14);
    }

    @Test
    void amongEqualPeaksTheFirstGivesTheTime() {
        assertClose(
                Math.PI / 2,
                Run.of(
                                oscillator(
                                        0,
                                        "load L { force B.ux = 4 }\nanalysis A: transient { load = L, duration = 300, step = 100 }"))
                        .cell("A.peaks", 1, "time"),
                1e-6);
    }

    @Test
    void aPulseRunsTwoPeriodsOn() {
        Run run = Run.of(
                        oscillator(
                                0,
                                "signal P: pulse { shape = rectangle, peak = 4, duration = 0.3 }\nload L { force B.ux = P }\nanalysis A: transient { load = L }"))
                .quietly();
        assertClose(2 * Math.sin(0.3), run.cell("A.peaks", 1, "peak"), 1e-8);
        assertEquals(0.3 + 2 * Math.PI, Vectors.maxAbs(run.column("A.history", "time")), 0.02);
    }

    @Test
    void aVeryStiffUndampedModeStillGivesItsTruePeak() {
        Run run = Run.of(
                        "model M: line\nnode P { mass = 1 }\nnode Q { mass = 1 }\nspring S ground -> P { k = 1 }\nspring T ground -> Q { k = 1e12 }\n"
                                + "load L { force P.ux = 1, force Q.ux = 1e12 }\noutput both = P.ux + Q.ux\nanalysis A: transient { load = L, duration = 5 }")
                .quietly();
        assertClose(4, run.cell("A.peaks", 1, "peak"), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void coupledDampingAgreesWithSmallSteps(int seed) {
        Random random = new Random(seed);
        double[] start = Vectors.of(8, _ -> 0.1 * random.nextGaussian());
        Reference reference = Reference.random(random, 4, t ->
                new double[] {t < 0.5 ? 6 * t : Math.max(0, 4.5 - 3 * t), 2 * Math.cos(7 * t), t * Math.exp(-t), 1});
        Run run = Run.of(reference.model()
                + """
                signal T: table { time = [0, 0.5, 1.5], value = [0, 3, 0] }
                signal W: sine { amplitude = 2, frequency = 7 rad/s, phase = 90 deg }
                signal F: formula { value = t / 1 s * exp(-t/1 s) }
                load L { force q = [T, W, F, 1] }
                load I { initial q = %s, initial q.velocity = %s }
                analysis A: transient { load = L + I, duration = 4, step = 0.8, outputs = [q[1], q[2].velocity, q[3].acceleration] }
                """.formatted(
                        Arrays.toString(Arrays.copyOf(start, 4)), Arrays.toString(Arrays.copyOfRange(start, 4, 8))));
        List<double[]> rows = reference.solve(start, 1e-4, 40_000);
        Map.of("q[1]", 0, "q[2].velocity", 5, "q[3].acceleration", 10).forEach((label, i) -> {
            assertHistory(run, label, t -> rows.get((int) Math.round(t * 1e4))[i], 1e-8);
            DoubleSummaryStatistics range =
                    rows.stream().mapToDouble(row -> row[i]).summaryStatistics();
            assertClose(
                    new double[] {range.getMax(), range.getMin()},
                    new double[] {run.cell("A.peaks", label, "max"), run.cell("A.peaks", label, "min")},
                    1e-6);
        });
        assertTrue(run.result("A").table("modal").isEmpty());
    }

    /** This absorber makes all four roots −1, which leaves the state matrix a single eigenvector. */
    @Test
    void coincidentRootsOfACoupledSystemStayRight() {
        Reference reference = new Reference(
                new double[] {1, 4},
                Matrix.ofRows(new double[] {3.2, -3.2}, new double[] {-3.2, 3.2}),
                Matrix.ofRows(new double[] {5.8, -0.8}, new double[] {-0.8, 0.8}),
                _ -> new double[] {1, 0});
        List<double[]> rows = reference.solve(new double[4], 1e-3, 10_000);
        assertHistory(
                Run.of(
                                reference.model()
                                        + "load L { force q[1] = 1 }\nanalysis A: transient { load = L, duration = 10, step = 1 }")
                        .quietly(),
                "q[2]",
                t -> rows.get((int) Math.round(t * 1e3))[1],
                1e-7);
    }

    @Test
    void aMasslessNodeFollowsItsLoadAtOnce() {
        assertHistory(
                Run.of(
                        "model M: line\nnode J\nnode B { mass = 2 }\nspring S ground -> J { k = 300 }\nspring T J -> B { k = 600 }\n"
                                + "load L { force J.ux = 9 }\nanalysis A: transient { load = L, duration = 1 }"),
                "J.ux",
                t -> 0.01 + 0.02 * (1 - Math.cos(10 * t)),
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spring T J -> B { k = 6 }\ndashpot E ground -> J { c = 2 }",
                "dashpot T J -> B { c = 6 }\ndashpot E ground -> J { c = 2 }",
                "spring T J -> B { k = 6 }\nspring E ground -> J { k = 2 }\ndamping R: rayleigh { beta = 0.05 }",
                "dashpot T J -> B { c = 3 }\nspring E ground -> J { k = 2 }"
            })
    void aDampedMasslessNodeIsTheLimitOfALightOne(String parts) {
        String model = oscillator(
                0,
                "let light = 0\nnode J { mass = light }\n" + parts
                        + "\nsignal R: table { time = [0, 1, 2], value = [0, 1, 0] }\n"
                        + "load L { force J.ux = R, force B.ux = 1, initial B.ux.velocity = 0.2 }\nanalysis A: transient { load = L, duration = 5, step = 0.5 }");
        for (String response : List.of("J.ux", "B.ux")) {
            assertClose(
                    Run.of(model, "light=1e-7").column("A.history", response),
                    Run.of(model).column("A.history", response),
                    2e-6);
        }
    }

    @Test
    void baseMotionGivesRelativeAndTotalResponses() {
        Run run = Run.of(
                oscillator(
                        0,
                        "load L { base ux.acceleration = 4 }\nanalysis A: transient { load = L, duration = 3, outputs = "
                                + "[B.ux, B.ux.acceleration, B.ux.total_acceleration, B.ux.total_velocity, B.ux.total_displacement, base.ux.reaction] }"));
        assertHistory(run, "B.ux", t -> Math.cos(2 * t) - 1, 1e-12);
        assertHistory(run, "B.ux.acceleration", t -> -4 * Math.cos(2 * t), 1e-12);
        assertHistory(run, "B.ux.total_acceleration", t -> 4 - 4 * Math.cos(2 * t), 1e-12);
        assertHistory(run, "B.ux.total_velocity", t -> 4 * t - 2 * Math.sin(2 * t), 1e-12);
        assertHistory(run, "B.ux.total_displacement", t -> 2 * t * t + Math.cos(2 * t) - 1, 1e-12);
        assertHistory(run, "base.ux.reaction", t -> 4 - 4 * Math.cos(2 * t), 1e-12);
        assertClose(8, run.cell("A.estimates", "B.ux.total_acceleration", "srss"), 1e-8);
    }

    @Test
    void estimatesCombineEachOutputWithItsSigns() {
        Run run = Run.of(
                "model M: line\nmatrices q { mass = diag([1, 1]), stiffness = diag([100, 121]) }\ndamping D: modal { ratio = 5% }\n"
                        + "load L { force q = [100, 242] }\nanalysis A: transient { load = L, duration = 1, outputs = [q[1] - q[2]] }");
        double peak = 1 + Math.exp(-0.05 * Math.PI / Math.sqrt(1 - 0.0025));
        double rho = 8 * 0.0025 * 2.1 * Math.pow(1.1, 1.5) / (0.21 * 0.21 + 4 * 0.0025 * 1.1 * 2.1 * 2.1);
        assertClose(3 * peak, run.cell("A.estimates", 1, "abs"), 1e-8);
        assertClose(Math.sqrt(5) * peak, run.cell("A.estimates", 1, "srss"), 1e-8);
        assertClose(Math.sqrt(5 - 4 * rho) * peak, run.cell("A.estimates", 1, "cqc"), 1e-8);
    }

    @Test
    void aTruncatedBasisSettlesToTheStaticAnswerAndSaysWhatItCaptures() {
        Run run = Run.of(
                        Models.chain(
                                400,
                                "damping D: modal { ratio = 50% }\nload L { force F[1].ux = 200 }\n"
                                        + "analysis A: transient { load = L, modes = 3, duration = 2000, step = 1000, outputs = [F[1].ux] }"))
                .says("With the lowest 3 modes", "Raise 'modes'");
        assertTrue(run.result("A").facts().toString().contains("capture 93.4"));
        assertClose(1, run.cell("A.history", 3, "F[1].ux"), 1e-9);
    }

    @Test
    void aSeedGivesOneEarthquakeWithTheGivenPeak() {
        String model = oscillator(
                0.05,
                "let seed = 3\nsignal G: synthetic { peak = 0.4 g, seed = seed }\nload L { base ux.acceleration = G }\n"
                        + "output a = base.ux.acceleration as g\nanalysis A: transient { load = L }");
        double[] record = Run.of(model).column("A.history", "a");
        assertClose(0.4, Vectors.maxAbs(record), 1e-12);
        assertArrayEquals(record, Run.of(model).column("A.history", "a"));
        assertNotEquals(record[500], Run.of(model, "seed=4").column("A.history", "a")[500]);
    }
}
