package org.duhamel.io.internal.columns;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.numerics.Lists;

/**
 * Where the numbers of a table are, as its first rows show.
 *
 * @param header the rows above the data, comments included
 * @param positions the cells of a row that hold its numbers
 * @param aside the first cell of whatever stands apart from the table, beyond an empty column
 * @param spectra the cells that are titled as spectra, and are passed over
 */
record Layout(List<Row> header, int[] positions, int aside, BitSet spectra) {
    private static final Pattern FACTOR = Pattern.compile(
            "(?i)\\b(?:scale[ _]factor|multiplier|multiply by)[\\s:=,;\"]*(?!1([.,]0*)?(?![\\d.,eE]))[\\d.]");

    private static final Pattern FACT = Pattern.compile(
            "(?i).*\\b(dt|step|delta|interval|rate|freq\\w*|npts|points|samples|count|length|duration|channels?|version|scale|factor|sensitivity)\\b.*");

    /** @param rows none of which is empty */
    static Layout of(List<Row> rows) throws RecordException {
        List<Row> plain = rows.stream().filter(row -> !row.isComment()).toList();
        List<BitSet> shapes = Lists.map(plain, Row::shape);
        int typical = typical(plain, shapes);
        // A line such as "2688 points" has its number where the data has.
        while (typical + 1 < plain.size()
                && shapes.get(typical + 1).equals(shapes.get(typical))
                && statesNumber(plain.get(typical))) {
            typical++;
        }
        BitSet body = shapes.get(typical);
        int start = 0;
        while (!covers(shapes.get(start), body)
                || start < typical
                        && (isTitle(plain.get(start), plain.get(typical)) || statesNumber(plain.get(start)))) {
            start++;
        }
        while (start > 0 && isDamagedData(plain, start - 1, body)) {
            start--;
        }
        Row first = plain.get(start);
        int aside = IntStream.range(body.length(), first.cells().size() + 1)
                .filter(c -> plain.stream().allMatch(row -> row.cell(c).isEmpty()))
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        BitSet used = first.shape();
        used.or(body);
        IntStream.range(0, first.cells().size()).filter(first::isDamaged).forEach(used::set);
        List<Row> header =
                rows.stream().filter(row -> row.line() < first.line()).toList();
        BitSet spectra = new BitSet();
        header.reversed().stream().limit(2).map(SideSpectra::in).forEach(spectra::or);
        if (used.stream().filter(c -> c < aside).allMatch(spectra::get)) {
            spectra.clear();
        }
        return new Layout(
                header, used.stream().filter(c -> c < aside && !spectra.get(c)).toArray(), aside, spectra);
    }

    /** The first of the longest run of rows with numbers in the same cells. Wide rows without text count for more. */
    private static int typical(List<Row> rows, List<BitSet> shapes) throws RecordException {
        int best = -1;
        double highest = 0;
        for (int from = 0, to = 0; from < rows.size(); from = to) {
            while (to < rows.size() && shapes.get(to).equals(shapes.get(from))) {
                to++;
            }
            int width = shapes.get(from).cardinality();
            double weight = (double) (to - from)
                    * Math.min(width, 3)
                    * (rows.get(to - 1).filled() == width ? 4 : 1);
            if (weight > highest) {
                best = from;
                highest = weight;
            }
        }
        if (best < 0) {
            if (!rows.isEmpty() && rows.getLast().isDamaged(0)) {
                throw Numerals.notANumber(rows.getLast().line(), rows.getLast().cell(0));
            }
            throw new RecordException(
                    0, "it holds no rows of numbers. Check that it is the right file, and that it was saved whole.");
        }
        return best;
    }

    private static boolean covers(BitSet shape, BitSet body) {
        return body.stream().allMatch(shape::get);
    }

    /** A row such as "2688 points at 0.02 s" starts with numbers, as the data does, but has more words than it. */
    private static boolean isTitle(Row row, Row typical) {
        long words = row.filled() - row.shape().cardinality();
        long usual = typical.filled() - typical.shape().cardinality();
        String text = Heading.start(row.text());
        return words > usual
                && (words > usual + 1 || FACT.matcher(text).matches())
                && !text.matches(".*[#;\\t].*|[^ ]*,.*");
    }

    /** Whether the row above the data is itself data with a fault, which must not pass for a title. */
    private static boolean isDamagedData(List<Row> rows, int index, BitSet body) {
        Row row = rows.get(index);
        if (statesNumber(row)) {
            return false;
        }
        BitSet shape = row.shape();
        if (row.filled() == shape.cardinality()
                || body.stream()
                        .allMatch(c -> row.isDamaged(c) && !row.cell(c).matches("\\d+ ?\\p{L}{2,}.*")
                                || row.cell(c).isEmpty() && shape.intersects(body))) {
            return true;
        }
        if (!shape.intersects(body)) {
            return false;
        }
        boolean named = body.stream()
                        .anyMatch(c -> !shape.get(c)
                                && Heading.of(List.of(row.cell(c))).isTime())
                || FACT.matcher(Heading.start(row.text())).matches();
        return !named
                && row.cells().size() <= rows.get(index + 1).cells().size()
                && !row.cell(0).matches(".*[:=]")
                && (shape.get(body.nextSetBit(0)) || index > 0 && namesAll(rows.get(index - 1), body));
    }

    /** Whether a row has text above each column of the body, and no number. */
    private static boolean namesAll(Row row, BitSet body) {
        return row.shape().isEmpty() && body.stream().noneMatch(c -> row.cell(c).isEmpty());
    }

    /** Whether a row states a step, a count, a peak or a factor, and so is neither titles nor data. */
    static boolean statesNumber(Row row) {
        List<Row> alone = List.of(row);
        return Heading.start(row.text()).chars().anyMatch(Character::isDigit)
                && (!new StatedSteps(alone).isEmpty()
                        || !StatedCount.in(alone).isEmpty()
                        || !StatedPeak.in(alone).isEmpty()
                        || statesFactor(row));
    }

    static boolean statesFactor(Row row) {
        return FACTOR.matcher(Heading.start(row.text())).find();
    }
}
