package org.duhamel.io.internal.record;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.Times;

/** A header with a key and a value on each line. */
final class KeyedHeader {
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();

    void put(String key, String value, int line) {
        values.put(key.strip().toLowerCase(Locale.ROOT), value.strip());
        lines.put(key.strip().toLowerCase(Locale.ROOT), line);
    }

    /** Reads the lines of the form "key : value", and skips any others, up to one that matches a pattern. */
    static KeyedHeader upTo(Lines from, String last) throws RecordException {
        KeyedHeader header = new KeyedHeader();
        while (!from.nextHeader().matches(last)) {
            String[] entry = from.header().replaceAll("\\s+", " ").split(":", 2);
            if (entry.length == 2) {
                header.put(entry[0], entry[1], from.number());
            }
        }
        return header;
    }

    /** The first key of a form, in lower case; or else the usual one, for a message that it is missing. */
    String key(String form, String usual) {
        return values.keySet().stream()
                .filter(key -> key.matches(form))
                .findFirst()
                .orElse(usual);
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

    /** The count of samples under a key. */
    int count(String key) throws RecordException {
        return Samples.claimed(number(key), line(key));
    }

    /** The step under a key, in seconds. */
    Channel.Even step(String key) throws RecordException {
        return Times.step(number(key), line(key));
    }
}
