package org.duhamel.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import org.duhamel.dsl.Scanner;
import org.duhamel.dsl.Token;
import org.duhamel.model.eval.Vocabulary;

/** The declarations of a text, as far as its tokens show them. */
public final class Outline {
    private Outline() {}

    /** @param name without its indices */
    public record Entry(String keyword, String name, boolean indexed, int offset) {}

    static boolean declares(Token token) {
        return token.type() == Token.Type.KEYWORD
                && Vocabulary.DECLARATIONS.contains(token.text())
                && !token.is("gravity")
                && !token.is("check")
                && !token.is("units");
    }

    public static List<Entry> of(String text) {
        List<Token> tokens =
                Scanner.tokens(text).stream().filter(Token::matters).toList();
        List<Entry> entries = new ArrayList<>();
        for (int i = 1; i < tokens.size(); i++) {
            Token name = tokens.get(i);
            if (declares(tokens.get(i - 1)) && name.type() == Token.Type.NAME) {
                entries.add(new Entry(
                        tokens.get(i - 1).text(),
                        name.text(),
                        i + 1 < tokens.size() && tokens.get(i + 1).is("["),
                        name.begin()));
            }
        }
        return entries;
    }
}
