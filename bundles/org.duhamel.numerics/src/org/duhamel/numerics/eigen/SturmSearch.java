package org.duhamel.numerics.eigen;

import java.util.function.DoubleToIntFunction;
import org.duhamel.numerics.Eigenpairs;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.NumericalException;
import org.duhamel.numerics.Vectors;

/**
 * Collects the lowest roots of K·x = λ·B·x until a Sturm count proves that none is missing: K − s·B has as many
 * negative pivots as there are roots below s. Lanczos can overlook copies of a repeated root, so where the count is
 * higher it runs again, outside the span of what it has found.
 */
final class SturmSearch {
    /** Roots closer than this, as a fraction, have no safe gap for a count between them. */
    private static final double GAP = 1e-5;

    private SturmSearch() {}

    /** The pairs found, and the value below which they are proved to be all. */
    record Proved(Eigenpairs pairs, double limit) {}

    /** Finds more pairs. */
    @FunctionalInterface
    interface Finder {
        /** The known pairs and up to so many more, in rising order. */
        Eigenpairs extend(Eigenpairs known, int more);
    }

    static Proved lowest(int count, int size, Finder finder, DoubleToIntFunction rootsBelow) {
        Eigenpairs found = finder.extend(new Eigenpairs(new double[0], new Matrix(size, 0)), count + 1);
        while (true) {
            double[] values = found.values();
            if (values.length == 0) {
                return new Proved(found, 0);
            }
            int last = Math.min(count, values.length) - 1;
            double limit = limit(values, last);
            int have = Vectors.indices(values.length, j -> values[j] < limit).length;
            int missing = limit <= 0 ? 0 : rootsBelow.applyAsInt(limit) - have;
            if (missing == 0) {
                return new Proved(found, limit);
            }
            Eigenpairs more = missing > 0 ? finder.extend(found, Math.min(missing, count) + 1) : found;
            if (Vectors.indices(more.count(), j -> more.values()[j] < limit).length == have) {
                throw new NumericalException(
                        "The Sturm count finds " + (have + missing) + " modes where the solver " + "finds " + have
                                + ". The stiffnesses may lie too far apart: replace very stiff parts by links.");
            }
            found = more;
        }
    }

    /** In the gap above the last root, or just below it where further copies of it follow. */
    private static double limit(double[] values, int last) {
        if (last + 1 == values.length) {
            return values[last] * (1 + GAP);
        }
        return values[last + 1] > values[last] * (1 + GAP)
                ? (values[last] + values[last + 1]) / 2
                : values[last] * (1 - GAP);
    }
}
