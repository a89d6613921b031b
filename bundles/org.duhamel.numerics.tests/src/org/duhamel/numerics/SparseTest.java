package org.duhamel.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.duhamel.numerics.eigen.Buckling;
import org.duhamel.numerics.eigen.ModalBasis;
import org.duhamel.numerics.eigen.Pencil;
import org.duhamel.numerics.eigen.SparseModes;
import org.duhamel.numerics.sparse.Elimination;
import org.duhamel.numerics.sparse.Ldl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseTest {
    /**
     * A grid of unit springs, each point also tied to the ground. Its eigenvalues are sums of those of three chains.
     */
    static SparseMatrix lattice(int a, int b, int c, double grounding) {
        SparseMatrix.Builder matrix = new SparseMatrix.Builder(a * b * c, a * b * c);
        int[] strides = {1, a, a * b};
        int[] sizes = {a, b, c};
        for (int point = 0; point < a * b * c; point++) {
            matrix.add(point, point, grounding);
            for (int axis = 0; axis < 3; axis++) {
                if (point / strides[axis] % sizes[axis] + 1 < sizes[axis]) {
                    matrix.addOuter(1, SparseVector.of(point, 1).plus(-1, SparseVector.of(point + strides[axis], 1)));
                }
            }
        }
        return matrix.build();
    }

    static double[] latticeRoots(int a, int b, int c, double grounding) {
        return IntStream.range(0, a * b * c)
                .mapToDouble(i -> grounding
                        + 6
                        - 2 * Math.cos(Math.PI * (i % a) / a)
                        - 2 * Math.cos(Math.PI * (i / a % b) / b)
                        - 2 * Math.cos(Math.PI * (i / a / b) / c))
                .sorted()
                .toArray();
    }

    private static SparseMatrix identity(int size) {
        return SparseMatrix.diagonal(Vectors.of(size, _ -> 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void solvesRandomSystems(int seed) {
        Random random = new Random(seed);
        int size = 20 + random.nextInt(500);
        SparseMatrix.Builder builder = new SparseMatrix.Builder(size, size);
        for (int edge = 0; edge < seed * size / 2; edge++) {
            builder.addOuter(
                    random.nextDouble(),
                    SparseVector.of(random.nextInt(size), 1)
                            .plus(random.nextGaussian(), SparseVector.of(random.nextInt(size), 1)));
        }
        SparseMatrix matrix = builder.build().plus(0.1, identity(size));
        Matrix x = Matrix.of(size, seed, (_, _) -> random.nextGaussian());
        Elimination plan = new Elimination(
                matrix, IntStream.range(0, size).map(i -> i / (1 + seed % 3)).toArray());
        assertArrayEquals(
                x.data(),
                Ldl.positive(matrix, plan, Progress.NONE).solve(matrix.times(x)).data(),
                1e-10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.77, 3.21, 6.1, 11.3})
    void pivotsCountTheRootsBelowAShift(double shift) {
        SparseMatrix shifted = lattice(12, 11, 9, -shift);
        assertEquals(
                Arrays.stream(latticeRoots(12, 11, 9, 0))
                        .filter(root -> root < shift)
                        .count(),
                Ldl.countNegative(shifted, new Elimination(shifted), Progress.NONE));
    }

    /** This one is large enough for its subtrees to go side by side, and for its storage to be used again. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5, 19})
    void aSharedOutFactorisationSolvesAndCounts(int loads) {
        SparseMatrix matrix = lattice(25, 24, 23, 0.01);
        Elimination plan = new Elimination(matrix);
        Random random = new Random(loads);
        Matrix x = Matrix.of(matrix.rows(), loads, (_, _) -> random.nextGaussian());
        Ldl factor = Ldl.positive(matrix, plan, Progress.NONE);
        assertArrayEquals(x.data(), factor.solve(matrix.times(x)).data(), 1e-10);
        double[] force = new double[matrix.rows()];
        matrix.addProduct(1, x.column(0), force);
        factor.solver().accept(force);
        assertArrayEquals(x.column(0), force, 1e-10);
        double shift = 0.071 * loads;
        assertEquals(
                Arrays.stream(latticeRoots(25, 24, 23, 0))
                        .filter(root -> root < shift)
                        .count(),
                Ldl.countNegative(lattice(25, 24, 23, -shift), plan, Progress.NONE));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void sumsPartsAndTransposesMatchTheDenseOnes(int seed) {
        Random random = new Random(seed);
        Matrix a = Matrix.of(9, 7, (_, _) -> random.nextInt(3) * random.nextInt(-2, 3));
        Matrix b = Matrix.of(9, 7, (_, _) -> random.nextInt(3) * random.nextInt(-2, 3));
        SparseMatrix sparse = SparseMatrix.of(a);
        assertArrayEquals(
                a.plus(-2, b).data(),
                sparse.plus(-2, SparseMatrix.of(b)).toDense().data(),
                0);
        assertArrayEquals(a.transpose().data(), sparse.transpose().toDense().data(), 0);
        int[] rows = {8, 0, 3};
        for (int[] columns : new int[][] {{1, 2, 6}, {5, 0, 4}, Vectors.range(7)}) {
            assertArrayEquals(
                    a.select(rows, columns).data(),
                    sparse.select(rows, columns).toDense().data(),
                    0);
        }
    }

    @Test
    void aFloatingLatticeIsSingular() {
        assertThrows(
                SingularException.class, () -> Ldl.positive(lattice(9, 8, 7, 0).scaled(0.37)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 40})
    void lanczosFindsTheRepeatedRootsOfAFloatingCube(int count) {
        ModalBasis basis = SparseModes.solve(new Pencil(lattice(11, 11, 11, 0), identity(1331)), count, Progress.NONE);
        assertArrayEquals(
                Arrays.copyOf(latticeRoots(11, 11, 11, 0), count), basis.pairs().values(), 1e-11);
        Matrix shapes = basis.pairs().vectors();
        assertArrayEquals(
                Matrix.identity(count).data(), shapes.transposeTimes(shapes).data(), 1e-10);
    }

    @Test
    void lanczosFindsMoreCopiesOfARootThanItsBlockHolds() {
        double[] roots = Vectors.of(2000, i -> i < 37 ? 1 : i < 70 ? 1.5 : 2 + i * 0.01);
        assertArrayEquals(
                Arrays.copyOf(roots, 50),
                SparseModes.solve(new Pencil(SparseMatrix.diagonal(roots), identity(2000)), 50, Progress.NONE)
                        .pairs()
                        .values(),
                1e-12);
    }

    @Test
    void lanczosCopesWithNothingButOneRoot() {
        assertArrayEquals(
                Vectors.of(20, _ -> 3),
                SparseModes.solve(new Pencil(identity(900).scaled(3), identity(900)), 20, Progress.NONE)
                        .pairs()
                        .values(),
                1e-12);
    }

    @Test
    void denseAndSparseBucklingAgreeWhereTheStabilityIsIndefinite() {
        Random random = new Random(3);
        SparseMatrix stiffness = lattice(9, 8, 7, 0.01);
        SparseMatrix softening = SparseMatrix.diagonal(Vectors.of(504, _ -> random.nextDouble() - 0.6));
        double[] dense = Buckling.lowest(stiffness, softening, Vectors.range(504), 200, Progress.NONE)
                .values();
        assertArrayEquals(
                Arrays.copyOf(dense, 6),
                Buckling.lowest(stiffness, softening, Vectors.range(504), 6, Progress.NONE)
                        .values(),
                1e-10);
        assertEquals(
                0,
                Buckling.lowest(stiffness, identity(504).scaled(-1), Vectors.range(504), 3, Progress.NONE)
                        .count());
    }

    @Test
    void aSumKeepsTheDigitsOfItsSmallTerm() {
        SparseMatrix.Builder builder = new SparseMatrix.Builder(2, 2);
        builder.addOuter(1e12, SparseVector.of(new double[] {1, -1}));
        builder.add(0, 0, Math.PI);
        assertEquals(Math.PI, builder.build().timesAccurately(new double[] {1, 1})[0], 1e-10);
    }

    @Test
    void aCancelledFactorisationStops() {
        SparseMatrix matrix = lattice(6, 6, 6, 1);
        assertThrows(
                CancellationException.class,
                () -> Ldl.positive(matrix, new Elimination(matrix), _ -> {
                    throw new CancellationException();
                }));
    }
}
