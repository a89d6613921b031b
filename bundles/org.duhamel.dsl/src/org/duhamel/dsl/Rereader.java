package org.duhamel.dsl;

import java.util.List;
import java.util.Optional;
import org.duhamel.dsl.internal.Parsing;
import org.duhamel.model.core.Model;
import org.duhamel.model.core.Statement;
import org.duhamel.model.expression.Located;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.problem.Source;

/**
 * Parses one text after another, as an editor gives them. Only the statements around a change are parsed again. The
 * others are kept and moved, so each call spoils the model that the call before gave. For one thread at a time.
 */
public final class Rereader {
    private static final String HEADER = "model M: line\n";

    private String parsedText = "";
    private Optional<Model> parsed = Optional.empty();

    /** The same as {@link ModelReader#parse}. */
    public Optional<Model> parse(Source source, Problems problems) {
        if (!ModelReader.passesScreening(source, problems)) {
            return Optional.empty();
        }
        Optional<Model> model =
                parsed.filter(known -> update(known, source.text())).or(() -> Parsing.model(source, problems));
        if (model.isPresent()) {
            parsed = model;
            parsedText = source.text();
        }
        return model;
    }

    /**
     * Parses from the last statement before the change to the first one after it. Where those two come out as they
     * were, the change cannot have reached any further.
     *
     * @return false if the whole text must be parsed; the model is then as it was
     */
    private boolean update(Model model, String text) {
        int shorter = Math.min(text.length(), parsedText.length());
        int same = 0;
        while (same < shorter && text.charAt(same) == parsedText.charAt(same)) {
            same++;
        }
        int shift = text.length() - parsedText.length();
        if (same == shorter && shift == 0) {
            return true;
        }
        int sameFrom = parsedText.length();
        while (sameFrom > same
                && sameFrom + shift > same
                && parsedText.charAt(sameFrom - 1) == text.charAt(sameFrom - 1 + shift)) {
            sameFrom--;
        }

        List<Statement> statements = model.getStatements();
        int first = -1;
        while (first + 1 < statements.size() && statements.get(first + 1).getEnd() < same) {
            first++;
        }
        int last = first + 1;
        while (last < statements.size() && statements.get(last).getBegin() <= sameFrom) {
            last++;
        }
        if (first < 0) {
            return false;
        }
        int begin = statements.get(first).getBegin();
        boolean toEnd = last + 1 >= statements.size();
        int end = toEnd ? text.length() : statements.get(last + 1).getBegin() + shift;
        Optional<Model> attempt = Parsing.attempt(HEADER + text.substring(begin, end));
        if (attempt.isEmpty() || attempt.get().getStatements().isEmpty()) {
            return false;
        }
        Model part = attempt.get();
        move(part, begin - HEADER.length());
        if (!toEnd && !isAt(part.getStatements().getLast(), statements.get(last), shift)) {
            return false;
        }

        List<Statement> after = toEnd ? List.of() : statements.subList(last + 1, statements.size());
        after.forEach(statement -> move(statement, shift));
        for (int i = toEnd ? statements.size() - 1 : last; i >= first; i--) {
            statements.remove(i);
        }
        statements.addAll(first, List.copyOf(part.getStatements()));
        model.setEnd(toEnd ? part.getEnd() : model.getEnd() + shift);
        return true;
    }

    private static boolean isAt(Located fresh, Located old, int shift) {
        return fresh.getBegin() == old.getBegin() + shift && fresh.getEnd() == old.getEnd() + shift;
    }

    private static void move(Located element, int shift) {
        if (shift != 0) {
            element.setBegin(element.getBegin() + shift);
            element.setEnd(element.getEnd() + shift);
            element.eContents().forEach(child -> move((Located) child, shift));
        }
    }
}
