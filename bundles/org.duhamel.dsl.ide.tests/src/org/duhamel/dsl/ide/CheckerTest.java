package org.duhamel.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.duhamel.analysis.Extensions;
import org.duhamel.dsl.ModelReader;
import org.duhamel.model.core.Model;
import org.duhamel.model.problem.Problem;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.problem.Source;
import org.junit.jupiter.api.Test;

class CheckerTest {
    private final Checker checker = new Checker(Extensions.installed());

    @Test
    void aSessionThatIsTakenIsNotTouchedByLaterEdits() {
        Model taken = checker.take(Marked.source(Marked.MODEL))
                .expansion()
                .orElseThrow()
                .model();
        String before = Marked.dump(taken, true);
        Source edited = Marked.source(Marked.MODEL.replace("12 kip", "1234 kip"));
        Model next = checker.take(edited).expansion().orElseThrow().model();
        assertEquals(before, Marked.dump(taken, true));
        assertEquals(
                Marked.dump(ModelReader.parse(edited, new Problems()).orElseThrow(), true), Marked.dump(next, true));
    }

    @Test
    void oneCheckServesBothUntilItIsInvalidated() {
        String text = Marked.MODEL + "let x = y";
        Problem found = checker.take(Marked.source(text)).problems().getFirst();
        assertSame(found, checker.problems(Marked.source(text)).getFirst().problem());
        checker.invalidate();
        Problem again = checker.problems(Marked.source(text)).getFirst().problem();
        assertNotSame(found, again);
        assertSame(again, checker.take(Marked.source(text)).problems().getFirst());
    }
}
