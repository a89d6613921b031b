package org.duhamel.model.value;

import java.util.AbstractList;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import org.duhamel.numerics.SparseMatrix;

/**
 * The rows of a matrix that stays sparse. It serves as any list of rows does, making each entry when it is asked for.
 * Whatever can work on the matrix as a whole looks for it with {@link #of}.
 */
public final class SparseRows extends AbstractList<Value> implements RandomAccess {
    private final SparseMatrix matrix;
    private final Quantity kind;

    /** @param kind gives the dimension of the entries, which are in SI */
    private SparseRows(SparseMatrix matrix, Quantity kind) {
        this.matrix = matrix;
        this.kind = kind.with(1);
    }

    /** A matrix whose entries, in SI, all have the dimension of a quantity. */
    public static Items items(SparseMatrix matrix, Quantity kind) {
        return new Items(new SparseRows(matrix, kind));
    }

    public static Optional<SparseRows> of(Value value) {
        return value instanceof Items list && list.items() instanceof SparseRows rows
                ? Optional.of(rows)
                : Optional.empty();
    }

    public SparseMatrix matrix() {
        return matrix;
    }

    /** One, in the dimension of the entries. */
    public Quantity kind() {
        return kind;
    }

    @Override
    public int size() {
        return matrix.rows();
    }

    @Override
    public Value get(int row) {
        Objects.checkIndex(row, size());
        return new Items(new AbstractList<Value>() {
            @Override
            public int size() {
                return matrix.columns();
            }

            @Override
            public Value get(int column) {
                double entry = matrix.get(row, Objects.checkIndex(column, size()));
                return entry == 0 ? Quantity.ZERO : kind.with(entry);
            }
        });
    }
}
