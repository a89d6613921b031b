package org.duhamel.io.internal.columns;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Numerals;

/** Reads the times of day in one column, as loggers write them, into seconds. */
final class Clock {
    private static final Pattern FORM = Pattern.compile(
            "(?:(\\d{4}-\\d\\d-\\d\\d|[\\w./-]{6,11})[T ]+)?(?:(\\d{1,9}):)?(\\d\\d?):(\\d\\d(?:[.,]\\d+|:\\d{3}(?!\\d))?)\\s*(Z|UTC|[-+]\\d\\d:?\\d\\d)?");
    private static final int DAY = 86_400;

    private Optional<MatchResult> first = Optional.empty();

    static boolean reads(String cell) {
        return cell.indexOf(':') > 0 && FORM.matcher(cell).matches();
    }

    /**
     * The seconds since the start of the first time's minute. Without hours, a time is in minutes and seconds. Phones
     * put milliseconds after a third colon.
     */
    double seconds(String cell, int line) throws RecordException {
        Matcher time = FORM.matcher(cell);
        if (!time.matches() || time.group(2) == null && time.group(4).length() == 2) {
            throw new RecordException(
                    line,
                    Numerals.quote(cell)
                            + " is not a time such as 14:03:59.25. Give hours, minutes and seconds, or a column of seconds.");
        }
        MatchResult origin = first.orElse(time);
        first = Optional.of(origin);
        try {
            if (!Objects.equals(origin.group(5), time.group(5))) {
                throw new DateTimeException("zone");
            }
            long days = Objects.equals(origin.group(1), time.group(1))
                    ? 0
                    : LocalDate.parse(String.valueOf(time.group(1))).toEpochDay()
                            - LocalDate.parse(String.valueOf(origin.group(1))).toEpochDay();
            return days * DAY
                    + 60 * (minutes(time) - minutes(origin))
                    + Numerals.parse(time.group(4).replaceFirst("[,:]", "."));
        } catch (DateTimeException _) {
            throw new RecordException(
                    line,
                    "the date or the time zone changes at " + Numerals.quote(cell)
                            + ". Write dates as 2030-12-31 in one zone, or give a column of seconds.");
        }
    }

    private static long minutes(MatchResult time) {
        return 60 * (time.group(2) == null ? 0 : Long.parseLong(time.group(2))) + Long.parseLong(time.group(3));
    }
}
