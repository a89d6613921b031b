package org.duhamel.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        FIELD,
        FUNCTION,
        NUMBER,
        UNIT,
        STRING,
        COMMENT
    }

    /** A stretch of the text with a role. */
    public record Span(int begin, int end, Role role) {}

    /** In the order of the text. */
    public static List<Span> of(ModelText text) {
        List<Span> spans = new ArrayList<>();
        int index = 0;
        for (Token token : text.pieces()) {
            Optional<Role> role = token.matters() && text.keyName(index) == index
                    ? Optional.of(Role.KEY)
                    : role(token, text.token(index - 1), text.token(index + 1));
            role.ifPresent(found -> spans.add(new Span(token.begin(), token.end(), found)));
            index += token.matters() ? 1 : 0;
        }
        return spans;
    }

    private static Optional<Role> role(Token token, Token last, Token next) {
        return switch (token.type()) {
            case KEYWORD -> Optional.of(Role.KEYWORD);
            case NUMBER -> Optional.of(Role.NUMBER);
            case UNIT -> Optional.of(Role.UNIT);
            case STRING -> Optional.of(Role.STRING);
            case COMMENT -> Optional.of(Role.COMMENT);
            case STRAY ->
                token.text().startsWith("/*")
                        ? Optional.of(Role.COMMENT)
                        : token.text().startsWith("\"") ? Optional.of(Role.STRING) : Optional.empty();
            case NAME ->
                last.is(":")
                        ? Optional.of(Role.KIND)
                        : Outline.declares(last)
                                ? Optional.of(Role.DECLARED)
                                : last.is(".")
                                        ? Optional.of(Role.FIELD)
                                        : next.is("(") ? Optional.of(Role.FUNCTION) : Optional.empty();
            default -> Optional.empty();
        };
    }
}
