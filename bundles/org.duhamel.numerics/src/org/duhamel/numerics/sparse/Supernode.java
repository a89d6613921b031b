package org.duhamel.numerics.sparse;

/**
 * Consecutive columns of a factor that are dense, and have the same rows.
 *
 * @param first its first column
 * @param width its number of columns
 * @param below the rows under its diagonal block, in rising order
 * @param children how many supernodes hand their updates to it
 */
record Supernode(int first, int width, int[] below, int children) {
    /** It is stored in strips of so many columns, each from its own diagonal block down. */
    static final int STRIP = 48;

    int height() {
        return width + below.length;
    }

    /** The floating-point operations that its elimination takes, with moving its front counted as such. */
    double work() {
        return (double) width * (width * (width / 3.0 + below.length) + (double) below.length * below.length)
                + 60.0 * height() * height();
    }

    /** The numbers that its strips hold. */
    long entries() {
        long sum = 0;
        for (int start = 0; start < width; start += STRIP) {
            sum += (long) Math.min(STRIP, width - start) * (height() - start);
        }
        return sum;
    }

    /** The numbers in the lower triangle of the update that it leaves. */
    long updateSize() {
        return (long) below.length * (below.length + 1) / 2;
    }
}
