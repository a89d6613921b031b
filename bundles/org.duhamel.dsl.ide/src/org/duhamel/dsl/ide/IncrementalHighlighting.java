package org.duhamel.dsl.ide;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.duhamel.dsl.Scanner;
import org.duhamel.dsl.Token;

/**
 * Follows the edits of one text, so that only the statements around a change are scanned again. A keyword makes the
 * scanner forget what came before it, so scanning can start at any statement. For one thread at a time.
 */
public final class IncrementalHighlighting {

    /** Where each statement starts, in order. */
    private int[] starts;

    public IncrementalHighlighting(String text) {
        starts = starts(text, 0, text.length());
    }

    private static int[] starts(String text, int begin, int end) {
        return Scanner.tokens(text.substring(begin, end)).stream()
                .filter(Token::opensStatement)
                .mapToInt(token -> begin + token.begin())
                .toArray();
    }

    /** How many statements start before an offset. */
    private int before(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 1;
    }

    private int start(int index, String text) {
        return index < 0 ? 0 : index < starts.length ? starts[index] : text.length();
    }

    /**
     * Takes in an edit.
     *
     * @param text as the edit left it
     * @return the stretch of it in which roles may have changed
     */
    public Extent changed(String text, Edit edit) {
        // The word that opens the edit's own statement may no longer be a keyword, so scanning starts one earlier.
        int first = before(edit.begin()) - 2;
        int begin = start(first, text);
        int next = before(edit.end() + 1);
        int shift = edit.text().length() - (edit.end() - edit.begin());
        for (int i = next; i < starts.length; i++) {
            starts[i] += shift;
        }
        int[] fresh = starts(text, begin, start(next + 2, text));
        int found = next < starts.length ? Arrays.binarySearch(fresh, starts[next]) : -1;
        int end = found < 0 ? text.length() : starts[next];
        starts = Stream.of(
                        Arrays.stream(starts, 0, Math.max(0, first)),
                        found < 0 ? Arrays.stream(starts(text, begin, end)) : Arrays.stream(fresh, 0, found),
                        Arrays.stream(starts, found < 0 ? starts.length : next, starts.length))
                .flatMapToInt(Function.identity())
                .toArray();
        return new Extent(begin, end);
    }

    /** The spans of {@link Highlighting#of}, cut to a stretch of the text. */
    public List<Highlighting.Span> spans(String text, Extent extent) {
        int begin = start(before(extent.begin() + 1) - 1, text);
        int end = start(before(extent.end()) + 1, text);
        return Highlighting.of(new ScannedText(text.substring(begin, end))).stream()
                .map(span -> new Highlighting.Span(
                        Math.max(begin + span.begin(), extent.begin()),
                        Math.min(begin + span.end(), extent.end()),
                        span.role()))
                .filter(span -> span.begin() < span.end())
                .toList();
    }
}
