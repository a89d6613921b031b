package org.duhamel.numerics.internal;

import java.lang.foreign.MemorySegment;

/** A rectangular part of a matrix that is stored by columns: where it starts, and how far apart its columns lie. */
public record Panel(double[] data, int start, int stride) {
    /** A factor of a product: a panel as it is stored, or its transpose. */
    public record Operand(Panel panel, boolean transposed) {
        Operand at(int row, int column) {
            return new Operand(transposed ? panel.at(column, row) : panel.at(row, column), transposed);
        }

        void require(int rows, int columns) {
            panel.require(transposed ? columns : rows, transposed ? rows : columns);
        }
    }

    public Operand operand(boolean transposed) {
        return new Operand(this, transposed);
    }

    /** The part that starts at a row and a column of this one. */
    public Panel at(int row, int column) {
        return new Panel(data, start + row + column * stride, stride);
    }

    /** Checks that a matrix of this shape lies within the array, and that its columns do not overlap. */
    void require(int rows, int columns) {
        long end = rows == 0 || columns == 0 ? start : start + (columns - 1L) * stride + rows;
        if (rows < 0 || columns < 0 || start < 0 || stride < Math.max(1, rows) || end > data.length) {
            throw misfit("A matrix of " + rows + " by " + columns + " with a stride of " + stride);
        }
    }

    /** Checks that so many consecutive entries lie within the array. */
    void requireVector(int length) {
        if (length < 0 || start < 0 || length > data.length - start) {
            throw misfit("A vector of " + length);
        }
    }

    private IllegalArgumentException misfit(String what) {
        return new IllegalArgumentException(what + " does not fit from " + start + " in an array of " + data.length);
    }

    MemorySegment address() {
        return MemorySegment.ofArray(data).asSlice((long) start * Double.BYTES);
    }
}
