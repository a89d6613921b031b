package org.duhamel.io.internal.text;

import java.util.Arrays;

/** Numbers that are gathered one by one, where their count is not known or not to be trusted. */
public final class GrowingArray {
    private double[] numbers = new double[16];
    private int count;

    public void add(double number) {
        if (count == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * count);
        }
        numbers[count++] = number;
    }

    public double[] toArray() {
        return Arrays.copyOf(numbers, count);
    }
}
