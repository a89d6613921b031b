package org.duhamel.numerics.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.duhamel.numerics.internal.Panel.Operand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlasTest {
    private static final int STRIDE = 160;

    /** Notes the size of each call, and passes it on to other routines if there are any. */
    private static final class Tally implements BlasRoutines {
        private final List<BlasRoutines> next;
        private final List<Double> products = new ArrayList<>();
        private double mostEntries;

        Tally(BlasRoutines... next) {
            this.next = List.of(next);
        }

        private void note(double multiplications, double entries) {
            products.add(multiplications);
            mostEntries = Math.max(mostEntries, entries);
        }

        void assertWithin(long productLimit, long entryLimit) {
            assertTrue(products.size() > 1, "the call was not split");
            assertTrue(products.stream().allMatch(count -> count > 0 && count <= productLimit));
            assertTrue(mostEntries <= entryLimit);
        }

        @Override
        public void multiply(int m, int n, int k, double alpha, Operand a, Operand b, double beta, Panel c) {
            note((double) m * n * k, (double) m * k + (double) k * n + (double) m * n);
            next.forEach(routines -> routines.multiply(m, n, k, alpha, a, b, beta, c));
        }

        @Override
        public void multiplyVector(boolean ta, int m, int n, double alpha, Panel a, Panel x, double beta, Panel y) {
            note((double) m * n, (double) m * n + m + n);
            next.forEach(routines -> routines.multiplyVector(ta, m, n, alpha, a, x, beta, y));
        }

        @Override
        public void addSquare(int n, int k, double alpha, Panel a, Panel c) {
            note(n * (n + 1.0) / 2 * k, n * (n + 1.0) / 2 + (double) n * k);
            next.forEach(routines -> routines.addSquare(n, k, alpha, a, c));
        }

        @Override
        public void divide(boolean transpose, int m, int n, Panel lower, Panel b) {
            note(n * (n + 1.0) / 2 * m, n * (n + 1.0) / 2 + (double) m * n);
            next.forEach(routines -> routines.divide(transpose, m, n, lower, b));
        }
    }

    /** A panel inside a larger array, with a heavy diagonal so that its triangles are well conditioned. */
    private static Panel panel(int seed) {
        double[] data = new Random(seed).doubles(STRIDE * STRIDE, -1, 1).toArray();
        for (int i = 0; i < STRIDE - 7; i++) {
            data[7 + i * (STRIDE + 1)] += 20;
        }
        return new Panel(data, 7, STRIDE);
    }

    /** The whole array is compared with what one call of the reference BLAS leaves, so a stray write shows too. */
    private static void assertSameInPieces(BiConsumer<BlasRoutines, Panel> call) {
        Panel whole = panel(3);
        call.accept(new JavaBlas(), whole);
        Panel pieced = panel(3);
        Tally tally = new Tally(OpenBlas.LOADED ? new NativeBlas() : new JavaBlas());
        call.accept(new SplittingBlas(tally, 150, 120, () -> 2), pieced);
        assertArrayEquals(whole.data(), pieced.data(), 1e-11);
        tally.assertWithin(300, 120);
    }

    @ParameterizedTest
    @CsvSource({"37, 41, 43", "150, 3, 2", "1, 131, 1", "2, 1, 149", "67, 70, 9"})
    void productsInPiecesAreThoseOfOneCall(int m, int n, int k) {
        for (int form = 0; form < 8; form++) {
            boolean ta = form % 2 == 1;
            boolean tb = form / 2 % 2 == 1;
            double beta = form < 4 ? 0 : -0.7;
            assertSameInPieces(
                    (blas, c) -> blas.multiply(m, n, k, 1.3, panel(1).operand(ta), panel(2).operand(tb), beta, c));
        }
    }

    @ParameterizedTest
    @CsvSource({"37, 41", "150, 1", "1, 131", "70, 9", "3, 149"})
    void theOtherRoutinesInPiecesAreThoseOfOneCall(int m, int n) {
        assertSameInPieces((blas, c) -> blas.addSquare(m, n, -1.3, panel(1), c));
        for (boolean transpose : new boolean[] {false, true}) {
            assertSameInPieces((blas, y) -> blas.multiplyVector(transpose, m, n, 1.3, panel(1), panel(2), -0.7, y));
            assertSameInPieces((blas, b) -> blas.divide(transpose, m, n, panel(1), b));
        }
    }

    @Test
    void theLargestCallsBecomeShortOnesThatAddNoWork() {
        int n = 20_000;
        Panel none = new Panel(new double[0], 0, n);
        Tally tally = new Tally();
        BlasRoutines blas = new SplittingBlas(tally, Blas.MOST_PRODUCTS, Blas.MOST_ENTRIES, () -> 1);
        blas.multiply(n, n, n, 1, none.operand(false), none.operand(true), 0, none);
        blas.multiplyVector(false, n, n, 1, none, none, 0, none);
        blas.addSquare(n, n, 1, none, none);
        blas.divide(true, n, n, none, none);
        tally.assertWithin(Blas.MOST_PRODUCTS, Blas.MOST_ENTRIES);
        double work = (double) n * n * (n + 1 + n + 1);
        assertEquals(work, tally.products.stream().mapToDouble(count -> count).sum());
        assertTrue(tally.products.size() < 3 * work / Blas.MOST_PRODUCTS, "the pieces are needlessly small");
    }

    @Test
    void sizesThatDoNotFitNeverReachTheLibrary() {
        Panel fit = new Panel(new double[16], 0, 4);
        Panel out = new Panel(new double[16], 0, 4);
        for (Panel bad : List.of(
                new Panel(new double[15], 0, 4),
                new Panel(new double[16], 1, 4),
                new Panel(new double[16], -1, 4),
                new Panel(new double[16], 0, 3),
                new Panel(new double[16], 0, Integer.MAX_VALUE))) {
            assertRefused(
                    () -> Blas.multiply(4, 4, 4, 1, bad.operand(false), fit.operand(false), 0, out),
                    () -> Blas.multiply(4, 4, 4, 1, fit.operand(false), bad.operand(true), 0, out),
                    () -> Blas.multiply(4, 4, 4, 1, fit.operand(true), fit.operand(false), 0, bad),
                    () -> Blas.multiplyVector(false, 4, 4, 1, bad, fit, 0, out),
                    () -> Blas.addSquare(4, 4, 1, bad, out),
                    () -> Blas.addSquare(4, 4, 1, fit, bad),
                    () -> Blas.divide(false, 4, 4, bad, out),
                    () -> Blas.divide(false, 4, 4, fit, bad));
        }
        Panel three = new Panel(new double[4], 1, 1);
        assertRefused(
                () -> Blas.multiplyVector(true, 4, 2, 1, fit, three, 0, out),
                () -> Blas.multiplyVector(false, 4, 2, 1, fit, fit, 0, three),
                () -> Blas.addSquare(-1, 4, 1, fit, out));
    }

    private static void assertRefused(Executable... calls) {
        for (Executable call : calls) {
            assertThrows(IllegalArgumentException.class, call);
        }
    }
}
