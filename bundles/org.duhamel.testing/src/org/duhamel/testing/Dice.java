package org.duhamel.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.duhamel.numerics.Vectors;

/** Seeded choices. */
public final class Dice {
    private final SplittableRandom random;

    public Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    public boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** A positive number, evenly spread in its logarithm. */
    public double between(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    public <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    public <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    /** A vector of a given length, in any direction of space or of the x-y plane. */
    public double[] vector(boolean space, double length) {
        double[] any = Vectors.of(3, i -> i < 2 || space ? random.nextGaussian() : 0);
        return Vectors.scaled(length / Math.sqrt(Vectors.dot(any, any)), any);
    }
}
