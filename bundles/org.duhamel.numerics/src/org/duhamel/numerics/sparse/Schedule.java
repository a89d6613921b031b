package org.duhamel.numerics.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Memory;
import org.duhamel.numerics.NumericalException;
import org.duhamel.numerics.Parallel;

/**
 * How a factorisation is shared among threads, and the memory that it then takes.
 *
 * @param subtrees runs of supernodes that go side by side
 * @param top the supernodes that wait for them
 * @param doubles the most that the fronts, the stacks and the updates between them hold at one time
 * @param tallest the height of the largest front
 */
record Schedule(List<int[]> subtrees, int[] top, double doubles, int tallest) {
    /** Below this work, one thread factors sooner than two can start. */
    private static final double WORTH_SHARING = 2e8;

    /** The order of the largest square that one Java array can hold. */
    private static final int TALLEST_FRONT = 46_340;

    /**
     * The quickest schedule that fits in the free memory. Subtrees side by side each need a front and a stack, so where
     * memory is short they go one after another.
     *
     * @param kept the doubles of the factor that is to be kept
     * @throws NumericalException if none fits
     */
    static Schedule fitting(Elimination plan, double kept) {
        List<Supernode> nodes = plan.supernodes();
        int threads = Parallel.threads();
        double besides = kept + plan.order().length * (1 + threads / 2.0);
        String purpose = "Factoring " + plan.order().length + " equations";
        Schedule chosen = of(nodes, Partition.whole(nodes.size()), 1);
        if (chosen.tallest > TALLEST_FRONT) {
            throw new NumericalException(purpose + " would need a dense block of order " + chosen.tallest
                    + ", and the limit is " + TALLEST_FRONT + ". Use a smaller model.");
        }
        if (threads > 1 && plan.work() >= WORTH_SHARING) {
            Schedule shared = of(nodes, Partition.of(nodes, Supernode::work, threads, Math.pow(threads, 0.6)), threads);
            if (shared.doubles <= chosen.doubles || Memory.isFree(besides + shared.doubles)) {
                chosen = shared;
            }
        }
        Memory.requireFree(
                besides + chosen.doubles, purpose, "Use fewer divisions or a smaller model, or allow more memory.");
        return chosen;
    }

    /** Each subtree leaves an update for the top. At worst all are there while the largest subtrees are at work. */
    static Schedule of(List<Supernode> nodes, Partition partition, int threads) {
        List<int[]> subtrees = Lists.map(
                partition.subtrees(),
                range -> IntStream.rangeClosed(range[0], range[1]).toArray());
        double updates = 0;
        double[] working = new double[subtrees.size()];
        FrontAssembler.Size top = FrontAssembler.Size.of(nodes, partition.top());
        int tallest = top.tallest();
        for (int t = 0; t < working.length; t++) {
            FrontAssembler.Size size = FrontAssembler.Size.of(nodes, subtrees.get(t));
            working[t] = size.doubles();
            tallest = Math.max(tallest, size.tallest());
            updates += nodes.get(partition.subtrees().get(t)[1]).updateSize();
        }
        Arrays.sort(working);
        double sideBySide = 0;
        for (int t = Math.max(0, working.length - threads); t < working.length; t++) {
            sideBySide += working[t];
        }
        return new Schedule(subtrees, partition.top(), updates + Math.max(sideBySide, top.doubles()), tallest);
    }
}
