package org.duhamel.numerics;

import java.util.Arrays;
import java.util.List;
import org.duhamel.numerics.internal.Blas;
import org.duhamel.numerics.internal.Panel;
import org.duhamel.numerics.internal.SmallProducts;

/** A dense matrix, stored by columns as BLAS and LAPACK expect. */
public final class Matrix {
    /** Below this many multiplications a plain loop beats a native call. */
    private static final long SMALL_PRODUCT = 4096;

    private final int rows;
    private final int columns;
    private final double[] data;

    /** Makes a matrix of zeros. */
    public Matrix(int rows, int columns) {
        if (rows < 0 || columns < 0) {
            throw new IllegalArgumentException("A matrix cannot be " + rows + " by " + columns);
        }
        if ((long) rows * columns > Integer.MAX_VALUE - 8) {
            throw new NumericalException("A dense matrix of " + rows + " by " + columns
                    + " does not fit in memory. Ask for fewer modes or coordinates.");
        }
        this.rows = rows;
        this.columns = columns;
        this.data = new double[rows * columns];
    }

    /** Gives the entries of a matrix. */
    @FunctionalInterface
    public interface Entries {
        /** The entry at a row and a column, both counted from 0. */
        double at(int row, int column);
    }

    /** The matrix whose entries a function gives. */
    public static Matrix of(int rows, int columns, Entries entries) {
        Matrix matrix = new Matrix(rows, columns);
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < rows; i++) {
                matrix.set(i, j, entries.at(i, j));
            }
        }
        return matrix;
    }

    /** The matrix with copies of these rows, of which there is at least one. */
    public static Matrix ofRows(double[]... rows) {
        return of(rows.length, rows[0].length, (i, j) -> rows[i][j]);
    }

    /** The matrix with copies of these columns, of which there may be none. */
    public static Matrix ofColumns(int rows, List<double[]> columns) {
        Matrix matrix = new Matrix(rows, columns.size());
        for (int j = 0; j < columns.size(); j++) {
            matrix.setColumn(j, columns.get(j));
        }
        return matrix;
    }

    /** The matrix whose only column is a copy of this one. */
    public static Matrix ofColumn(double[] column) {
        return ofColumns(column.length, List.of(column));
    }

    /** The identity matrix of an order. */
    public static Matrix identity(int order) {
        return of(order, order, (i, j) -> i == j ? 1 : 0);
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    /** The number of columns. */
    public int columns() {
        return columns;
    }

    /** The entries themselves, column after column. */
    public double[] data() {
        return data;
    }

    /** The entry at a row and a column, both counted from 0. */
    public double get(int row, int column) {
        return data[row + column * rows];
    }

    /** Overwrites an entry. */
    public void set(int row, int column, double value) {
        data[row + column * rows] = value;
    }

    /** Adds a value to an entry. */
    public void add(int row, int column, double value) {
        data[row + column * rows] += value;
    }

    /** A copy of a column. */
    public double[] column(int column) {
        return Arrays.copyOfRange(data, column * rows, (column + 1) * rows);
    }

    /** A copy of a row. */
    public double[] row(int row) {
        return Vectors.of(columns, j -> get(row, j));
    }

    /** A copy of the diagonal of a square matrix. */
    public double[] diagonal() {
        return Vectors.of(rows, i -> get(i, i));
    }

    /** Overwrites a column. */
    public void setColumn(int column, double[] values) {
        System.arraycopy(values, 0, data, column * rows, rows);
    }

    /** Multiplies a column by a factor, in place. */
    public void scaleColumn(int column, double factor) {
        for (int i = column * rows; i < (column + 1) * rows; i++) {
            data[i] *= factor;
        }
    }

    /** A copy, which shares no storage with this matrix. */
    public Matrix copy() {
        return firstColumns(columns);
    }

    /** A copy of so many of the first columns. */
    public Matrix firstColumns(int count) {
        Matrix part = new Matrix(rows, count);
        System.arraycopy(data, 0, part.data, 0, part.data.length);
        return part;
    }

    /** A copy of the given columns, in the order given. */
    public Matrix selectColumns(int[] which) {
        Matrix part = new Matrix(rows, which.length);
        for (int j = 0; j < which.length; j++) {
            System.arraycopy(data, which[j] * rows, part.data, j * rows, rows);
        }
        return part;
    }

    /** A copy of the given rows, in the order given. */
    public Matrix selectRows(int[] which) {
        return of(which.length, columns, (i, j) -> get(which[i], j));
    }

    /** A copy of the entries at the given rows and columns. */
    public Matrix select(int[] whichRows, int[] whichColumns) {
        return of(whichRows.length, whichColumns.length, (i, j) -> get(whichRows[i], whichColumns[j]));
    }

    /** Overwrites the given rows with the rows of another matrix. */
    public void setRows(int[] which, Matrix values) {
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < which.length; i++) {
                set(which[i], j, values.get(i, j));
            }
        }
    }

    /** This matrix's columns, then the other's. Where this has none, it is the other itself. */
    public Matrix beside(Matrix other) {
        if (columns == 0) {
            return other;
        }
        Matrix both = new Matrix(rows, columns + other.columns);
        System.arraycopy(data, 0, both.data, 0, data.length);
        System.arraycopy(other.data, 0, both.data, data.length, other.data.length);
        return both;
    }

    /** The transpose, as a new matrix. */
    public Matrix transpose() {
        return of(columns, rows, (i, j) -> get(j, i));
    }

    /** The mean of this matrix and its transpose. */
    public Matrix symmetrised() {
        return of(rows, columns, (i, j) -> (get(i, j) + get(j, i)) / 2);
    }

    /** This matrix times a factor, as a new matrix. */
    public Matrix scaled(double factor) {
        return new Matrix(rows, columns).plus(factor, this);
    }

    /** This matrix plus factor · other. */
    public Matrix plus(double factor, Matrix other) {
        Matrix sum = copy();
        Vectors.addTo(sum.data, factor, other.data);
        return sum;
    }

    /** This matrix times a vector. */
    public double[] times(double[] x) {
        return times(ofColumn(x)).data;
    }

    /**
     * Adds factor · this·x to y, or the same with the transpose, and allocates nothing. Entries beyond those that the
     * product needs are left alone.
     *
     * @throws IllegalArgumentException if a vector is too short
     */
    public void addProduct(boolean transposed, double factor, double[] x, double[] y) {
        if (x.length < (transposed ? rows : columns) || y.length < (transposed ? columns : rows)) {
            throw new IllegalArgumentException("A " + (transposed ? "transposed " : "") + "matrix of " + rows + " by "
                    + columns + " cannot take a vector of " + x.length + " to one of " + y.length);
        }
        if (data.length > SMALL_PRODUCT) {
            Blas.multiplyVector(
                    transposed,
                    rows,
                    columns,
                    factor,
                    new Panel(data, 0, rows),
                    new Panel(x, 0, 1),
                    1,
                    new Panel(y, 0, 1));
            return;
        }
        if (transposed) {
            SmallProducts.addTransposed(data, 0, rows, columns, factor, x, 0, y);
        } else {
            SmallProducts.add(data, 0, rows, columns, factor, x, y, 0);
        }
    }

    /** The transpose of this matrix times a vector. */
    public double[] transposeTimes(double[] x) {
        return Vectors.of(columns, j -> Vectors.dot(data, j * rows, x, 0, rows));
    }

    /** This matrix times another. */
    public Matrix times(Matrix other) {
        return product(false, rows, columns, other);
    }

    /** The transpose of this matrix times another. */
    public Matrix transposeTimes(Matrix other) {
        return product(true, columns, rows, other);
    }

    /** Tᵀ·this·T. */
    public Matrix congruence(Matrix transformation) {
        return transformation.transposeTimes(times(transformation));
    }

    private Matrix product(boolean transposed, int outer, int inner, Matrix other) {
        if (inner != other.rows) {
            throw new IllegalArgumentException("Inner sizes differ: " + inner + " and " + other.rows);
        }
        Matrix result = new Matrix(outer, other.columns);
        if ((long) outer * inner * other.columns > SMALL_PRODUCT) {
            Blas.multiply(
                    outer,
                    other.columns,
                    inner,
                    1,
                    new Panel(data, 0, rows).operand(transposed),
                    new Panel(other.data, 0, inner).operand(false),
                    0,
                    new Panel(result.data, 0, outer));
            return result;
        }
        for (int j = 0; j < other.columns; j++) {
            for (int k = 0; k < inner; k++) {
                double factor = other.get(k, j);
                for (int i = 0; i < outer && factor != 0; i++) {
                    result.add(i, j, (transposed ? get(k, i) : get(i, k)) * factor);
                }
            }
        }
        return result;
    }
}
