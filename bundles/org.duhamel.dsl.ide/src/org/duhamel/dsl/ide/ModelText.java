package org.duhamel.dsl.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.Kind;
import org.duhamel.dsl.Scanner;
import org.duhamel.dsl.Token;
import org.duhamel.mechanics.Space;
import org.duhamel.model.eval.Key;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.value.UnitSystem;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A text cut into tokens and statements. Unlike the parser it takes any text, however unfinished, so that the editing
 * services go on working while the user types. It never changes, and any thread may use it.
 */
public final class ModelText {
    static final Token NOTHING = new Token(Token.Type.SPACE, 0, 0, "");
    private static final int LONGEST_QUOTE = 100;

    private final String text;
    private final Extensions extensions;
    private final List<Token> pieces = new ArrayList<>();
    private final List<Token> tokens = new ArrayList<>();
    private final List<Clause> clauses = new ArrayList<>();
    private final @Nullable Clause[] owners;
    private final int[] partners;
    private final int[] enclosing;
    private final int[] keys;
    private boolean wellFormed = true;
    private @Nullable Names names;

    public ModelText(String text, Extensions extensions) {
        this.text = text;
        this.extensions = extensions;
        new Scanner(text).forEachRemaining(token -> {
            if (token.type() != Token.Type.SPACE) {
                pieces.add(token);
            }
            if (token.matters()) {
                tokens.add(token);
            }
        });
        owners = new @Nullable Clause[tokens.size()];
        partners = new int[tokens.size()];
        enclosing = new int[tokens.size()];
        keys = new int[tokens.size()];
        Arrays.fill(partners, -1);
        new Reading().run();
    }

    /** One pass over the tokens. A keyword ends whatever the statement before it has left open. */
    private final class Reading {
        private final Deque<Integer> open = new ArrayDeque<>();
        private @Nullable Clause body;
        private @Nullable Clause current;
        private int depth;
        private int key = -1;
        /** Whether a brace has closed since the last keyword. */
        private boolean ended;

        void run() {
            for (int i = 0; i < tokens.size(); i++) {
                Token token = tokens.get(i);
                wellFormed &= token.type() != Token.Type.STRAY;
                if (opensStatement(token)) {
                    start(i);
                } else if (closes(token)) {
                    close(i);
                }
                enclosing[i] = open.isEmpty() ? -1 : open.getLast();
                if (current instanceof Clause clause) {
                    extend(clause, i);
                }
                keys[i] = key;
                if (opens(token)) {
                    open.add(i);
                }
            }
            wellFormed &= open.isEmpty();
            for (Clause clause : clauses.reversed()) {
                if (clause.parent instanceof Clause outer) {
                    outer.last = Math.max(outer.last, clause.last);
                }
            }
        }

        private void abandonUntil(IntPredicate kept) {
            while (!open.isEmpty() && !kept.test(open.getLast())) {
                open.removeLast();
                wellFormed = false;
            }
        }

        private void start(int index) {
            abandonUntil(bracket -> body instanceof Clause outer && outer.open == bracket);
            Clause clause = new Clause(tokens.get(index).text(), index, body);
            if (body instanceof Clause outer) {
                outer.children.add(clause);
            }
            clauses.add(clause);
            current = clause;
            key = -1;
            ended = false;
        }

        private void close(int index) {
            Token token = tokens.get(index);
            if (token.is("}")) {
                abandonUntil(bracket -> tokens.get(bracket).is("{"));
                ended = true;
                key = -1;
            }
            if (open.isEmpty() || !token.is(closer(tokens.get(open.getLast()).text()))) {
                wellFormed = false;
                return;
            }
            int opener = open.removeLast();
            partners[opener] = index;
            partners[index] = opener;
            if (body instanceof Clause closed && closed.open == opener) {
                current = closed;
                body = closed.parent;
                depth--;
            }
        }

        private void extend(Clause clause, int index) {
            Token token = tokens.get(index);
            owners[index] = clause;
            if (!token.is(",")) {
                clause.last = index;
            }
            if (token.is("{") && clause.open < 0) {
                clause.open = index;
                if (Clause.hasBody(clause.keyword) && depth < Limits.NESTING) {
                    body = clause;
                    depth++;
                }
            } else if (token.is("=") && clause.open < 0 && clause.equals < 0) {
                clause.equals = index;
            } else if (token.type() == Token.Type.NAME) {
                if (index == clause.first + 1 && Outline.declares(tokens.get(clause.first))) {
                    clause.name = index;
                    clause.indexed = token(index + 1).is("[");
                } else if (token(index - 1).is(":")) {
                    clause.kind = token.text();
                } else if (clause.open >= 0
                        && !ended
                        && !Clause.hasBody(clause.keyword)
                        && token(index + 1).is("=")) {
                    key = index;
                }
            }
        }
    }

    static boolean opensStatement(Token token) {
        return token.type() == Token.Type.KEYWORD && !token.is("to") && !token.is("as");
    }

    static boolean opens(Token token) {
        return token.is("(") || token.is("[") || token.is("{");
    }

    static boolean closes(Token token) {
        return token.is(")") || token.is("]") || token.is("}");
    }

    static String closer(String opener) {
        return "(".equals(opener) ? ")" : "[".equals(opener) ? "]" : "}";
    }

    public String text() {
        return text;
    }

    Extensions extensions() {
        return extensions;
    }

    /** The tokens that the grammar sees. All indices count these. */
    List<Token> tokens() {
        return tokens;
    }

    /** The tokens and the comments. */
    List<Token> pieces() {
        return pieces;
    }

    /** All statements, nested ones too, in the order of the text. */
    List<Clause> clauses() {
        return clauses;
    }

    /** Whether all brackets pair up, and no character is stray. */
    public boolean isWellFormed() {
        return wellFormed;
    }

    synchronized Names names() {
        Names known = names;
        if (known == null) {
            known = new Names(this);
            names = known;
        }
        return known;
    }

    private boolean has(int index) {
        return index >= 0 && index < tokens.size();
    }

    Token token(int index) {
        return has(index) ? tokens.get(index) : NOTHING;
    }

    /** The innermost statement that holds a token. */
    Optional<Clause> owner(int index) {
        return has(index) && owners[index] instanceof Clause clause ? Optional.of(clause) : Optional.empty();
    }

    /** The bracket that pairs with one, or -1. */
    int partner(int index) {
        return has(index) ? partners[index] : -1;
    }

    /** The innermost bracket that is open at a token, or -1. */
    int enclosing(int index) {
        return has(index) ? enclosing[index] : -1;
    }

    /** The name of the key that a token is, or is in the value of, or -1. */
    int keyName(int index) {
        return has(index) ? keys[index] : -1;
    }

    /** The declaration of that key. */
    Optional<Key> key(int index) {
        String name = token(keyName(index)).text();
        return owner(index)
                .flatMap(clause -> keys(clause).stream()
                        .filter(key -> key.name().equals(name))
                        .findAny());
    }

    List<Key> keys(Clause clause) {
        return Clause.keys(clause.keyword, clause.kind, extensions);
    }

    Optional<Kind> kind(Clause clause) {
        return Clause.isPluggable(clause.keyword)
                ? extensions.find(Clause.family(clause.keyword), clause.kind)
                : Optional.empty();
    }

    /** The columns that an analysis declares for a table, with those for each direction spelt out. */
    List<String> columns(Kind kind, String table) {
        return kind.columns().getOrDefault(table, List.of()).stream()
                .flatMap(column -> space().words().stream().map(word -> column.replace("{direction}", word)))
                .distinct()
                .toList();
    }

    /** Whether a square bracket indexes what stands before it, and does not start a list. */
    boolean isIndex(int bracket) {
        Token before = token(bracket - 1);
        return token(bracket).is("[") && (before.type() == Token.Type.NAME || before.is("]") || before.is(")"));
    }

    /**
     * The names of a dotted path that come before the dot at an index: F and ux for the last dot of {@code F[2].ux.}.
     */
    List<Integer> pathBefore(int dot) {
        Deque<Integer> path = new ArrayDeque<>();
        int i = dot;
        while (token(i).is(".")) {
            i--;
            while (closes(token(i)) && partner(i) >= 0) {
                i = partner(i) - 1;
            }
            path.addFirst(i--);
        }
        return List.copyOf(path);
    }

    private static int lastFrom(List<Token> list, int offset) {
        int found = Collections.binarySearch(
                list, new Token(Token.Type.SPACE, offset, offset, ""), Comparator.comparingInt(Token::begin));
        return found >= 0 ? found : -found - 2;
    }

    /** The last token that starts before an offset, or -1. */
    int before(int offset) {
        return lastFrom(tokens, offset - 1);
    }

    /** The token at a caret, or -1. Between two, a word wins over a sign. */
    int at(int offset) {
        int index = lastFrom(tokens, offset);
        if (token(index).begin() == offset
                && token(index).type() == Token.Type.SIGN
                && token(index - 1).end() == offset
                && token(index - 1).type() != Token.Type.SIGN) {
            return index - 1;
        }
        return offset <= token(index).end() ? index : -1;
    }

    /** The comment or string that a caret is inside, closed or not. */
    Optional<Token> proseAt(int offset) {
        int index = lastFrom(pieces, offset - 1);
        Token piece = index < 0 ? NOTHING : pieces.get(index);
        boolean endless = piece.text().startsWith("//")
                || piece.type() == Token.Type.STRAY
                        && (piece.text().startsWith("\"") || piece.text().startsWith("/*"));
        boolean closed = piece.type() == Token.Type.COMMENT || piece.type() == Token.Type.STRING;
        return (endless ? offset <= piece.end() : closed && offset < piece.end())
                ? Optional.of(piece)
                : Optional.empty();
    }

    /** From the start of one token to the end of another. */
    Extent extent(int first, int last) {
        return new Extent(token(first).begin(), token(last).end());
    }

    /** The same stretch as one line, cut short to suit a label. */
    String quote(int first, int last) {
        StringBuilder line = new StringBuilder();
        for (int i = first; i <= last && line.length() <= LONGEST_QUOTE; i++) {
            line.append(i > first && token(i).begin() > token(i - 1).end() ? " " : "")
                    .append(token(i).text());
        }
        return line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line.toString();
    }

    int lineStart(int offset) {
        int start = offset;
        while (start > 0 && !isLineEnd(start - 1)) {
            start--;
        }
        return start;
    }

    int lineEnd(int offset) {
        int end = offset;
        while (!isLineEnd(end)) {
            end++;
        }
        return end;
    }

    private boolean isLineEnd(int offset) {
        return offset >= text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
    }

    /** The first offset from one on that holds neither a blank nor a tab. */
    int skipBlanks(int offset) {
        int end = offset;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return end;
    }

    /** The blanks that start the line of an offset. */
    String indentation(int offset) {
        int start = lineStart(offset);
        return text.substring(start, skipBlanks(start));
    }

    /** How many line ends lie between two offsets. */
    int lineEnds(int begin, int end) {
        int count = 0;
        for (int i = begin; i < end; i++) {
            count += isLineEnd(i) && !text.startsWith("\r\n", i) ? 1 : 0;
        }
        return count;
    }

    /** The line end that the text uses. */
    String newline() {
        int end = lineEnd(0);
        return text.startsWith("\r\n", end) ? "\r\n" : text.startsWith("\r", end) ? "\r" : "\n";
    }

    private Optional<Clause> first(String keyword) {
        return clauses.stream().filter(clause -> clause.keyword.equals(keyword)).findFirst();
    }

    Space space() {
        return first("model").flatMap(header -> Space.named(header.kind)).orElse(Space.SPACE);
    }

    /** The units as they are named, whatever their sizes. Good for labels only. */
    UnitSystem unitNames() {
        return first("units")
                .filter(units -> token(units.first + 1).type() == Token.Type.UNIT
                        && token(units.first + 3).type() == Token.Type.UNIT)
                .map(units -> Measures.system(
                        token(units.first + 1).text(), token(units.first + 3).text()))
                .orElse(UnitSystem.SI);
    }
}
