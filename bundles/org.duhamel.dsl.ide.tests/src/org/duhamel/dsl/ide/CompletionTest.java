package org.duhamel.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.duhamel.analysis.Extensions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    private static final String MODEL = """
            model M: plane
            let stiff = 2
            node A { at = [0, 0] }
            for i = 1 to 2 { node F[i] { at = [0, i] } }
            spring S A -> F[1] { k = 1 }
            signal Ground: sine { frequency = 1 }
            load Quake { force A.ux = 1 }
            """;

    private static List<String> labels(String typed) {
        String text = MODEL + typed;
        return Completion.at(text.replace("|", ""), text.indexOf('|'), Extensions.installed()).stream()
                .map(Proposal::label)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sp|; spring",
                "analysis X: tr|; transient",
                "signal X: s|; sine synthetic",
                "node B { w| }; weight",
                "node B { at = [1, 2], |, mass = 1; weight inertia fix",
                "node B { fix = [| }; all ux uy rz",
                "analysis X: transient { load = |; Quake",
                "analysis X: modal { method = |; auto jacobi",
                "spring T A -> |; A F ground",
                "output x = F[i+1].|; ux uy rz",
                "output x = S.f|; force",
                "output x = A.ux.total_a|; total_acceleration",
                "load L { ba|; base",
                "load L { base ux.|; acceleration velocity",
                "load L { force A.ux = 2 * G|; Ground geomspace",
                "node B { mass = 2 sl|; slug slinch",
                "node B { mass = 2lb|; lbm lbf",
                "let y = st|; stiff",
                "units ki|; kip kips"
            })
    void offers(String typed, String expected) {
        assertEquals(List.of(expected.split(" ")), labels(typed));
    }

    @Test
    void unitsOfTheKeysDimensionComeFirst() {
        assertEquals("kg", labels("node B { mass = 2 |").getFirst());
    }

    @Test
    void commentsAndStringsGetNothing() {
        assertEquals(List.of(), labels("// sp|"));
        assertEquals(List.of(), labels("let f = \"sp|\""));
    }

    @Test
    void everyProposalFitsAnyHalfTypedText() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            int cut = random.nextInt(MODEL.length());
            String text = MODEL.substring(0, cut) + MODEL.substring(Math.min(MODEL.length(), cut + random.nextInt(12)));
            int offset = random.nextInt(text.length() + 1);
            for (Proposal proposal : Completion.at(text, offset, Extensions.installed())) {
                assertTrue(proposal.label().regionMatches(true, 0, text, proposal.begin(), offset - proposal.begin()));
            }
        }
    }

    @Test
    void aReservedWordIsColouredByItsRole() {
        String text = "load L { }\nanalysis A: transient { load = L, step = 2 ms } // end";
        assertEquals(
                "KEYWORD load, DECLARED L, KEYWORD analysis, DECLARED A, KIND transient, KEY load, KEY step, NUMBER 2, UNIT ms, COMMENT // end",
                Highlighting.of(text).stream()
                        .map(span -> span.role() + " " + text.substring(span.begin(), span.end()))
                        .collect(Collectors.joining(", ")));
    }
}
