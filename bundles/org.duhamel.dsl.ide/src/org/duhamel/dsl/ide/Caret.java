package org.duhamel.dsl.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.duhamel.dsl.Scanner;
import org.duhamel.dsl.Token;

/** What surrounds a caret: the word being typed, and the statement and the block that it is in. */
final class Caret {
    private static final Token NOTHING = new Token(Token.Type.SPACE, 0, 0, "");

    private final String text;
    private final int begin;
    private final List<Token> tokens = new ArrayList<>();
    /** How many tokens lie before the word. */
    private int before;

    private boolean inProse;
    private final Deque<Integer> openBlocks = new ArrayDeque<>();
    private int brackets;

    Caret(String text, int offset) {
        this.text = text;
        int start = offset;
        while (start > 0 && Scanner.continuesName(text.charAt(start - 1))) {
            start--;
        }
        while (start < offset && Character.isDigit(text.charAt(start))) {
            start++;
        }
        begin = start;
        for (Token token : Scanner.tokens(text)) {
            boolean open = token.type() == Token.Type.STRAY || token.text().startsWith("//");
            inProse |= token.begin() < offset
                    && (offset < token.end() || open && offset == token.end())
                    && (open || token.type() == Token.Type.COMMENT || token.type() == Token.Type.STRING);
            if (token.matters()) {
                tokens.add(token);
                if (token.begin() < begin) {
                    follow(token);
                }
            }
        }
    }

    private void follow(Token token) {
        if (token.is("{")) {
            openBlocks.add(before);
        } else if (token.is("}")) {
            openBlocks.pollLast();
        }
        brackets = token.is("(") || token.is("[")
                ? brackets + 1
                : token.is(")") || token.is("]")
                        ? brackets - 1
                        : token.is("{") || token.is("}") || token.type() == Token.Type.KEYWORD ? 0 : brackets;
        before++;
    }

    /** Where the word being typed starts. */
    int begin() {
        return begin;
    }

    boolean isInCommentOrString() {
        return inProse;
    }

    private Token at(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : NOTHING;
    }

    /** The token so many places before the word; 1 for the last. */
    Token back(int places) {
        return at(before - places);
    }

    boolean startsLine() {
        return before == 0
                || text.substring(Math.min(back(1).end(), begin), begin).matches("(?s).*[\\r\\n].*");
    }

    boolean isInBrackets() {
        return brackets > 0;
    }

    /** Whether a new statement or key can start here. */
    boolean startsItem() {
        Token last = back(1);
        boolean unfinished = last.type() == Token.Type.SIGN && !")]{},".contains(last.text());
        return !isInBrackets()
                && !unfinished
                && (startsLine() || last.is("{") || last.is("}") || last.is(",") && !"units".equals(keyword()));
    }

    private int statementAt(int index) {
        int i = index;
        while (i >= 0 && (at(i).type() != Token.Type.KEYWORD || at(i).is("to") || at(i).is("as"))) {
            i--;
        }
        return i;
    }

    /** The word that opens the statement at the caret. */
    String keyword() {
        return at(statementAt(before - 1)).text();
    }

    /** Whether the statement has had its equals sign. */
    boolean isAfterEquals() {
        return IntStream.range(statementAt(before - 1), before).anyMatch(i -> at(i).is("="));
    }

    /** The words that open the blocks around the caret, the innermost last. */
    List<String> blocks() {
        return openBlocks.stream().map(open -> at(statementAt(open)).text()).toList();
    }

    /** The word before the innermost block's brace: the kind of a pluggable declaration. */
    String kind() {
        return openBlocks.isEmpty() ? "" : at(openBlocks.getLast() - 1).text();
    }

    /** The keys of the innermost block, on both sides of the caret. */
    Set<String> givenKeys() {
        Set<String> keys = new HashSet<>();
        for (int i = openBlocks.getLast() + 1; i < tokens.size() && !at(i).is("}") && !Outline.declares(at(i)); i++) {
            if (at(i + 1).is("=") && at(i).begin() != begin) {
                keys.add(at(i).text());
            }
        }
        return keys;
    }

    /** The key whose value the caret is in. */
    String key() {
        for (int i = before - 1; !openBlocks.isEmpty() && i > openBlocks.getLast(); i--) {
            if (at(i).is("=")) {
                return at(i - 1).text();
            }
        }
        return "";
    }

    /** The names before the dot at the caret, such as [F, ux] for {@code F[2].ux.}. */
    List<String> path() {
        List<String> names = new ArrayList<>();
        int i = before - 1;
        while (at(i).is(".")) {
            int depth = 0;
            do {
                i--;
                depth += at(i).is("]") || at(i).is(")") ? 1 : at(i).is("[") || at(i).is("(") ? -1 : 0;
            } while (i > 0 && (depth > 0 || at(i).is("[") || at(i).is("(")));
            names.addFirst(at(i--).text());
        }
        return names;
    }
}
