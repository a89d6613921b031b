package org.duhamel.model.eval;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Items;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.SparseRows;
import org.duhamel.model.value.Value;
import org.duhamel.numerics.Dense;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.NumericalException;

/** Products, transposes and inverses of lists of rows. */
record MatrixAlgebra(ValueChecks checks) {

    private int width(Items matrix) {
        if (!matrix.isMatrix()) {
            throw checks.error("A matrix is needed here. Write it as a list of rows, such as [[1, 0], [0, 1]].");
        }
        int width = ((Items) matrix.get(0)).size();
        if (!matrix.items().stream().allMatch(row -> row instanceof Items items && items.size() == width)) {
            throw checks.error("The rows of this matrix differ in length. Give each of them "
                    + Wording.count(width, "item") + ".");
        }
        return width;
    }

    private static Value entry(Items matrix, int row, int column) {
        return ((Items) matrix.get(row)).get(column);
    }

    Items transpose(Items matrix) {
        Optional<SparseRows> sparse = SparseRows.of(matrix);
        if (sparse.isPresent()) {
            return SparseRows.items(
                    sparse.get().matrix().transpose(), sparse.get().kind());
        }
        if (!matrix.isMatrix()) {
            return matrix.map(item -> new Items(List.of(item)));
        }
        return Items.of(width(matrix), j -> Items.of(matrix.size(), i -> entry(matrix, i, j)));
    }

    /** A plain list is a row on the left of a matrix, and a column on its right. */
    Value product(Items left, Items right, BinaryOperator<Value> add, BinaryOperator<Value> multiply) {
        if (!left.isMatrix() && !right.isMatrix()) {
            throw checks.error(
                    "The product of two plain lists is ambiguous. To multiply item by item, write diag(a) * b.");
        }
        if (left.size() == 0 || right.size() == 0) {
            throw checks.error("An empty list cannot multiply a matrix. Give it items.");
        }
        if (!left.isMatrix()) {
            return ((Items) multiply.apply(new Items(List.of(left)), right)).get(0);
        }
        if (!right.isMatrix()) {
            return transpose((Items) multiply.apply(left, transpose(right))).get(0);
        }
        int inner = width(left);
        int columns = width(right);
        if (inner != right.size() || inner == 0) {
            throw checks.error("A matrix with " + Wording.count(inner, "column") + " cannot multiply one with "
                    + Wording.count(right.size(), "row") + ". Check the order, or use transpose().");
        }
        checks.requireRoom((double) left.size() * columns);
        checks.requireRoom(left, right);
        Optional<Dimension> a = uniform(left);
        Optional<Dimension> b = uniform(right);
        if (a.isPresent() && b.isPresent()) {
            return items(numbers(left).times(numbers(right)), a.get().times(b.get()));
        }
        return Items.of(
                left.size(),
                i -> Items.of(columns, j -> {
                    Value sum = Quantity.ZERO;
                    for (int k = 0; k < inner; k++) {
                        if (!isZero(entry(left, i, k)) && !isZero(entry(right, k, j))) {
                            sum = add.apply(sum, multiply.apply(entry(left, i, k), entry(right, k, j)));
                        }
                    }
                    return sum;
                }));
    }

    Items inverse(Items matrix) {
        if (width(matrix) != matrix.size()) {
            throw checks.error("Only a square matrix has an inverse. Check its rows.");
        }
        checks.requireRoom((double) matrix.size() * matrix.size());
        Dimension dimension = uniform(matrix)
                .orElseThrow(() -> checks.mismatch(
                        "inverse() needs numbers of one dimension. Give bare numbers, in the model's units."));
        try {
            return items(Dense.inverse(numbers(matrix)), dimension.power(-1));
        } catch (NumericalException _) {
            throw checks.error(
                    "This matrix is singular, and has no inverse. Look for rows that depend on one another.");
        }
    }

    private static boolean isZero(Value value) {
        return value instanceof Quantity number && number.value() == 0;
    }

    /** The dimension, if all entries other than zero are numbers that share it. */
    static Optional<Dimension> uniform(Items matrix) {
        Set<Dimension> dimensions = new HashSet<>();
        for (Value row : matrix.items()) {
            for (Value entry : ((Items) row).items()) {
                if (!(entry instanceof Quantity number)) {
                    return Optional.empty();
                }
                if (number.value() != 0) {
                    dimensions.add(number.dimension());
                }
            }
        }
        return dimensions.size() > 1
                ? Optional.empty()
                : Optional.of(dimensions.stream().findAny().orElse(Dimension.NONE));
    }

    private Matrix numbers(Items matrix) {
        return Matrix.of(matrix.size(), width(matrix), (i, j) -> ((Quantity) entry(matrix, i, j)).value());
    }

    private Items items(Matrix matrix, Dimension dimension) {
        double[] entries = matrix.data();
        long others = Arrays.stream(entries).filter(value -> value != 0).count();
        checks.requireMemory(
                others * ValueChecks.BYTES_PER_NUMBER + (double) entries.length * Double.BYTES, entries.length);
        DoubleFunction<Value> entry =
                value -> value == 0 ? Quantity.ZERO : checks.finite(new Quantity(value, dimension));
        return Items.of(matrix.rows(), i -> Items.of(matrix.columns(), j -> entry.apply(matrix.get(i, j))));
    }
}
