package org.duhamel.model;

import static org.duhamel.testing.Run.assertClose;
import static org.duhamel.testing.Run.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    private static final String BODY = "node B { mass = 1 }\nspring S ground -> B { k = 1 }\n";

    /** A force on a unit spring shows the value of a pure number. */
    private static double value(String lets, String expression, String... settings) {
        return Run.of(
                        "model M: line\n" + BODY + lets + "\nload L { force B.ux = " + expression
                                + " }\nanalysis A: static { load = L }",
                        settings)
                .cell("A.values", "B.ux", "value");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 + 2 * 3; 7",
                "-2^2; -4",
                "2^3^2; 512",
                "2^-1; 0.5",
                "8/4/2; 1",
                "10 - 3 - 2; 5",
                "5%; 0.05",
                "1 ft / 1 in; 12",
                "1 kip / 1 N; 4448.2216152605",
                "1 slug * 1 ft/s^2 / 1 lbf; 1",
                "1 ksi / 1 MPa; 6.894757293168",
                "1 g / 1 gal; 980.665",
                "2 t / 1 kg; 2000",
                "2*t; 6",
                "60 rpm * 1 s; 1",
                "sin(30 deg); 0.5",
                "cos(2*pi * 5 Hz * 100 ms); -1",
                "6 m/2 m; 3",
                "4 m*sqrt(4) / 1 m; 8",
                "3 m/s² / 1 mm/s^2; 3000",
                "1 µm / 1 nm; 1000",
                "−3 + 1; -2",
                "1 kN/(m*s) / 1 N/m/s; 1000",
                "max(1 m, 50 in) / 1 m; 1.27",
                "min([3, 2, 5]); 2",
                "abs(-2) + ln(exp(3)); 5",
                "[4, 5, 6][2]; 5",
                "(2 * [[1, 2], [3, 4]])[2, 1]; 6",
                "([[1, 2], [3, 4]] * transpose([[1, 2], [3, 4]]))[1][2]; 11",
                "inverse([[2, 1], [1, 1]])[2, 2]; 2",
                "(diag([2, 3]) * [1, 2])[2]; 6",
                "linspace(0, 1 m, 5)[2] / 1 m; 0.25",
                "geomspace(1, 100, 3)[2]; 10",
                "mass + k + m; 6",
                "later; 12"
            })
    void evaluates(String expression, double expected) {
        assertClose(
                expected, value("let later = 4 * t let t = 3, let mass = 1\nlet k = 2\nlet m = 3", expression), 1e-12);
    }

    @Test
    void loopsNestAndHoldParameters() {
        assertEquals(
                14,
                value(
                        "let sum[0] = 0\nfor i = 1 to 3 { let square = i^2\n let sum[i] = sum[i-1] + square }",
                        "sum[3]"));
        assertEquals(
                6,
                Run.of("model M: line\nfor i = 1 to 3 { for j = i to 3 { node N[i, j] { mass = 1 }\n"
                                + "spring S[i, j] ground -> N[i, j] { k = 1 } } }\nanalysis A: modal")
                        .table("A.modes")
                        .rows());
    }

    @Test
    void gravityGivesWeightAndTheUnitGTheirMeaning() {
        Run run = Run.of(
                "model M: line\nunits kip, in\ngravity 400\nnode B { weight = 100 }\nspring S ground -> B { k = 1 }\n"
                        + "load L { force B.ux = 1 lbm * 1 g }\nanalysis A: modal\nanalysis F: static { load = L }");
        assertClose(2, run.cell("A.modes", 1, "omega"), 1e-14);
        assertClose(400 * 0.0254 / 9.80665 / 1000, run.cell("F.values", "B.ux", "value"), 1e-14);
    }

    @Test
    void responsesAreLabelledAsTyped() {
        Run run = Run.of(
                "model M: line\nlet n = 2\nnode N[2, 3] { mass = 1 }\nspring S ground -> N[2, 3] { k = 1 }\nload L { force N[2,3].ux = 1 }\n"
                        + "analysis A: static { load = L, outputs = [N[n, n + 1].ux, 2 * S.force - base.ux.reaction] }");
        assertEquals(1, run.cell("A.values", "N[2,3].ux", "value"));
        assertEquals(3, run.cell("A.values", "2*S.force-base.ux.reaction", "value"));
    }

    @Test
    void settingsOverrideParameters() {
        assertEquals(2500, value("let p = 1 N\nlet q = p", "q", "p=2.5 kN"));
        assertClose(2 * Math.PI, value("let w = 3 rad/s", "w * 1 s", "w=1 Hz"), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "5; 5; ",
                "300 rpm; 5; ",
                "10*pi * 1 rad/s; 5; ",
                "1 cycle / 200 ms; 5; ",
                "sqrt(k/m) * 1 rad; 1.591549430919; ",
                "2*pi * 5 Hz; 31.415926535898; 2*pi",
                "sqrt(bare); 5; 1 rad"
            })
    void readsFrequencies(String typed, double hertz, String warning) {
        Run run = Run.of(
                "model M: line\nlet k = 100 N/m\nlet m = 1 kg\nlet bare = 25\nnode J\nspring T ground -> J { k = 1 }\n"
                        + BODY
                        + "signal W: sine { frequency = " + typed + " }\nload L { force J.ux = W }\n"
                        + "analysis A: transient { load = L, duration = 5 ms, step = 5 ms, outputs = [J.ux] }");
        assertClose(Math.sin(2 * Math.PI * hertz * 0.005), run.cell("A.history", 2, "J.ux"), 1e-11);
        assertEquals(warning != null, run.messages().contains("[frequency]"), run.messages());
        run.says(warning == null ? "" : warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "node T { mass = 100 kip }| :4:17: error: 'mass' needs a mass, but 100 kip is a force. Did you mean 'weight'? [dimension]",
                "node T { mass = 5 lb }| 'lbm' or 'lbf'",
                "node T { mass = 5 mg }| milligrams",
                "node T { mass = -2 kg }| negative",
                "node T { inertia = 2 }| no rotations",
                "node T { mas = 2 }| Did you mean 'mass'?",
                "node T { mass = 1, mass = 2 }| twice",
                "node T { mass = 1, weight = 2 }| cannot both",
                "node T { mass = 1,5 }| decimal comma",
                "node T { mass = 5 KG }| Letter case",
                "node T { mass = 1 fix = all }| Put a comma",
                "Node T| Letter case",
                "nod T| Did you mean 'node'?",
                "node T { mass = 1| never closed",
                "node B| already declared on line 2",
                "for i = 1 to 2 { node T }| more than once",
                "node load| reserved",
                "k = 3| let k",
                "spring T ground -> C { k = 1 }| Nothing is called 'C'",
                "spring T B -> B { k = 1 }| are the same",
                "spring T ground -> B| needs the key 'k'",
                "spring T ground B { k = 1 }| A -> B",
                "spring T ground -> B { k = 1 kN }| N/m",
                "spring T ground -> S { k = 1 }| is not a node",
                "let a = b let b = a| in terms of itself",
                "let a = 1/0| infinite",
                "let a = sqrt(-1)| undefined",
                "let a = 1 m + 1 s| adds a time to a length",
                "let a = [1, 2][3]| no item 3",
                "let a = 2 pi| 2 * pi",
                "let a = \"x| closing quote",
                "let a = 1 # b| //",
                "let a = inverse([[1, 2], [2, 4]])| singular",
                "signal W: sine { frequency = sqrt(4 N/m / 1 kg) }| cycles or radians",
                "signal W: formula { value = sin(5 rad/s*t) }| 5 rad/s * t",
                "signal W: table { time = [0, 2, 1], value = [0, 1, 0] }| goes back",
                "signal W: record { file = \"none.csv\" }| no such file",
                "force B.ux = 1| belongs in a load",
                "load L { force B.uy = 1 }| no direction 'uy'",
                "load L { base ux.acceleration = 1 m }| needs an acceleration",
                "output x = B.ux + S.force| adds a force to a length",
                "output x = B.ux as kN| Use a unit such as m",
                "output x = B.ux * B.ux| scaled and summed",
                "output x = B.ux.reaction| not a support",
                "analysis A: modl| Did you mean 'modal'?",
                "analysis A: modal { method = fast }| auto or jacobi",
                "analysis A: modal { count = 1.5 }| whole number",
                "load L { force B.ux = 1 } analysis A: transient { load = L }| needs a 'duration'",
                "matrices q { mass = [[1, 2], [2, 1]] }| negative",
                "matrices q { stiffness = [[2, -1], [1, 1]] }| symmetric",
                "matrices q { mass = diag([1, 1]), stiffness = [[1]] }| 2 by 2",
                "matrices q { mass = [[1]], stiffness = [[-1]] } analysis A: modal| unstable",
                "for i = 1 to 100000 { for j = 1 to 100000 { node N[i, j] } }| 5,000,000",
                "let a = linspace(0, 1, 1e9)| [limit]",
                "load L { force B.ux = 1 } analysis A: transient { load = L, duration = 1000, step = 1e-9 }| [limit]"
            })
    void refuses(String line, String message) {
        refused("model M: line\n" + BODY + line, ":4:", message);
    }

    @Test
    void nestingIsLimitedButLengthIsNot() {
        refused("model M: line\nlet a = " + "(".repeat(100_000) + "1", "200 levels");
        refused("model M: line\nlet a = " + "-".repeat(100_000) + "1", "200 levels");
        refused("model M: line\nlet a = " + "2^".repeat(100_000) + "1", "200 levels");
        assertEquals(1, value("", "(".repeat(190) + "1" + ")".repeat(190)));
        assertEquals(5001, value("", "1 + ".repeat(5000) + "1"));
    }

    @Test
    void anEmptyFileIsToldHowToStart() {
        refused("", "model Frame: line");
    }

    @Test
    void theGrammarTakesReservedWordsAsKeysAndValues() {
        assertClose(5, Run.of("""
                model M: plane
                node A { at = [0, 0], fix = all } node B { at = [3, 4], mass = 1, fix = [uy] }
                spring S A -> B { k = 1, dof = axial }
                load P { force B.ux = 3, force B.uy = 0 }
                analysis X: static { load = P, outputs = [
                  S.force,
                  base.ux.reaction] }
                """).cell("X.values", 1, "value"), 1e-14);
    }
}
