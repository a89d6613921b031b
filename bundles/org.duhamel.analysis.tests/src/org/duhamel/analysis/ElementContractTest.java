package org.duhamel.analysis;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.duhamel.dsl.ModelReader;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Tracer;
import org.duhamel.model.problem.Source;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;

/** What a plugin's element kind can do, tried with kinds that the product does not have. */
class ElementContractTest {
    private static final String SHEET = """
        model M: plane
        material Steel { E = 2e11, nu = 0.3, density = 8000 }
        node A { at = [0, 0], fix = [ux, uy] }
        node B { at = [2, 0] }
        node C { at = [2, 1] }
        node D { at = [0, 1], fix = ux }
        sheet S { nodes = [A, B, C, D], material = Steel }
        """;

    private static String chain(String keys, String rest) {
        return "model M: line\nnode A { fix = all }\nnode B { mass = 1 }\nchain C { nodes = [A, B], " + keys
                + " }\nload P { force B.ux = 10 }\n" + rest;
    }

    /** A pull of 10 kN on a section of 1 m by 10 mm. */
    @Test
    void aSheetPassesThePatchTestAndGivesItsStressAtAPoint() {
        Run run = Run.of(SHEET + """
            load Pull { force B.ux = 5 kN, force C.ux = 5 kN }
            load Weight { self_weight }
            analysis X: static { load = Pull, outputs = [S.stress_xx(1500 mm, 0.4), C.ux, C.uy] }
            analysis W: static { load = Weight, outputs = [base.uy.reaction] }
            """).quietly();
        assertClose(1e6, run.cell("X.values", 1, "value"), 1e-10);
        assertClose(1e6 / 2e11 * 2, run.cell("X.values", 2, "value"), 1e-10);
        assertClose(-0.3 * 1e6 / 2e11, run.cell("X.values", 3, "value"), 1e-10);
        assertClose(8000 * 0.02 * 9.80665, run.cell("W.values", 1, "value"), 1e-12);
    }

    @Test
    void itsFacesAreDrawnAndMoveWithItsGeneratedNode() {
        Session session = ModelReader.open(new Source("m", Path.of(""), SHEET), List.of(), Extensions.installed());
        MechanicalSystem system = session.system().orElseThrow();
        Tracer tracer = system.kinematics().tracer();
        Drawing drawing = tracer.drawing();
        Drawing.Faces faces = drawing.all(Drawing.Faces.class).getFirst();
        int centre = faces.points()[2];
        assertEquals(4, faces.count());
        assertArrayEquals(new double[] {1, 0.5, 0}, Arrays.copyOfRange(drawing.points(), 3 * centre, 3 * centre + 3));
        double[] coordinates =
                Vectors.of(system.size(), i -> system.coordinate(i).label().equals("S.centre.uy") ? 7 : 0);
        assertEquals(7, tracer.moved(system.displacements(coordinates))[3 * centre + 1]);
    }

    @Test
    void badInputIsRefusedAtItsPlace() {
        Run.refused(SHEET + "output o = S.stress_xx(1 kN, 0)", ":8:12:", "needs a point");
        Run.refused(SHEET + "output o = S.stress_yy(1, 0)", "no response 'stress_yy'", "stress_xx");
        Run.refused(SHEET + "load L { strain S = 1e-3 }", "cannot act on S");
        Run.refused(SHEET + "sheet T A -> B { nodes = [A, B, C], material = Steel }", "'sheet' takes no arrow");
        Run.refused(SHEET + "inerter T { b = 1 }", "'inerter' joins two ends");
        Run.refused(SHEET + "sheet T { nodes = [A, B, A], material = Steel }", "names A twice");
        Run.refused(SHEET + "sheet T { nodes = [A, B, Steel], material = Steel }", "is not a node");
        Run.refused(SHEET + "sheat T { nodes = [A, B, C] }", "Did you mean 'sheet'?", "[kind]");
    }

    @Test
    void aBlockOfAMillionElementsIsSolved() {
        Run run = Run.of(chain("count = 1000000, k = 1e6", "analysis X: static { load = P, outputs = [B.ux] }"));
        assertClose(10, run.cell("X.values", 1, "value"), 1e-7);
    }

    /** Each of the three springs carries 10 = d + d³, so d is 2. */
    @Test
    void anAnalysisCanFollowCoupledInternalForces() {
        assertArrayEquals(
                new double[] {6, 0},
                Run.of(chain("count = 3, k = 1, cubic = 1", "analysis X: newton { load = P }"))
                        .quietly()
                        .column("X.path", "x"),
                1e-10);
    }

    /** It reaches 0.06 at yield, and 4/10 more. Unloading takes back 10/100. */
    @Test
    void internalForcesKeepTheirCommittedState() {
        Run run = Run.of("""
            model M: line
            node B { mass = 1 }
            law Steel: bilinear { yield = 6, hardening = 0.1 }
            spring S ground -> B { k = 100, law = Steel }
            load P { force B.ux = 10 }
            analysis X: newton { load = P }
            """);
        assertArrayEquals(new double[] {0.46, 0.36}, run.quietly().column("X.path", "x"), 1e-12);
    }

    @Test
    void whatCannotFollowThemSaysSoByName() {
        String keys = "k = 1, cubic = 1";
        Run.refused(
                chain(keys, "analysis X: transient { load = P, duration = 1 s }"),
                "'X' can follow nonlinear springs and dashpots, but not C");
        Run.refused(chain(keys, "analysis X: modal { preload = P }"), "A preload can follow", "not C");
        Run.refused(chain("k = 1", "analysis X: newton { load = P, preload = P }"), "neither a preload");
        Run.of(chain(keys, "analysis X: modal")).says("is a linear analysis, so it takes C as at rest");
    }

    @Test
    void aFaultInAKindNamesItsPluginAtThePart() {
        for (String fault : List.of("throwing", "asymmetric")) {
            String messages = Run.attempt(Path.of(""), chain("k = 1, fault = " + fault, ""))
                    .messages();
            assertTrue(
                    messages.contains(":4:7: error: The element kind 'chain' of the plugin")
                            && messages.endsWith("[plugin]"),
                    messages);
        }
    }

    @Test
    void aSystemOutlivesTheEvaluationOfItsText() {
        Session session =
                ModelReader.open(new Source("m", Path.of(""), SHEET + """
            law Steel: bilinear { yield = 6 }
            spring K B -> D { k = 100, law = Steel }
            damping R: rayleigh { ratio = 5%, modes = [1, 3] }
            signal Wave: formula { value = sin(t * 1 rad/s) }
            load L { force C.ux = 2 * Wave }
            """), List.of(), Extensions.installed());
        MechanicalSystem system = session.system().orElseThrow();
        WeakReference<Object> evaluator =
                new WeakReference<>(session.expansion().orElseThrow().evaluator());
        session = null;
        System.gc();
        assertTrue(evaluator.refersTo(null));
        assertEquals(
                0.1,
                system.damping(Progress.NONE)
                                .coefficient(
                                        0, system.lowestModes(1, Progress.NONE).omega(0))
                        / system.lowestModes(1, Progress.NONE).omega(0),
                1e-12);
    }
}
