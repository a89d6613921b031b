package org.duhamel.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.duhamel.dsl.Token;
import org.duhamel.numerics.Lists;

/** Help with single keys: brackets that pair up, indentation, and comments. */
public final class Typing {
    private Typing() {}

    /** What a key does in place of its plain effect, and where the caret then stands in the new text. */
    public record Keystroke(Edit edit, int caret) {}

    private static Optional<Keystroke> put(int begin, int end, String beforeCaret, String afterCaret) {
        return Optional.of(new Keystroke(new Edit(begin, end, beforeCaret + afterCaret), begin + beforeCaret.length()));
    }

    /** Whether {@link #typed} may have something to say about a key, which is much quicker to tell. */
    public static boolean isSpecial(String text, int offset, String key) {
        return key.matches("[(\\[{}\\])\"]|\r?\n|\r") || " ".equals(key) && text.startsWith("{}", offset - 1);
    }

    /**
     * The effect of a key with nothing selected. An opening bracket or quote brings its partner, and typing that
     * partner steps over it, so a text typed in full comes out as typed.
     */
    public static Optional<Keystroke> typed(ScannedText text, int offset, String key) {
        Optional<Token> prose = text.proseAt(offset);
        if (" ".equals(key)) {
            return isSpecial(text.text(), offset, key) && prose.isEmpty()
                    ? put(offset, offset, key, key)
                    : Optional.empty();
        }
        if (key.isBlank()) {
            return newLine(text, offset, key);
        }
        if (prose.isPresent()) {
            return "\"".equals(key)
                            && prose.get().type() == Token.Type.STRING
                            && prose.get().end() == offset + 1
                    ? put(offset, offset + 1, key, "")
                    : Optional.empty();
        }
        if (")]}".contains(key)) {
            return close(text, offset, key);
        }
        boolean free = offset == text.text().length()
                || " \t\r\n,)]}".indexOf(text.text().charAt(offset)) >= 0;
        return free && text.isWellFormed()
                ? put(offset, offset, key, "\"".equals(key) ? key : ScannedText.closer(key))
                : Optional.empty();
    }

    private static Optional<Keystroke> close(ScannedText text, int offset, String key) {
        int last = text.before(offset);
        Token following = text.token(last + 1);
        int lineStart = text.lineStart(offset);
        boolean alone = text.skipBlanks(lineStart) >= offset;
        if (text.isWellFormed()
                && following.is(key)
                && text.text().substring(offset, following.begin()).isBlank()) {
            return alone
                    ? put(lineStart, following.end(), text.indentation(following.begin()) + key, "")
                    : put(offset, following.end(), key, "");
        }
        if (!alone) {
            return Optional.empty();
        }
        ScannedText closed = new ScannedText(text.text().substring(0, offset) + key);
        int opener = closed.partner(closed.tokens().size() - 1);
        return opener < 0
                ? Optional.empty()
                : put(lineStart, offset, text.indentation(closed.token(opener).begin()) + key, "");
    }

    private static Optional<Keystroke> newLine(ScannedText text, int offset, String newline) {
        int lineStart = text.lineStart(offset);
        int last = text.before(offset);
        int rest = text.skipBlanks(offset);
        if (text.skipBlanks(lineStart) >= offset) {
            return put(lineStart, offset, newline + text.text().substring(lineStart, offset), "");
        }
        String start = newline + text.indentation(offset);
        if (!ScannedText.opens(text.token(last)) || text.token(last).begin() < lineStart) {
            return put(offset, rest, start, "");
        }
        boolean empty = text.partner(last) == last + 1 && text.token(last + 1).begin() == rest;
        return put(offset, rest, start + Formatter.INDENT, empty ? start : "");
    }

    /** Whether a caret stands between a bracket or a quote and its partner, so that both are to be deleted as one. */
    public static boolean isInEmptyPair(ScannedText text, int offset) {
        int last = text.before(offset);
        Token token = text.token(last);
        return token.begin() == offset - 1
                && ("\"\"".equals(token.text())
                        || text.partner(last) == last + 1
                                && text.token(last + 1).begin() == offset);
    }

    /** The partner of the bracket at an offset. Brackets in comments and strings have none. */
    public static OptionalInt partner(ScannedText text, int offset) {
        int index = text.before(offset + 1);
        return text.token(index).begin() == offset && text.partner(index) >= 0
                ? OptionalInt.of(text.token(text.partner(index)).begin())
                : OptionalInt.empty();
    }

    /** The line that holds an offset, without its end. */
    public static Extent line(ScannedText text, int offset) {
        return new Extent(text.lineStart(offset), text.lineEnd(offset));
    }

    /** Turns the selected lines into comments, or back if all of them are. */
    public static List<Edit> toggleComment(ScannedText text, Extent selection) {
        List<Integer> starts = new ArrayList<>();
        int column = Integer.MAX_VALUE;
        for (int start = text.lineStart(selection.begin());
                start < selection.end() || start <= selection.begin();
                start = text.lineEnd(start) + 1) {
            if (text.skipBlanks(start) < text.lineEnd(start)) {
                starts.add(start);
                column = Math.min(column, text.skipBlanks(start) - start);
            }
        }
        if (starts.stream().allMatch(start -> text.text().startsWith("//", text.skipBlanks(start)))) {
            return starts.stream()
                    .map(text::skipBlanks)
                    .map(at -> new Edit(at, at + (text.text().startsWith("// ", at) ? 3 : 2), ""))
                    .toList();
        }
        int least = column;
        return Lists.map(starts, start -> new Edit(start + least, start + least, "// "));
    }
}
