package org.duhamel.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.duhamel.model.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest {
    private static String renamed(String text, String name) throws Navigation.Refusal {
        Marked marked = Marked.of(text);
        return Edit.apply(marked.text().text(), Navigation.rename(marked.text(), marked.offset(), name));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "let |k = 1 kN/m, spring S A -> B { k = 2*k } /* k */; let z = 1 kN/m, spring S A -> B { k = 2*z } /* k */",
                "let |m = 2 kg, let L = 3 m, node A { mass = m }; let z = 2 kg, let L = 3 m, node A { mass = z }",
                "let |mass = 1, analysis A: modal { normalize = mass, count = mass }; let z = 1, analysis A: modal { normalize = mass, count = z }",
                "let |t = 1, signal F: formula { value = t, duration = t }; let z = 1, signal F: formula { value = t, duration = z }",
                "let i = 2, for i = 1 to i { node N[|i] } for i = 1 to 2 { node Q[i] }; let i = 2, for z = 1 to i { node N[z] } for i = 1 to 2 { node Q[i] }",
                "for j = 1 to 2 { node N[j] { mass = |w } let w = j } let w = 1; for j = 1 to 2 { node N[j] { mass = z } let z = j } let w = 1",
                "signal |Q: sine, load Q { base ux = Q } analysis R: transient { load = Q }; signal z: sine, load Q { base ux = z } analysis R: transient { load = Q }",
                "material |S, section S, truss S A -> B { material = S, section = S }; material z, section S, truss S A -> B { material = z, section = S }",
                "node N[0], for i = 1 to 2 { node N[i], spring S[i] |N[i-1] -> N[i] }; node z[0], for i = 1 to 2 { node z[i], spring S[i] z[i-1] -> z[i] }",
                "output |top = A.ux, analysis R: transient, check R.peaks[top].peak < R.history[1].top; output z = A.ux, analysis R: transient, check R.peaks[z].peak < R.history[1].z",
                "let |frequency = 1, analysis A: modal, check A.modes[1].frequency > frequency; let z = 1, analysis A: modal, check A.modes[1].frequency > z",
                "analysis A: modal, node A, output o = A.ux, check |A.modes[1].period < 1; analysis z: modal, node A, output o = A.ux, check z.modes[1].period < 1"
            })
    void renamesOneThingAndNothingThatIsSpeltAlike(String before, String after) throws Navigation.Refusal {
        assertEquals(after, renamed(before, "z"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "let |a = 1, let b = 2; b; already in use",
                "let |a = 1, node B; B; already in use",
                "let |a = 1, let b = 2*pi; pi; already in use",
                "let |a = 1, for i = 1 to 2 { node N[i] { mass = a } }; i; would mean something else",
                "let |a = 1, analysis A: modal { count = a }; all; would mean something else",
                "let |a = 1; load; reserved",
                "let |a = 1; 2x; starts with a letter",
                "signal |Q: sine, load Q, let x = Q; z; more than one",
                "node A { |mass = 1 }; z; Only a name"
            })
    void refusesARenameThatWouldChangeTheModel(String text, String name, String cause) {
        String message = assertThrows(Navigation.Refusal.class, () -> renamed(text, name))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void everyNameOfEveryExampleCanBeRenamedWithNoNewProblem() throws IOException, Navigation.Refusal {
        for (String example : Marked.examples()) {
            ModelText text = Marked.text(example);
            for (int clause = 1; clause < text.clauses().size(); clause++) {
                int name = text.clauses().get(clause).name();
                if (name >= 0) {
                    text = Marked.text(Edit.apply(
                            text.text(),
                            Navigation.rename(text, text.token(name).begin(), "renamed" + clause)));
                }
            }
            assertEquals(
                    Marked.problems(example).stream().map(Problem::code).toList(),
                    Marked.problems(text.text()).stream().map(Problem::code).toList(),
                    text.text());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "node N[0], for i = 1 to 2 { node ^N[i] } output o = N|[2].ux",
                "for i = 1 to 2 { node N[i] } node ^N[0], output o = |N[0].ux",
                "analysis ^A: modal, check A.mo|des[1].period < 1",
                "spring S A -> |B { k = ( node ^B {"
            })
    void findsTheDefinition(String text) {
        Marked marked = Marked.of(text.replace("^", "").replace("( node", "(\nnode"));
        assertEquals(
                text.replace("|", "").indexOf('^'),
                Navigation.definition(marked.text(), marked.offset())
                        .orElseThrow()
                        .begin());
    }

    @Test
    void outlinesAndFolds() {
        ModelText text = Marked.text("// One\n// Two\n" + Marked.MODEL);
        assertEquals(
                List.of(
                        "M|model: plane",
                        "units kip, in|",
                        "stiff|= 12 kip/ft",
                        "A|node",
                        "for i = 1 to 2|",
                        "F[i]|node",
                        "S|spring A -> F[1]",
                        "Ground|signal: sine",
                        "Quake|load",
                        "force F[1].uy|= 1",
                        "top|= F[1].uy",
                        "Modes|analysis: modal"),
                Outline.tree(text).stream()
                        .flatMap(Outline.Item::flat)
                        .map(item -> item.label() + "|" + item.detail())
                        .toList());
        assertEquals(
                List.of("// One\n// Two\n", "for i = 1 to 2 {\n  node F[i] { at = [0, i], weight = 386 kip }\n"),
                Outline.folds(text).stream()
                        .map(fold -> text.text().substring(fold.begin(), fold.end()))
                        .toList());
    }
}
