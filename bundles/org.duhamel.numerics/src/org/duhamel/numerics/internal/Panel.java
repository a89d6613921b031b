package org.duhamel.numerics.internal;

import java.lang.foreign.MemorySegment;

/** A rectangular part of a matrix that is stored by columns: where it starts, and how far apart its columns lie. */
public record Panel(double[] data, int start, int stride) {
    /** The part that starts at a row and a column of this one. */
    public Panel at(int row, int column) {
        return new Panel(data, start + row + column * stride, stride);
    }

    MemorySegment address() {
        return MemorySegment.ofArray(data).asSlice((long) start * Double.BYTES);
    }
}
