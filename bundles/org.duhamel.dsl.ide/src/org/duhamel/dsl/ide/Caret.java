package org.duhamel.dsl.ide;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.duhamel.dsl.Scanner;
import org.duhamel.dsl.Token;

/**
 * What surrounds a caret. It goes by the tokens before the word being typed, since that word may so far look like
 * anything, even a keyword.
 */
final class Caret {
    private final ModelText text;

    /** Where the word being typed starts. */
    final int begin;

    /** The index of the token before the word. */
    final int last;

    Caret(ModelText text, int offset) {
        this.text = text;
        int start = offset;
        while (start > 0 && Scanner.continuesName(text.text().charAt(start - 1))) {
            start--;
        }
        while (start < offset && Character.isDigit(text.text().charAt(start))) {
            start++;
        }
        begin = start;
        last = text.before(begin);
    }

    /** The innermost open bracket of any shape, or -1. */
    int bracket() {
        return ScannedText.opens(text.token(last)) ? last : text.enclosing(last);
    }

    /** Whether a new statement or key can start here. */
    boolean startsItem() {
        Token token = text.token(last);
        if (bracket() >= 0 && !text.token(bracket()).is("{")) {
            return false;
        }
        boolean unfinished = token.type() == Token.Type.SIGN && !")]{},".contains(token.text());
        return !unfinished
                && (last < 0
                        || text.lineEnds(token.end(), begin) > 0
                        || token.is("{")
                        || token.is("}")
                        || token.is(",") && !"units".equals(keyword()));
    }

    /** Whether a whole value stands before the word, so that another cannot follow. */
    boolean followsValue() {
        Token token = text.token(last);
        return ScannedText.closes(token) || token.type() != Token.Type.SIGN && token.type() != Token.Type.KEYWORD;
    }

    /** Whether the word follows the name that its statement declares, or that name's indices. */
    boolean isAfterName() {
        return text.owner(last)
                .filter(clause -> last == (clause.isIndexed() ? text.partner(clause.name() + 1) : clause.name()))
                .isPresent();
    }

    /** Whether the caret is in a statement itself, and not in one within it. */
    boolean isIn(Clause clause) {
        return text.owner(last).filter(clause::equals).isPresent();
    }

    /** The word that opens the statement at the caret. */
    String keyword() {
        return text.owner(last).map(clause -> clause.keyword).orElse("");
    }

    /** Whether the statement has had its equals sign. */
    boolean isAfterEquals() {
        return text.owner(last)
                .filter(clause -> clause.assignment() >= 0 && clause.assignment() <= last)
                .isPresent();
    }

    /** The statement whose braces are the innermost brackets around the caret. */
    Optional<Clause> block() {
        return text.owner(bracket());
    }

    boolean isInLoad() {
        return block().filter(clause -> clause.outwards().anyMatch(outer -> "load".equals(outer.keyword)))
                .isPresent();
    }

    /** The keys of the innermost block, on both sides of the caret. */
    Set<String> givenKeys() {
        Set<String> keys = new HashSet<>();
        for (int i = bracket() + 1; i < text.tokens().size(); i++) {
            Token token = text.token(i);
            if (token.begin() != begin && token.declares() || token.is("}")) {
                break;
            }
            if (token.begin() != begin && text.token(i + 1).is("=")) {
                keys.add(token.text());
            }
        }
        return keys;
    }
}
