package org.duhamel.dsl.ide;

/**
 * Something that can be typed at the caret.
 *
 * @param label what the list shows, and what the typed letters are matched with
 * @param text what replaces the text from {@code begin} to the caret
 * @param caret where in that text the caret goes
 * @param detail a few words beside the label
 */
public record Proposal(String label, String text, int begin, int caret, String detail) {}
