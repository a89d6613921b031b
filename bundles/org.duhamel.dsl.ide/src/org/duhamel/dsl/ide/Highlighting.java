package org.duhamel.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.duhamel.dsl.Scanner;
import org.duhamel.dsl.Token;

/** Gives each token its role in the text. */
public final class Highlighting {
    private Highlighting() {}

    /** The roles that have a colour of their own. */
    public enum Role {
        KEYWORD,
        DECLARED,
        KIND,
        KEY,
        NUMBER,
        UNIT,
        STRING,
        COMMENT
    }

    /** A stretch of the text with a role. */
    public record Span(int begin, int end, Role role) {}

    /** In the order of the text. */
    public static List<Span> of(String text) {
        List<Span> spans = new ArrayList<>();
        Token before = new Token(Token.Type.SPACE, 0, 0, "");
        Token last = before;
        for (Token token : Scanner.tokens(text)) {
            if (token.is("=")
                    && last.type() == Token.Type.NAME
                    && before.type() != Token.Type.KEYWORD
                    && !before.is(".")
                    && (spans.isEmpty() || spans.getLast().end() <= last.begin())) {
                spans.add(new Span(last.begin(), last.end(), Role.KEY));
            }
            role(token, last).ifPresent(role -> spans.add(new Span(token.begin(), token.end(), role)));
            if (token.matters()) {
                before = last;
                last = token;
            }
        }
        return spans;
    }

    private static Optional<Role> role(Token token, Token last) {
        return switch (token.type()) {
            case KEYWORD -> Optional.of(Role.KEYWORD);
            case NUMBER -> Optional.of(Role.NUMBER);
            case UNIT -> Optional.of(Role.UNIT);
            case STRING -> Optional.of(Role.STRING);
            case COMMENT -> Optional.of(Role.COMMENT);
            case NAME ->
                last.is(":")
                        ? Optional.of(Role.KIND)
                        : Outline.declares(last) ? Optional.of(Role.DECLARED) : Optional.empty();
            default -> Optional.empty();
        };
    }
}
