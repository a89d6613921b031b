package org.duhamel.dsl.ide;

import java.util.List;

/** A replacement for the text from one offset up to another. */
public record Edit(int begin, int end, String text) {
    /** @param edits in the order of the text, none overlapping the next */
    public static String apply(String text, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits) {
            result.append(text, done, edit.begin).append(edit.text);
            done = edit.end;
        }
        return result.append(text, done, text.length()).toString();
    }

    /** One edit with the effect of several, which are as for {@link #apply}. */
    public static Edit joined(String text, List<Edit> edits) {
        String after = apply(text, edits);
        int begin = edits.getFirst().begin;
        int end = edits.getLast().end;
        return new Edit(begin, end, after.substring(begin, end + after.length() - text.length()));
    }
}
