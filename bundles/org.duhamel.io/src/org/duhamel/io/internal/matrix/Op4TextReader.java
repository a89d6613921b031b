package org.duhamel.io.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.duhamel.analysis.record.MatrixFileReader;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.StoredMatrix;
import org.duhamel.io.internal.text.Fields;
import org.duhamel.io.internal.text.Lines;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.numerics.Vectors;

/**
 * Nastran's OUTPUT4 as text. Lines of whole numbers, eight columns wide, announce lines of reals in a stated format.
 */
public final class Op4TextReader implements MatrixFileReader {
    private static final Pattern HEADER = Pattern.compile(
            "([ \\d]{7}\\d)([ \\d-]{7}\\d)([ \\d]{7}\\d)( {7}\\d)(?!\\d| {1,7}[-\\d]|[.,])(.{1,8})(.*)");
    private static final Pattern WIDE_HEADER =
            Pattern.compile("([ \\d]{15}\\d)([ \\d-]{15}\\d)([ \\d]{7}\\d)( {7}\\d)(.{8})(.*\\|I16)");
    private static final Pattern WIDTH = Pattern.compile("(?i)\\d[ED](\\d\\d?)\\.");

    private static Optional<MatchResult> header(String line) {
        return Stream.of(WIDE_HEADER, HEADER)
                .map(pattern -> pattern.matcher(line.stripTrailing()))
                .filter(Matcher::matches)
                .map(Matcher::toMatchResult)
                .findFirst();
    }

    @Override
    public boolean recognises(RecordFile file) {
        return file.firstLines(1).stream().anyMatch(line -> header(line).isPresent());
    }

    @Override
    public List<StoredMatrix> read(RecordFile file) throws RecordException {
        Lines lines = new Lines(file.text());
        Entries entries = new Entries();
        List<StoredMatrix> matrices = new ArrayList<>();
        while (lines.advanceToContent()) {
            MatchResult header = header(lines.header())
                    .orElseThrow(() -> lines.fault(
                            "the header of a matrix belongs here. The file is cut short or damaged: write it again."));
            Op4Matrix matrix = new Op4Matrix(
                    entries, Vectors.of(4, i -> Numerals.parse(header.group(i + 1))), header.group(5), lines.number());
            Matcher width = WIDTH.matcher(header.group(6));
            new Columns(lines, matrix, width.find() ? Integer.parseInt(width.group(1)) : 16).read();
            matrices.add(matrix.stored());
        }
        return matrices;
    }

    /** Reads the columns of one matrix, always one line ahead. */
    private static final class Columns {
        private final Lines lines;
        private final Op4Matrix matrix;
        private final Fields integers;
        private final Fields reals;

        Columns(Lines lines, Op4Matrix matrix, int width) {
            this.lines = lines;
            this.matrix = matrix;
            integers = new Fields(lines, 8);
            reals = new Fields(lines, width);
        }

        /** Moves on, and tells how many whole numbers the line has: none if it holds reals. */
        private int next() throws RecordException {
            if (!lines.advanceToContent()) {
                throw matrix.damaged(lines.number());
            }
            boolean real = lines.text().indexOf('.', lines.begin(), lines.end()) >= 0;
            (real ? reals : integers).require();
            return real ? 0 : integers.count();
        }

        private void require(boolean sound) throws RecordException {
            if (!sound) {
                throw matrix.damaged(lines.number());
            }
        }

        void read() throws RecordException {
            require(next() == 3);
            double previous = 0;
            while (!matrix.isEnd(integers.get(0))) {
                double column = integers.get(0);
                double words = integers.get(2);
                require(column >= previous);
                previous = column;
                if (integers.get(1) > 0) {
                    run(integers.get(1), column, words);
                } else {
                    require(next() > 0);
                    while (integers.count() < 3) {
                        boolean packed = integers.count() == 1;
                        double length = (packed ? Math.floor(integers.get(0) / Op4Matrix.PACKED) : integers.get(0)) - 1;
                        words -= length + integers.count();
                        run(packed ? integers.get(0) % Op4Matrix.PACKED : integers.get(1), column, length);
                    }
                    require(words <= 0);
                }
                require(integers.count() == 3);
            }
            lines.advanceToContent();
        }

        /** Reads neighbouring entries. Programs differ on whether one in double precision counts as two words. */
        private void run(double row, double column, double words) throws RecordException {
            int count = 0;
            while (next() == 0) {
                for (int k = 0; k < reals.count(); k++) {
                    matrix.add(row + count++, column, reals.get(k), lines.number());
                }
            }
            require(count == words || matrix.isDouble() && 2.0 * count == words);
        }
    }
}
