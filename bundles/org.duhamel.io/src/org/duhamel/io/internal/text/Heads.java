package org.duhamel.io.internal.text;

import java.util.Locale;
import org.duhamel.analysis.record.RecordFile;

/** Looks for the words by which a format is known in the start of a text. */
public final class Heads {
    private static final int LENGTH = 4000;

    private Heads() {}

    /** Whether all of some phrases in upper case are there, in any case. */
    public static boolean contain(RecordFile file, String... phrases) {
        String head = Lines.plain(
                        file.text().substring(0, Math.min(LENGTH, file.text().length())))
                .toUpperCase(Locale.ROOT);
        for (String phrase : phrases) {
            if (!head.contains(phrase)) {
                return false;
            }
        }
        return true;
    }
}
