package org.duhamel.ui;

/** Carries offsets from one text to another that differs from it in one stretch. */
public final class Offsets {
    private Offsets() {}

    /** An offset within the stretch that differs goes to the nearest place within the new stretch. */
    public static int follow(int offset, String from, String to) {
        int shorter = Math.min(from.length(), to.length());
        int head = 0;
        while (head < Math.min(offset, shorter) && from.charAt(head) == to.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head < offset
                && tail < shorter - head
                && from.charAt(from.length() - 1 - tail) == to.charAt(to.length() - 1 - tail)) {
            tail++;
        }
        return head < offset && offset >= from.length() - tail
                ? Math.min(to.length(), offset + to.length() - from.length())
                : Math.min(offset, to.length() - tail);
    }
}
