package org.duhamel.model.eval;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.duhamel.model.value.Items;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.SparseRows;
import org.duhamel.model.value.Value;
import org.duhamel.numerics.SparseMatrix;

/** Sums and products in which one side is a sparse matrix, and so is the result. Each is empty where that cannot be. */
record SparseAlgebra(ValueChecks checks) {
    private Optional<Value> result(SparseMatrix matrix, Quantity kind) {
        double[] probe = {0};
        matrix.forEach((_, _, value) -> probe[0] += 0 * value);
        checks.finite(kind.with(probe[0]));
        return Optional.of(SparseRows.items(matrix, kind));
    }

    /** A sparse matrix, or a written one whose entries share a dimension. */
    private static Optional<SparseRows> sparse(Value value) {
        if (!(value instanceof Items rows && rows.isMatrix())
                || SparseRows.of(value).isPresent()) {
            return SparseRows.of(value);
        }
        int width = ((Items) rows.get(0)).size();
        if (!rows.items().stream().allMatch(row -> row instanceof Items items && items.size() == width)) {
            return Optional.empty();
        }
        return MatrixAlgebra.uniform(rows).flatMap(dimension -> {
            SparseMatrix.Builder matrix = new SparseMatrix.Builder(rows.size(), width);
            for (int i = 0; i < rows.size(); i++) {
                for (int j = 0; j < width; j++) {
                    matrix.add(i, j, ((Quantity) ((Items) rows.get(i)).get(j)).value());
                }
            }
            return SparseRows.of(SparseRows.items(matrix.build(), new Quantity(1, dimension)));
        });
    }

    private static Optional<Value> both(
            Value left, Value right, BiFunction<SparseRows, SparseRows, Optional<Value>> operation) {
        return SparseRows.of(left).isEmpty() && SparseRows.of(right).isEmpty()
                ? Optional.empty()
                : sparse(left).flatMap(a -> sparse(right).flatMap(b -> operation.apply(a, b)));
    }

    Optional<Value> sum(Value left, Value right) {
        return both(left, right, (a, b) -> {
            if (a.size() != b.size() || a.matrix().columns() != b.matrix().columns()) {
                return Optional.empty();
            }
            Quantity kind =
                    a.matrix().isZero() ? b.kind() : b.matrix().isZero() ? a.kind() : checks.sum(a.kind(), b.kind());
            return result(a.matrix().plus(1, b.matrix()), kind);
        });
    }

    Optional<Value> product(Value left, Value right) {
        if (left instanceof Quantity || right instanceof Quantity) {
            Quantity factor = (Quantity) (left instanceof Quantity ? left : right);
            return SparseRows.of(left instanceof Quantity ? right : left)
                    .flatMap(rows -> result(
                            rows.matrix().scaled(factor.value()), rows.kind().times(factor)));
        }
        return both(left, right, (a, b) -> {
            if (a.matrix().columns() != b.size()) {
                return Optional.empty();
            }
            int[] lengths = new int[b.size()];
            b.matrix().forEach((i, _, _) -> lengths[i]++);
            double[] terms = new double[a.size()];
            a.matrix().forEach((i, k, _) -> terms[i] += lengths[k]);
            checks.requireRoom(Arrays.stream(terms)
                    .map(count -> Math.min(count, b.matrix().columns()))
                    .sum());
            return result(a.matrix().times(b.matrix()), a.kind().times(b.kind()));
        });
    }
}
