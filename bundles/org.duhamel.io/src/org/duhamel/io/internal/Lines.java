package org.duhamel.io.internal;

/** Walks through a text line by line, whatever its line ends. */
final class Lines {
    private final String text;
    private int next;
    private int number;
    private int begin;
    private int end;

    Lines(String text) {
        this.text = text;
    }

    /** Moves to the next line, if there is one. */
    boolean advance() {
        if (next >= text.length()) {
            return false;
        }
        begin = next;
        end = begin;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        next = end + (text.startsWith("\r\n", end) ? 2 : 1);
        number++;
        return true;
    }

    /** From 1. */
    int number() {
        return number;
    }

    String line() {
        return text.substring(begin, end);
    }

    /** How many characters are left after this line. */
    int remaining() {
        return Math.max(0, text.length() - next);
    }

    /** Whether this is the last line and has no line end, as in a file that was cut short. */
    boolean isUnterminated() {
        return end == text.length();
    }
}
