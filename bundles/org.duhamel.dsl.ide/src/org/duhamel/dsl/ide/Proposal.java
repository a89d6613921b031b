package org.duhamel.dsl.ide;

import java.util.stream.IntStream;

/**
 * Something that can be typed at the caret.
 *
 * @param label what the list shows, and what the typed letters are matched with
 * @param snippet what replaces the text from {@code begin} to the caret
 * @param detail a few words beside the label
 */
public record Proposal(String label, Sort sort, Snippet snippet, int begin, String detail) {
    /** What is proposed, for an icon to show. */
    public enum Sort {
        TEMPLATE,
        KIND,
        KEY,
        WORD,
        PARAMETER,
        DECLARATION,
        FIELD,
        FUNCTION,
        UNIT,
        FILE,
        FOLDER
    }

    /** Whether the label starts with some letters, in either case. */
    public boolean startsWith(String typed) {
        return label.regionMatches(true, 0, typed, 0, typed.length());
    }

    /** Whether the label or a later word of it does: {@code acc} finds {@code total_acceleration}. */
    public boolean matches(String typed) {
        return startsWith(typed)
                || IntStream.range(1, label.length())
                        .anyMatch(i -> " _".indexOf(label.charAt(i - 1)) >= 0
                                && label.regionMatches(true, i, typed, 0, typed.length()));
    }
}
