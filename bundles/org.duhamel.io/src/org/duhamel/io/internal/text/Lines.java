package org.duhamel.io.internal.text;

import org.duhamel.analysis.record.RecordException;

/** Walks through a text line by line, whatever its line ends. Blanks at the end of a line are not part of it. */
public final class Lines {
    private static final int LONGEST_HEADER_LINE = 1000;

    private final String text;
    private int next;
    private int number;
    private int begin;
    private int end;
    private int feed = -1;
    private int carriage = -1;

    public Lines(String text) {
        this.text = text;
    }

    /** Moves to the next line, if there is one. */
    public boolean advance() {
        if (next >= text.length()) {
            return false;
        }
        begin = next;
        feed = feed < begin ? find('\n') : feed;
        carriage = carriage < begin ? find('\r') : carriage;
        end = Math.min(feed, carriage);
        next = end + (feed == carriage + 1 ? 2 : 1);
        while (end > begin && text.charAt(end - 1) <= ' ' && text.charAt(end - 1) != '\t') {
            end--;
        }
        number++;
        return true;
    }

    private int find(char c) {
        int found = text.indexOf(c, begin);
        return found < 0 ? text.length() : found;
    }

    /** Moves to the next line that is not blank, if there is one. */
    public boolean advanceToContent() {
        while (advance()) {
            if (skipGap(text, begin, end) < end) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next line of a header, and returns it. */
    public String nextHeader() throws RecordException {
        if (!advance()) {
            throw headerCutShort();
        }
        return header();
    }

    /** Moves to the next line of a header that is not blank. */
    public void advanceInHeader() throws RecordException {
        if (!advanceToContent()) {
            throw headerCutShort();
        }
    }

    private RecordException headerCutShort() {
        return fault("the file ends within a header. It is cut short: get it again.");
    }

    /** Passes over characters after this line, which hold no lines. */
    public void skip(int count) {
        next += count;
    }

    /** From 1. */
    public int number() {
        return number;
    }

    public String text() {
        return text;
    }

    public int begin() {
        return begin;
    }

    public int end() {
        return end;
    }

    public String line() {
        return text.substring(begin, end);
    }

    /** The line in {@link #plain} form, cut to a length that any header has and that patterns can search quickly. */
    public String header() {
        return plain(verbatim());
    }

    /** As {@link #header}, with every character as it stands. */
    public String verbatim() {
        return text.substring(begin, Math.min(end, begin + LONGEST_HEADER_LINE));
    }

    /** A text without what copying from a web page or a terminal adds: no-break spaces and colour codes. */
    public static String plain(String copied) {
        String spaced = copied.replace('\u00A0', ' ');
        return spaced.indexOf('\u001B') < 0 ? spaced : spaced.replaceAll("\u001B\\[[\\d;]*m", "");
    }

    /** How many characters are left after this line. */
    public int remaining() {
        return Math.max(0, text.length() - next);
    }

    /** Whether this line runs into the end of the text, as in a file that was cut short. */
    public boolean isUnterminated() {
        return end == text.length();
    }

    public RecordException fault(String message) {
        return new RecordException(number, message);
    }

    private static boolean isGap(char c) {
        return c <= ' ' || c == '\u00A0';
    }

    /** The first place in a range that holds no blank, or else its end. */
    public static int skipGap(String text, int from, int to) {
        int at = from;
        while (at < to && isGap(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
