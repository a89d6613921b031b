package org.duhamel.io.internal.matrix;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.analysis.record.MatrixFileReader;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.StoredMatrix;
import org.duhamel.io.internal.text.Fields;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.model.problem.Wording;

/**
 * NIST's Matrix Market format: a banner, comments, the size, and then entries with their places or column after column.
 */
public final class MarketReader implements MatrixFileReader {
    private static final Pattern BANNER = Pattern.compile(
            "%+matrixmarket\\s+matrix\\s+(coordinate|array)\\s+(real|double|integer|complex|pattern)\\s+(general|symmetric|skew-symmetric|hermitian)");

    @Override
    public boolean recognises(RecordFile file) {
        return file.firstLines(3).stream().anyMatch(line -> line.matches("(?i)\\s*%+MatrixMarket.*"));
    }

    @Override
    public List<StoredMatrix> read(RecordFile file) throws RecordException {
        Lines lines = new Lines(file.text());
        lines.advanceToContent();
        Matcher banner = BANNER.matcher(lines.header().strip().toLowerCase(Locale.ROOT));
        if (!banner.matches()) {
            throw lines.fault(
                    "the banner is not understood. It should read like '%%MatrixMarket matrix coordinate real symmetric'.");
        }
        if ("pattern".equals(banner.group(2))) {
            throw lines.fault("it holds only the pattern of a matrix, without values. Write it as real.");
        }
        if ("complex".equals(banner.group(2))) {
            return List.of(new StoredMatrix("", Optional.empty()));
        }
        boolean placed = "coordinate".equals(banner.group(1));
        int mirror = "general".equals(banner.group(3)) ? 0 : "skew-symmetric".equals(banner.group(3)) ? -1 : 1;
        Fields fields = new Fields(lines, 0);
        if (!next(lines, fields)
                || fields.count() != (placed ? 3 : 2)
                || mirror != 0 && fields.get(0) != fields.get(1)) {
            throw lines.fault("the size belongs here: rows and columns" + (mirror == 0 ? "" : ", which are equal")
                    + (placed ? ", and the number of entries" : "") + ". Correct the line, or get the file again.");
        }
        Entries entries = new Entries();
        entries.start(fields.get(0), fields.get(1), lines.number());
        double order = entries.rows();
        double count = placed ? fields.get(2) : mirror == 0 ? order * entries.columns() : order * (order + mirror) / 2;
        long found = placed ? coordinates(lines, fields, entries, mirror) : array(lines, fields, entries, mirror);
        if (found != count) {
            throw lines.fault("the header promises " + Wording.number(count, 15) + " entries, but there are " + found
                    + ". The file is " + (found < count ? "cut short" : "damaged")
                    + ": get it again, or correct the header.");
        }
        return List.of(new StoredMatrix("", Optional.of(entries.build())));
    }

    private static boolean next(Lines lines, Fields fields) throws RecordException {
        while (lines.advanceToContent()) {
            if (lines.text().charAt(Lines.skipGap(lines.text(), lines.begin(), lines.end())) != '%') {
                fields.require();
                return true;
            }
        }
        return false;
    }

    private static void add(Entries entries, double row, double column, double value, int mirror, int line)
            throws RecordException {
        entries.add(row, column, value, line);
        if (mirror != 0 && row != column) {
            entries.add(column, row, mirror * value, line);
        }
    }

    private static long coordinates(Lines lines, Fields fields, Entries entries, int mirror) throws RecordException {
        long found = 0;
        double side = 0;
        for (; next(lines, fields); found++) {
            if (fields.count() != 3) {
                throw lines.fault(
                        "an entry has a row, a column and a value. The file may be cut short: correct the line, or get it again.");
            }
            double here = Math.signum(fields.get(0) - fields.get(1));
            if (mirror != 0 && here * side < 0) {
                throw lines.fault(
                        "the matrix is declared symmetric, but has entries on both sides of its diagonal, which could count twice. Keep one triangle, or declare it general.");
            }
            side = side == 0 ? here : side;
            add(entries, fields.get(0), fields.get(1), fields.get(2), mirror, lines.number());
            if (lines.isUnterminated()) {
                List<String> last = lines.text()
                        .substring(Math.max(0, lines.end() - 400))
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> Fields.split(line).getLast())
                        .toList();
                Numerals.requireWhole(last, false, lines.number());
            }
        }
        return found;
    }

    /** Of a symmetric matrix each column starts at the diagonal, and of a skew one below it. */
    private static long array(Lines lines, Fields fields, Entries entries, int mirror) throws RecordException {
        long found = 0;
        int column = 1;
        int row = mirror < 0 ? 2 : 1;
        while (next(lines, fields)) {
            fields.requireWholeEnd();
            for (int k = 0; k < fields.count(); k++, found++) {
                add(entries, row, column, fields.get(k), mirror, lines.number());
                if (++row > entries.rows()) {
                    column++;
                    row = mirror == 0 ? 1 : mirror > 0 ? column : column + 1;
                }
            }
        }
        return found;
    }
}
