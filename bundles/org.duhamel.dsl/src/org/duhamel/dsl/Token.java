package org.duhamel.dsl;

/** A piece of a model's text, from one offset up to another. */
public record Token(Type type, int begin, int end, String text) {
    /** What a token is. */
    public enum Type {
        /** A reserved word where it opens a statement, or {@code to} or {@code as}. */
        KEYWORD,
        NAME,
        NUMBER,
        UNIT,
        STRING,
        /** An operator or a bracket. Its text is in plain form, where the source may have a typographic one. */
        SIGN,
        COMMENT,
        SPACE,
        /** Something that is no token, such as a string without its closing quote. */
        STRAY
    }

    public boolean is(String word) {
        return (type == Type.SIGN || type == Type.KEYWORD) && text.equals(word);
    }

    /** Whether the grammar sees it. */
    public boolean matters() {
        return type != Type.SPACE && type != Type.COMMENT;
    }
}
