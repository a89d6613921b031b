package org.duhamel.dsl.ide;

import org.duhamel.dsl.Token;

/** A stretch of a text, from one offset up to another. */
public record Extent(int begin, int end) {
    static Extent of(Token token) {
        return new Extent(token.begin(), token.end());
    }

    public int length() {
        return end - begin;
    }

    /** Whether the two overlap or meet. */
    public boolean touches(Extent other) {
        return begin <= other.end && other.begin <= end;
    }
}
