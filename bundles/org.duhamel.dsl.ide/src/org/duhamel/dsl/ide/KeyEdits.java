package org.duhamel.dsl.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.duhamel.dsl.Token;

/** Adds, changes and removes the {@code key = value} pairs of a declaration, in the layout that it has. */
final class KeyEdits {
    private KeyEdits() {}

    /** @param clause one whose block is closed, if it has one */
    static Edit added(ModelText text, Clause clause, List<String> pairs) {
        if (clause.open < 0) {
            return insertion(text.token(clause.last).end(), " { " + String.join(", ", pairs) + " }");
        }
        int close = text.partner(clause.open);
        Token last = text.token(close - 1);
        if (text.lineEnds(last.end(), text.token(close).begin()) > 0
                && text.proseAt(text.lineEnd(last.end()))
                        .filter(prose -> prose.text().startsWith("/*"))
                        .isEmpty()) {
            String start =
                    text.newline() + text.indentation(text.token(clause.first).begin()) + Formatter.INDENT;
            return insertion(text.lineEnd(last.end()), start + String.join(start, pairs));
        }
        return insertion(
                last.end(),
                (last.is("{") || last.is(",") ? " " : ", ")
                        + String.join(", ", pairs)
                        + (last.end() == text.token(close).begin() ? " " : ""));
    }

    /** The token that names a key of a declaration. */
    static Optional<Integer> find(ModelText text, Clause clause, String key) {
        return clause.keys().stream()
                .filter(name -> text.token(name).text().equals(key))
                .findFirst();
    }

    /** The last token of the pair that starts at a token. */
    static int last(ModelText text, int key) {
        int last = IntStream.iterate(key, i -> text.keyName(i) == key, i -> i + 1)
                .max()
                .orElse(key);
        return text.token(last).is(",") ? last - 1 : last;
    }

    /** Empty if the key has that value already. */
    static Optional<Edit> set(ModelText text, Clause clause, String key, String value) {
        return find(text, clause, key)
                .map(at -> text.extent(at + 2, last(text, at)))
                .map(old -> new Edit(old.begin(), old.end(), value))
                .or(() -> Optional.of(added(text, clause, List.of(key + " = " + value))))
                .filter(edit -> !text.text().substring(edit.begin(), edit.end()).equals(value));
    }

    static Optional<Edit> removed(ModelText text, Clause clause, String key) {
        return find(text, clause, key).map(at -> removal(text, at));
    }

    /** A pair goes with one of its commas, or with its line where it has that to itself. */
    private static Edit removal(ModelText text, int key) {
        int last = last(text, key);
        boolean followed = text.token(last + 1).is(",");
        int begin = text.token(key).begin();
        int end = text.skipBlanks(text.token(followed ? last + 1 : last).end());
        Token before = text.token(key - 1);
        if (text.lineEnds(before.end(), begin) > 0 && end == text.lineEnd(end)) {
            return new Edit(text.lineStart(begin), end + text.newline().length(), "");
        }
        return !followed && before.is(",") && text.lineEnds(before.end(), begin) == 0
                ? new Edit(before.begin(), text.token(last).end(), "")
                : new Edit(begin, end, "");
    }

    private static Edit insertion(int offset, String inserted) {
        return new Edit(offset, offset, inserted);
    }
}
