package org.duhamel.io.internal.record;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Numerals;

/** A header with a key and a value on each line. */
final class KeyedHeader {
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();

    void put(String key, String value, int line) {
        values.put(key.strip().toLowerCase(Locale.ROOT), value.strip());
        lines.put(key.strip().toLowerCase(Locale.ROOT), line);
    }

    /** The value, or an empty text. */
    String text(String key) {
        return values.getOrDefault(key.toLowerCase(Locale.ROOT), "");
    }

    int line(String key) {
        return lines.getOrDefault(key.toLowerCase(Locale.ROOT), 0);
    }

    /** The number that a value starts with. */
    double number(String key) throws RecordException {
        return Numerals.parse(match(key, Numerals.PATTERN + "[a-zA-Z ]*").group(1));
    }

    MatchResult match(String key, String form) throws RecordException {
        Matcher found = Pattern.compile(form).matcher(text(key));
        if (!found.matches()) {
            throw new RecordException(
                    line(key),
                    "the header's '" + key + "' is " + (text(key).isEmpty() ? "missing" : "not understood")
                            + ". Correct it, or get the file again.");
        }
        return found;
    }
}
