package org.duhamel.dsl.ide;

import java.util.ArrayList;
import java.util.List;

/**
 * Text to insert, with the parts that the user is to fill in.
 *
 * @param stops those parts in order, by their offsets in the text; an empty one is a place for the caret
 */
public record Snippet(String text, List<Extent> stops) {
    static Snippet plain(String text) {
        return new Snippet(text, List.of());
    }

    /** Reads a text in which each stop stands between « and ». */
    static Snippet marked(String marked) {
        StringBuilder text = new StringBuilder();
        List<Extent> stops = new ArrayList<>();
        int begin = 0;
        for (char c : marked.toCharArray()) {
            switch (c) {
                case '«' -> begin = text.length();
                case '»' -> stops.add(new Extent(begin, text.length()));
                default -> text.append(c);
            }
        }
        return new Snippet(text.toString(), List.copyOf(stops));
    }
}
