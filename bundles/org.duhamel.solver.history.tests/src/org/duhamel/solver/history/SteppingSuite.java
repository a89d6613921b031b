package org.duhamel.solver.history;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Reference;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every stepping method must do. The exact method, which has tests of its own, is the reference. */
abstract class SteppingSuite {
    private static final String FRAME = """
        model M: plane
        material U { E = 1000 }
        section P { A = 1, I = 0.1 }
        node A { at = [0, 0], fix = all }
        node B { at = [0, 2], mass = 2 }
        node C { at = [0, 4], mass = 1 }
        beam L A -> B { material = U, section = P }
        beam H B -> C { material = U, section = P }
        signal S: sine { frequency = 0.7 }
        """;

    private final String method;
    private final int order;
    private final boolean conditional;

    SteppingSuite(String method, int order, boolean conditional) {
        this.method = method;
        this.order = order;
        this.conditional = conditional;
    }

    private Run both(String model, double step) {
        String keys = "load = Q, duration = 2, step = " + step;
        return Run.of(model + "\nanalysis E: transient { " + keys + " }\nanalysis T: transient { " + keys
                + ", method = " + method + " }");
    }

    private static double error(Run run, String output) {
        double[] exact = run.column("E.history", output);
        double[] stepped = run.column("T.history", output);
        return Vectors.maxAbs(Vectors.of(exact.length, row -> exact[row] - stepped[row])) / Vectors.maxAbs(exact);
    }

    private void agrees(String model, String... outputs) {
        Run run = both(model, order == 1 ? 1e-5 : 2.5e-4);
        for (String output : outputs) {
            assertEquals(0, error(run, output), 1e-3, output);
        }
    }

    private static String random(int seed) {
        return Reference.random(new Random(seed), 4, _ -> new double[4]).model()
                + "signal S: sine { frequency = 0.9, phase = 1 }\nload Q { force q = [1, -2, 0.5, 1] * S, initial q[2] = 0.01, initial q[3].velocity = 0.1 }\noutput y = q[1]";
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void convergesAtItsOrderAndKnowsItsError(int seed) {
        double step = order == 1 ? 1e-3 : 5e-3;
        Run coarse = both(random(seed), step);
        double error = error(coarse, "y");
        assertEquals(order, Math.log(error / error(both(random(seed), step / 2), "y")) / Math.log(2), 0.1);
        assertClose(error, coarse.cell("T.accuracy", "y", "history_error"), 0.1);
    }

    @Test
    void startsFromTheAccelerationOfEquilibrium() {
        Run run = both(
                "model M: line\nnode B { mass = 2 }\nspring S ground -> B { k = 8 }\ndashpot D ground -> B { c = 1 }\n"
                        + "load Q { force B.ux = 5, initial B.ux = 0.25, initial B.ux.velocity = 2 }\noutput a = B.ux.acceleration",
                0.01);
        assertEquals((5 - 8 * 0.25 - 2) / 2, run.cell("T.history", 1, "a"), 1e-14);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "damping D: modal { ratio = [2%, 10%] }", "damping D: rayleigh { alpha = 0.2, beta = 0.002 }"
            })
    void masslessRotationsFollow(String damping) {
        agrees(
                FRAME + damping
                        + "\nload Q { force C.ux = 3 + S, initial B.ux = 0.01 }\noutput turn = C.rz\noutput rate = C.rz.velocity\noutput moment = L.moment(0)",
                "turn",
                "rate",
                "moment");
    }

    @Test
    void aMomentOnAMasslessRotationActsAtOnce() {
        agrees(
                FRAME + "load Q { force C.rz = 3 + S }\noutput turn = C.rz\noutput rate = C.rz.velocity",
                "turn",
                "rate");
    }

    @Test
    void aPointMassOnARigidArmHasASingularMassMatrix() {
        agrees(
                FRAME.replace("[0, 4], mass = 1", "[0, 4]")
                        + "node T { at = [1, 5], mass = 1 }\nlink R C -> T\nload Q { force T.ux = 1, force C.rz = S }\noutput y = T.uy\noutput turn = C.rz",
                "y",
                "turn");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "base ux = Road",
                "base ux.velocity = 1",
                "support A.ux = Road",
                "support A.ux.velocity = 1",
                "support A.ux = 0.1",
                "support A.ux.acceleration = Road"
            })
    void aJumpInTheSupportsMotionIsNotSteppedOver(String load) {
        agrees(
                "model M: line\nnode A { fix = all }\nnode B { mass = 3 }\nspring S A -> B { k = 40 }\ndashpot D A -> B { c = 1.5 }\ndamping I: modal { ratio = 3% }\n"
                        + "signal Road: table { time = [0, 0.2003, 0.5001, 0.6002], value = [0, 0.3, -0.1, 0] }\nload Q { "
                        + load + " }\noutput u = B.ux\noutput total = B.ux.total_displacement\noutput f = S.force",
                "u",
                "total",
                "f");
    }

    @Test
    void aMasslessNodeBehindADashpotCreepsOrIsRefused() {
        String model =
                "model M: line\nnode N\nnode B { mass = 1 }\nspring K ground -> B { k = 10 }\nspring S N -> B { k = 30 }\ndashpot D ground -> N { c = 4 }\n"
                        + "load Q { initial B.ux = 1, force N.ux = 2 }\noutput n = N.ux\noutput f = D.force";
        if (conditional) {
            Run.refused(
                    model + "\nanalysis T: transient { load = Q, duration = 1, method = " + method + " }",
                    "without mass");
        } else {
            agrees(model, "n", "f");
        }
    }

    @Test
    void theEnergyBalances() {
        Run run = both(random(4), order == 1 ? 1e-4 : 1e-3);
        double input = Vectors.maxAbs(run.column("T.energy", "input"));
        assertEquals(0, Vectors.maxAbs(run.column("T.energy", "imbalance")), 2e-3 * input);
        assertTrue(Vectors.maxAbs(run.column("T.energy", "damping")) > 0.1 * input);
    }

    /** A long chain is judged in a reduced basis. */
    @Test
    void aLargeModelKnowsItsError() {
        Run run = both(
                "model M: line\nnode N[0] { fix = all }\nfor i = 1 to 250 { node N[i] { mass = 1 }\nspring S[i] N[i-1] -> N[i] { k = 4e5 } }\n"
                        + "damping D: rayleigh { alpha = 0.1, beta = 1e-4 }\nsignal S: sine { frequency = 2 }\nload Q { base ux.acceleration = S }\noutput top = N[250].ux",
                1e-3);
        assertClose(error(run, "top"), run.cell("T.accuracy", "top", "history_error"), 0.5);
    }
}
