package org.duhamel.solver.history;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.duhamel.analysis.result.Motion;
import org.duhamel.numerics.Progress;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SteppingTest {
    private static final String OSCILLATOR =
            "model M: line\nnode B { mass = 1 }\nspring S ground -> B { k = 100 }\nload Q { force B.ux = 1 }\n";

    @Nested
    class AverageAcceleration extends SteppingSuite {
        AverageAcceleration() {
            super("newmark", 2, false);
        }
    }

    @Nested
    class LinearAcceleration extends SteppingSuite {
        LinearAcceleration() {
            super("newmark, beta = 1/6", 2, true);
        }
    }

    @Nested
    class DampedNewmark extends SteppingSuite {
        DampedNewmark() {
            super("newmark, beta = 0.3025, gamma = 0.6", 1, false);
        }
    }

    @Nested
    class Hht extends SteppingSuite {
        Hht() {
            super("hht, alpha = -0.2", 2, false);
        }
    }

    @Nested
    class CentralDifference extends SteppingSuite {
        CentralDifference() {
            super("central_difference", 2, true);
        }
    }

    @Nested
    class Kutta extends SteppingSuite {
        Kutta() {
            super("runge_kutta", 4, true);
        }
    }

    /** The limits are 2/ω, √12/ω and √8/ω. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"central_difference; 0.2", "newmark, beta = 1/6; 0.3464", "runge_kutta; 0.2828"})
    void anUnstableStepIsRefusedWithItsLimit(String method, double limit) {
        String model =
                OSCILLATOR + "analysis T: transient { load = Q, duration = 100, method = " + method + ", step = ";
        Run.refused(model + 1.01 * limit + " }", "unstable", "limit is " + limit + " s");
        assertTrue(Run.of(model + 0.99 * limit + " }").cell("T.peaks", 1, "peak") < 0.021);
    }

    @Test
    void aCoarseStepIsWarnedOf() {
        String quake = OSCILLATOR
                + "damping D: modal { ratio = 5% }\nsignal G: synthetic\nload E { base ux.acceleration = G }\nanalysis T: transient { load = E, method = newmark, step = ";
        Run.of(quake + "0.05 }").says("too coarse for 'G'", "too coarse for the modes that matter");
        Run.of(quake + "0.005 }").quietly();
        Run.of(OSCILLATOR + "analysis T: transient { load = Q, method = newmark, duration = 0.1, step = 0.001 }")
                .says("could still raise a peak");
    }

    @Test
    void anExplicitMethodDividesARecordsStep() {
        String model = OSCILLATOR.replace("100", "1e6")
                + "damping D: modal { ratio = 5% }\nsignal G: synthetic { duration = 3 }\nload E { base ux.acceleration = G }\n";
        Run run = Run.of(
                model
                        + "analysis T: transient { load = E, method = central_difference }\nanalysis X: transient { load = E }");
        assertClose(run.cell("X.peaks", 1, "peak"), run.cell("T.peaks", 1, "peak"), 0.01);
    }

    @Test
    void keysMustSuitTheMethod() {
        Run.refused(
                OSCILLATOR + "analysis T: transient { load = Q, duration = 1, method = hht, alpha = 0.9 }",
                "between -1/3 and 0");
        Run.refused(
                OSCILLATOR + "analysis T: transient { load = Q, duration = 1, method = exact, beta = 0.2 }",
                "belongs to 'method = newmark'");
        for (String method : List.of("exact", "newmark")) {
            Run.refused(
                    OSCILLATOR
                            + "damping H: hysteretic { loss_factor = 0.1 }\nanalysis T: transient { load = Q, duration = 1, method = "
                            + method + " }",
                    "Hysteretic",
                    "5%");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "newmark"})
    void theFramesOfAnAnimationHoldTheHistory(String method) {
        Run run = Run.of(
                "model M: line\nnode A { fix = all }\nnode B { mass = 1 }\nspring S A -> B { k = 100 }\nsignal R: table { time = [0, 1], value = [0, 1], hold = true }\n"
                        + "load Q { support A.ux = R }\nanalysis T: transient { load = Q, duration = 1, step = 0.01, method = "
                        + method + " }");
        Motion.Frames frames =
                ((Motion.History) run.result("T").motions().getFirst()).frames().apply(Progress.NONE);
        assertClose(
                run.column("T.history", "B.ux"),
                frames.displacements().stream().mapToDouble(all -> all[1]).toArray(),
                1e-10);
        assertClose(
                frames.times(),
                frames.displacements().stream().mapToDouble(all -> all[0]).toArray(),
                1e-12);
    }
}
