package org.duhamel.numerics;

import java.util.Arrays;

/** Real eigenvalues in rising order, with a column of {@code vectors} for each. */
public record Eigenpairs(double[] values, Matrix vectors) {
    public int count() {
        return values.length;
    }

    public Eigenpairs sorted() {
        int[] order = Vectors.order(values);
        return Arrays.equals(order, Vectors.range(order.length)) ? this : select(order);
    }

    public Eigenpairs select(int[] which) {
        return new Eigenpairs(Vectors.select(values, which), vectors.selectColumns(which));
    }

    /** At most so many of the first. */
    public Eigenpairs first(int most) {
        return most >= count() ? this : select(Vectors.range(most));
    }

    /** These pairs and the others, in rising order. */
    public Eigenpairs with(Eigenpairs others) {
        double[] all = Arrays.copyOf(values, count() + others.count());
        System.arraycopy(others.values, 0, all, count(), others.count());
        return new Eigenpairs(all, vectors.beside(others.vectors)).sorted();
    }
}
