package org.duhamel.numerics;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * An immutable matrix in compressed rows.
 *
 * <p>Each entry also keeps what rounding took from the sum that made it. Where a stiffness of 1 meets one of 10¹²,
 * that remainder holds most digits of the soft spring, and {@link #timesAccurately} puts it to use.
 */
public final class SparseMatrix {
    /** The multiplications that a thread takes at a time, where a product is shared. */
    private static final int BAND = 50_000;

    private final int rows;
    private final int columns;
    private final int[] starts;
    private final int[] indices;
    private final double[] values;
    private final float[] remainders;

    /** Receives the entries of a matrix. */
    @FunctionalInterface
    public interface Visitor {
        /** Receives one entry, whose row and column are counted from 0. */
        void visit(int row, int column, double value);
    }

    SparseMatrix(int columns, int[] starts, int[] indices, double[] values, float[] remainders) {
        this.rows = starts.length - 1;
        this.columns = columns;
        this.starts = starts;
        this.indices = indices;
        this.values = values;
        this.remainders = remainders;
    }

    static SparseMatrix of(OrderedEntries entries, int columns) {
        OrderedEntries.accumulate(entries.starts);
        int count = entries.count;
        return count == entries.indices.length
                ? new SparseMatrix(columns, entries.starts, entries.indices, entries.values, entries.remainders)
                : new SparseMatrix(
                        columns,
                        entries.starts,
                        Arrays.copyOf(entries.indices, count),
                        Arrays.copyOf(entries.values, count),
                        Arrays.copyOf(entries.remainders, count));
    }

    /** The matrix of a size without any entry. */
    public static SparseMatrix zero(int rows, int columns) {
        return new Builder(rows, columns).build();
    }

    /** The square matrix with these entries on its diagonal. */
    public static SparseMatrix diagonal(double[] entries) {
        Builder builder = new Builder(entries.length, entries.length);
        for (int i = 0; i < entries.length; i++) {
            builder.add(i, i, entries[i]);
        }
        return builder.build();
    }

    /** The entries of a dense matrix that are not zero. */
    public static SparseMatrix of(Matrix dense) {
        Builder builder = new Builder(dense.rows(), dense.columns());
        for (int j = 0; j < dense.columns(); j++) {
            for (int i = 0; i < dense.rows(); i++) {
                builder.add(i, j, dense.get(i, j));
            }
        }
        return builder.build();
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    /** The number of columns. */
    public int columns() {
        return columns;
    }

    /** The number of entries held. */
    public int count() {
        return starts[rows];
    }

    /** Whether it holds no entry. */
    public boolean isZero() {
        return count() == 0;
    }

    /** Whether a row holds no entry. */
    public boolean isEmptyRow(int row) {
        return starts[row] == starts[row + 1];
    }

    /** Whether all its entries lie on the diagonal. */
    public boolean isDiagonal() {
        return count() == Vectors.indices(rows, i -> get(i, i) != 0).length;
    }

    /** The entry at a row and a column, both counted from 0, or zero where none is held. */
    public double get(int row, int column) {
        int entry = Arrays.binarySearch(indices, starts[row], starts[row + 1], column);
        return entry < 0 ? 0 : values[entry];
    }

    /** A copy of the diagonal of a square matrix. */
    public double[] diagonal() {
        return Vectors.of(rows, i -> get(i, i));
    }

    /** The largest magnitude of an entry. */
    public double maxAbs() {
        return Vectors.maxAbs(values);
    }

    /** The entries of a row. */
    public SparseVector row(int row) {
        return new SparseVector(
                Arrays.copyOfRange(indices, starts[row], starts[row + 1]),
                Arrays.copyOfRange(values, starts[row], starts[row + 1]));
    }

    /** Visits each entry that is held, row by row. */
    public void forEach(Visitor visitor) {
        for (int i = 0; i < rows; i++) {
            forEachInRow(i, visitor);
        }
    }

    /** Visits each entry that a row holds, by rising column. */
    public void forEachInRow(int row, Visitor visitor) {
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            visitor.visit(row, indices[k], values[k]);
        }
    }

    /** Visits each entry, and its remainder as a second entry in the same place. */
    private void forEachPart(Visitor visitor) {
        for (int i = 0; i < rows; i++) {
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                visitor.visit(i, indices[k], values[k]);
                if (remainders[k] != 0) {
                    visitor.visit(i, indices[k], values[k] * remainders[k]);
                }
            }
        }
    }

    /** The same matrix, with its zeros stored. */
    public Matrix toDense() {
        Matrix dense = new Matrix(rows, columns);
        forEach(dense::set);
        return dense;
    }

    /** The transpose. */
    public SparseMatrix transpose() {
        SparseMatrix turned =
                new SparseMatrix(rows, new int[columns + 1], new int[count()], new double[count()], new float[count()]);
        for (int column : indices) {
            turned.starts[column + 1]++;
        }
        OrderedEntries.accumulate(turned.starts);
        int[] next = turned.starts.clone();
        for (int i = 0; i < rows; i++) {
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                int place = next[indices[k]]++;
                turned.indices[place] = i;
                turned.values[place] = values[k];
                turned.remainders[place] = remainders[k];
            }
        }
        return turned;
    }

    /** This matrix times a factor. */
    public SparseMatrix scaled(double factor) {
        return factor == 0
                ? zero(rows, columns)
                : new SparseMatrix(columns, starts, indices, Vectors.scaled(factor, values), remainders);
    }

    /** This matrix with each entry times a factor of its own, which is asked for only where there is an entry. */
    public SparseMatrix scaled(Matrix.Entries factors) {
        OrderedEntries scaled = new OrderedEntries(rows, count());
        forEach((i, j, value) -> scaled.append(i, j, value * factors.at(i, j), 0));
        return of(scaled, columns);
    }

    /** This matrix plus factor · other. */
    public SparseMatrix plus(double factor, SparseMatrix other) {
        if (factor == 0 || other.isZero()) {
            return this;
        }
        boolean samePlaces = Arrays.equals(starts, other.starts) && Arrays.equals(indices, other.indices);
        OrderedEntries sum = new OrderedEntries(rows, samePlaces ? count() : count() + other.count());
        for (int i = 0; i < rows; i++) {
            addRows(i, factor, other, sum);
        }
        return of(sum, columns);
    }

    private void addRows(int row, double factor, SparseMatrix other, OrderedEntries sum) {
        int a = starts[row];
        int b = other.starts[row];
        while (a < starts[row + 1] || b < other.starts[row + 1]) {
            int left = a < starts[row + 1] ? indices[a] : columns;
            int right = b < other.starts[row + 1] ? other.indices[b] : columns;
            double own = left <= right ? values[a] : 0;
            double lost = left <= right ? own * remainders[a++] : 0;
            double added = right <= left ? factor * other.values[b] : 0;
            if (right <= left) {
                lost += Math.fma(factor, other.values[b], -added)
                        + added * other.remainders[b++]
                        + Rounding.ofSum(own, added, own + added);
            }
            sum.append(row, Math.min(left, right), own + added, lost);
        }
    }

    /** The entries at the given rows and columns, in the order given. None may be given twice. */
    public SparseMatrix select(int[] whichRows, int[] whichColumns) {
        if (whichRows.length == rows
                && whichColumns.length == columns
                && isRising(whichRows)
                && isRising(whichColumns)) {
            return this;
        }
        int[] newRow = Vectors.positions(rows, whichRows);
        int[] newColumn = Vectors.positions(columns, whichColumns);
        if (isRising(whichColumns)) {
            OrderedEntries part = new OrderedEntries(
                    whichRows.length,
                    Arrays.stream(whichRows)
                            .map(row -> starts[row + 1] - starts[row])
                            .sum());
            for (int i = 0; i < whichRows.length; i++) {
                copyRow(whichRows[i], i, newColumn, part);
            }
            return of(part, whichColumns.length);
        }
        Builder builder = new Builder(whichRows.length, whichColumns.length);
        forEachPart((i, j, value) -> {
            if (newRow[i] >= 0 && newColumn[j] >= 0) {
                builder.add(newRow[i], newColumn[j], value);
            }
        });
        return builder.build();
    }

    private static boolean isRising(int[] places) {
        return IntStream.range(1, places.length).allMatch(k -> places[k] > places[k - 1]);
    }

    private void copyRow(int row, int newRow, int[] newColumn, OrderedEntries part) {
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            if (newColumn[indices[k]] >= 0) {
                part.append(newRow, newColumn[indices[k]], values[k], values[k] * remainders[k]);
            }
        }
    }

    /** Tᵀ·this·T. */
    public SparseMatrix congruence(SparseMatrix t) {
        Builder builder = new Builder(t.columns, t.columns);
        forEachPart((i, j, value) -> {
            for (int a = t.starts[i]; a < t.starts[i + 1]; a++) {
                for (int b = t.starts[j]; b < t.starts[j + 1]; b++) {
                    builder.addProduct(t.indices[a], t.indices[b], t.values[a] * t.values[b], value);
                }
            }
        });
        return builder.build();
    }

    /** This matrix times another. */
    public SparseMatrix times(SparseMatrix other) {
        Builder builder = new Builder(rows, other.columns);
        for (int i = 0; i < rows; i++) {
            builder.addRow(i, 1, other.transposeTimes(row(i)));
        }
        return builder.build();
    }

    /** This matrix times a vector. */
    public double[] times(double[] x) {
        double[] y = new double[rows];
        multiply(x, 0, y, 0);
        return y;
    }

    /** This matrix times a dense one. */
    public Matrix times(Matrix x) {
        if (count() > 0.1 * rows * columns && x.columns() > 16) {
            return toDense().times(x);
        }
        Matrix y = new Matrix(rows, x.columns());
        eachColumn(x, j -> multiply(x.data(), j * columns, y.data(), j * rows));
        return y;
    }

    private void eachColumn(Matrix x, IntConsumer product) {
        if ((long) count() * x.columns() > BAND) {
            Parallel.forEach(x.columns(), Progress.NONE, (j, _) -> product.accept(j));
        } else {
            IntStream.range(0, x.columns()).forEach(product);
        }
    }

    /** Writes this·x into y. */
    public void multiply(double[] x, int xStart, double[] y, int yStart) {
        if (count() < BAND) {
            multiplyRows(0, rows, x, xStart, y, yStart);
        } else {
            eachBand((first, end) -> multiplyRows(first, end, x, xStart, y, yStart));
        }
    }

    private void multiplyRows(int first, int end, double[] x, int xStart, double[] y, int yStart) {
        for (int i = first; i < end; i++) {
            y[yStart + i] = rowTimes(i, x, xStart);
        }
    }

    private double rowTimes(int row, double[] x, int start) {
        double sum = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            sum += values[k] * x[start + indices[k]];
        }
        return sum;
    }

    private void eachBand(Band band) {
        int bands = 1 + count() / BAND;
        int height = Math.ceilDiv(rows, bands);
        Parallel.forEach(bands, Progress.NONE, (b, _) -> band.take(b * height, Math.min(rows, (b + 1) * height)));
    }

    @FunctionalInterface
    private interface Band {
        void take(int first, int end);
    }

    /** Adds factor · this·x to y. */
    public void addProduct(double factor, double[] x, double[] y) {
        if (factor == 0 || isZero()) {
            return;
        }
        if (count() < BAND) {
            addToRows(0, rows, factor, x, y);
        } else {
            eachBand((first, end) -> addToRows(first, end, factor, x, y));
        }
    }

    private void addToRows(int first, int end, double factor, double[] x, double[] y) {
        for (int i = first; i < end; i++) {
            y[i] += factor * rowTimes(i, x, 0);
        }
    }

    /** The transpose of this matrix times a vector. */
    public double[] transposeTimes(double[] x) {
        double[] y = new double[columns];
        forEach((i, j, value) -> y[j] += value * x[i]);
        return y;
    }

    /** Returns Aᵀ·x, which is also x, as a row, times this matrix. */
    public SparseVector transposeTimes(SparseVector x) {
        Builder sum = new Builder(1, columns);
        for (int k = 0; k < x.count(); k++) {
            sum.addRow(0, x.value(k), row(x.index(k)));
        }
        return sum.build().row(0);
    }

    /** The product as if computed in twice the precision, and then rounded (Ogita, Rump and Oishi). */
    public double[] timesAccurately(double[] x) {
        return timesAccurately(Matrix.ofColumn(x)).data();
    }

    private double accurateRow(int row, double[] x, int start) {
        double sum = 0;
        double lost = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            double factor = x[start + indices[k]];
            double product = values[k] * factor;
            double next = sum + product;
            lost += Math.fma(values[k], factor, -product)
                    + product * remainders[k]
                    + Rounding.ofSum(sum, product, next);
            sum = next;
        }
        return sum + lost;
    }

    /** As {@link #timesAccurately(double[])}, for each column of a matrix. */
    public Matrix timesAccurately(Matrix x) {
        Matrix y = new Matrix(rows, x.columns());
        eachColumn(x, j -> {
            for (int i = 0; i < rows; i++) {
                y.set(i, j, accurateRow(i, x.data(), j * columns));
            }
        });
        return y;
    }

    /** |x|ᵀ·|this|·|x|: the size of the terms that cancel in xᵀ·this·x. */
    public double grossEnergy(double[] x) {
        double total = 0;
        for (int i = 0; i < rows; i++) {
            double sum = 0;
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                sum += Math.abs(values[k] * x[indices[k]]);
            }
            total += sum * Math.abs(x[i]);
        }
        return total;
    }

    /** Collects entries in any order, and sums those in the same place. */
    public static final class Builder {
        private final Triplets triplets;

        /** Starts a matrix of zeros. */
        public Builder(int rows, int columns) {
            triplets = new Triplets(rows, columns);
        }

        /** Adds a value to the entry at a row and a column, both counted from 0. */
        public void add(int row, int column, double value) {
            if (value != 0) {
                triplets.add(row, column, value);
            }
        }

        /** Adds a·b without rounding it. */
        public void addProduct(int row, int column, double a, double b) {
            add(row, column, a * b);
            add(row, column, Math.fma(a, b, -(a * b)));
        }

        /** Adds factor · entries to a row. */
        public void addRow(int row, double factor, SparseVector entries) {
            for (int k = 0; k < entries.count(); k++) {
                add(row, entries.index(k), factor * entries.value(k));
            }
        }

        /** Adds factor · v·vᵀ. */
        public void addOuter(double factor, SparseVector v) {
            addOuter(factor, v, v);
        }

        /** Adds factor · u·vᵀ. */
        public void addOuter(double factor, SparseVector u, SparseVector v) {
            for (int a = 0; a < u.count(); a++) {
                for (int b = 0; b < v.count(); b++) {
                    addProduct(u.index(a), v.index(b), factor, u.value(a) * v.value(b));
                }
            }
        }

        /** Adds factor · block at the given rows and columns. */
        public void addBlock(int[] places, double factor, SparseMatrix block) {
            triplets.reserve(block.count());
            block.forEachPart((i, j, value) -> addProduct(places[i], places[j], factor, value));
        }

        /** The matrix of the sums so far. */
        public SparseMatrix build() {
            return of(triplets.summed(), triplets.columns);
        }
    }
}
