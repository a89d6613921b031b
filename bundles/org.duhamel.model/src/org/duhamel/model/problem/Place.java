package org.duhamel.model.problem;

import org.duhamel.model.expression.Located;

/** A stretch of a source, from one offset up to another. */
public record Place(Source source, int begin, int end) {
    private static final int LONGEST_QUOTE = 40;

    /** Where an element of the syntax is written. */
    public static Place of(Source source, Located element) {
        return new Place(source, element.getBegin(), element.getEnd());
    }

    /** The line on which it starts, from 1. */
    public int line() {
        return source.line(begin);
    }

    /** What is written here, cut short to suit a message. */
    public String quote() {
        String text = source.text()
                .substring(begin, Math.min(end, begin + 4 * LONGEST_QUOTE))
                .replaceAll("\\s+", " ");
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }

    /** An error here, ready to throw. */
    public ModelException error(Code code, String message) {
        return error(code, message, Advice.NONE);
    }

    /** An error here, whose message is the cause followed by the advice. */
    public ModelException error(Code code, String cause, Advice advice) {
        return new ModelException(new Problem(Severity.ERROR, this, code, cause + advice.text()), advice.remedies());
    }

    /** {@code file:line:column}. */
    @Override
    public String toString() {
        return source.name() + ":" + line() + ":" + source.column(begin);
    }
}
