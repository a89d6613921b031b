package org.duhamel.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class DenseTest {
    /** The inverse of a fixed-free chain's stiffness has the entries min(i, j), counted from 1. */
    @Test
    void aLargeSystemIsSolvedFromAThreadWithAShallowStack() throws Exception {
        int n = 600;
        Matrix chain = Matrix.of(n, n, (i, j) -> i == j ? (i == n - 1 ? 1 : 2) : Math.abs(i - j) == 1 ? -1 : 0);
        FutureTask<Matrix> solving = new FutureTask<>(() -> Dense.solve(chain, Matrix.identity(n)));
        Thread.ofPlatform().stackSize(256 << 10).start(solving);
        assertArrayEquals(
                Matrix.of(n, n, (i, j) -> Math.min(i, j) + 1).data(),
                solving.get().data(),
                1e-7);
    }

    @Test
    void aPivotedFactorFindsTheRankAndRebuildsItsMatrix() {
        Random random = new Random(1);
        Matrix thin = Matrix.of(9, 4, (_, _) -> random.nextGaussian());
        Matrix a = thin.times(thin.transpose());
        Dense.PivotedCholesky factor = Dense.pivotedCholesky(a, 1e-10);
        Matrix lower = factor.lower().selectColumns(new int[] {0, 1, 2, 3});
        assertEquals(4, factor.rank());
        assertArrayEquals(
                a.selectRows(factor.pivots()).selectColumns(factor.pivots()).data(),
                lower.times(lower.transpose()).data(),
                1e-12);
    }
}
