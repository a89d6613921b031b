package org.duhamel.io.internal.text;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.analysis.record.RecordFile;

/** Looks in the start of a text for the words by which a format is known, and for what its header states. */
public final class FileHead {
    private static final int LENGTH = 4000;

    private FileHead() {}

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

    /** The first group, or else the whole, of a pattern's first match in the lines of a header, in any case. */
    public static Optional<String> find(String form, String text) {
        Matcher found = Pattern.compile("(?im)" + form).matcher(text);
        return found.find() ? Optional.of(found.group(Math.min(1, found.groupCount()))) : Optional.empty();
    }
}
