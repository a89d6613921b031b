package org.duhamel.dsl.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.duhamel.dsl.Token;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.problem.Source;

/** Looks for decimal commas within brackets, where the grammar would take each for the end of an item. */
final class DecimalCommas {
    private final Source source;
    private final Problems problems;
    private final Deque<Bracket> open = new ArrayDeque<>();
    private Token last = new Token(Token.Type.SPACE, 0, 0, "");
    private Token beforeLast = last;

    /** What the commas within one pair of brackets look like. A tight one has digits on both sides. */
    private static final class Bracket {
        private final boolean indices;
        private Optional<Token> suspect = Optional.empty();
        private boolean spaced;
        private boolean innocent;
        private boolean lastWasTight;

        Bracket(boolean indices) {
            this.indices = indices;
        }
    }

    DecimalCommas(Source source, Problems problems) {
        this.source = source;
        this.problems = problems;
    }

    /** Takes the next token that matters. */
    void accept(Token token) {
        Bracket bracket = open.peekLast();
        if (bracket != null) {
            bracket.innocent |=
                    token.type() == Token.Type.NUMBER && token.text().contains(".");
            if (last.is(",")) {
                comma(bracket, token);
            }
        }
        if (token.is("(") || token.is("[")) {
            open.add(new Bracket(token.is("[") && last.type() == Token.Type.NAME && last.end() == token.begin()));
        } else if (bracket != null && (token.is(")") || token.is("]"))) {
            open.removeLast();
            if (bracket.suspect.isPresent() && bracket.spaced && !bracket.innocent) {
                problems.warn(
                        place(bracket.suspect.get()),
                        Code.SYNTAX,
                        "This comma parts two items, but the spacing suggests a decimal comma. Write decimals with a point, as in 1.5, or put a space after each comma.");
            }
        }
        beforeLast = last;
        last = token;
    }

    private void comma(Bracket bracket, Token next) {
        boolean tight = !bracket.indices
                && beforeLast.type() == Token.Type.NUMBER
                && next.type() == Token.Type.NUMBER
                && beforeLast.end() + 1 == next.begin();
        if (tight && next.text().matches("0\\d+") && !beforeLast.text().contains(".")) {
            throw place(last).error(Code.SYNTAX, SyntaxAdvice.DECIMAL_COMMA);
        }
        bracket.spaced |= last.end() < next.begin();
        bracket.innocent |= tight && bracket.lastWasTight;
        bracket.lastWasTight = tight;
        if (tight && !"0".equals(next.text()) && bracket.suspect.isEmpty()) {
            bracket.suspect = Optional.of(last);
        }
    }

    private Place place(Token token) {
        return new Place(source, token.begin(), token.end());
    }
}
