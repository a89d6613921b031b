package org.duhamel.numerics.sparse;

/**
 * Consecutive columns of a factor that are stored as one dense panel.
 *
 * @param first its first column
 * @param width its number of columns
 * @param below the rows under its diagonal block, in rising order
 * @param children how many supernodes hand their updates to it
 */
record Supernode(int first, int width, int[] below, int children) {
    int height() {
        return width + below.length;
    }

    /** The multiplications that its elimination takes, roughly. */
    double work() {
        return (double) width * height() * height();
    }
}
