package org.duhamel.io.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.io.internal.text.StatedNumber;

/**
 * A number of samples that a line above a table states.
 *
 * @param binding false in a comment, which people leave as it is when they trim a record
 */
record StatedCount(int line, int samples, boolean binding) {
    private static final String SAMPLES = "(?:data[ _])?(?:points|samples|values|pts)";
    private static final Pattern KEY = Pattern.compile(
            "(?i)(?<![\\p{L}\\d])(?:npts|ndata|n_?samples|sample[ _]count|(?:number|num\\.?|no\\.?)[ _]?(?:of[ _])?(?:"
                    + SAMPLES + "|data)|^\\W*(?:total )?" + SAMPLES + "(?=\"?\\s*[:=,;\\t]))(?!\\p{L})");
    private static final Pattern LEADING = Pattern.compile("(?i)\\W*(\\d{1,9}) " + SAMPLES + "\\s*(?:$|,|at |of )");

    static List<StatedCount> in(List<Row> header) {
        List<StatedCount> counts = new ArrayList<>();
        for (Row row : header) {
            String line = Heading.start(row.text());
            Matcher leading = LEADING.matcher(line);
            Matcher key = KEY.matcher(line);
            double count = leading.lookingAt()
                    ? Numerals.parse(leading.group(1))
                    : key.find()
                            ? StatedNumber.after(line, key.end(), row.point(), word -> word.matches("(?i)" + SAMPLES))
                                    .map(StatedNumber::value)
                                    .orElse(0.0)
                            : 0;
            if (Numerals.isWhole(count, 2, Integer.MAX_VALUE)) {
                counts.add(new StatedCount(row.line(), (int) count, !row.isComment()));
            }
        }
        return counts;
    }

    /** The one that some values bear out, else the last, since a header may quote an earlier one. */
    static Optional<StatedCount> of(List<StatedCount> counts, double[] values) {
        Stream<StatedCount> fitting = counts.stream().filter(count -> count.fits(values));
        return Stream.concat(fitting, counts.reversed().stream()).findFirst();
    }

    /** Whether there are so many values, or so many and then zeros. */
    boolean fits(double[] values) {
        return values.length >= samples
                && IntStream.range(samples, values.length).allMatch(i -> values[i] == 0);
    }

    private String against(int found) {
        return "promises " + samples + " samples, but there are " + found + ".";
    }

    /** Doubts a table with another number of rows. Its times show what is there, so it is read as it is. */
    void compareRows(double[] values, Consumer<String> remarks) {
        if (!fits(values)) {
            remarks.accept("Line " + line + " " + against(values.length)
                    + (values.length < samples
                            ? " The file may be cut short."
                            : " All are used. Correct the count if they belong to the record."));
        }
    }

    /** The values without the zeros that pad them. With no times, only the count can show that some are lost. */
    double[] apply(double[] values, Consumer<String> remarks) throws RecordException {
        if (values.length < samples && binding) {
            throw new RecordException(
                    line,
                    "this line " + against(values.length)
                            + " The file is cut short: get it again, or correct the count.");
        }
        compareRows(values, remarks);
        return values.length > samples && fits(values) ? Arrays.copyOf(values, samples) : values;
    }
}
