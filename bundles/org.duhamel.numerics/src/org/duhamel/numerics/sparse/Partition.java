package org.duhamel.numerics.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;

/**
 * Whole subtrees of supernodes, which can be worked on side by side, and the rest, which must wait for them.
 *
 * @param subtrees each as its first and its last supernode, the heaviest first
 * @param top the supernodes above them, in rising order
 */
record Partition(List<int[]> subtrees, int[] top) {
    private static final int MOST_SPLITS = 40;

    /** Everything in one run. */
    static Partition whole(int supernodes) {
        return new Partition(List.of(), Vectors.range(supernodes));
    }

    /**
     * Splits the heaviest subtree again and again, and keeps the state that so many threads would finish soonest.
     *
     * @param topSpeed how many times faster the top goes than one thread would
     */
    static Partition of(List<Supernode> nodes, ToDoubleFunction<Supernode> cost, int threads, double topSpeed) {
        int size = nodes.size();
        int[] first = new int[size];
        double[] before = new double[size + 1];
        Deque<Integer> open = new ArrayDeque<>();
        for (int s = 0; s < size; s++) {
            before[s + 1] = before[s] + cost.applyAsDouble(nodes.get(s));
            first[s] = s;
            for (int child = 0; child < nodes.get(s).children(); child++) {
                first[s] = first[open.removeLast()];
            }
            if (nodes.get(s).below().length > 0) {
                open.add(s);
            }
        }
        ToDoubleFunction<Integer> weight = root -> before[root + 1] - before[first[root]];
        List<Integer> roots = new ArrayList<>(IntStream.range(0, size)
                .filter(s -> nodes.get(s).below().length == 0)
                .boxed()
                .toList());
        List<Integer> top = new ArrayList<>();
        Partition best = whole(size);
        double bestTime = 0.9 * before[size] / topSpeed;
        double topTime = 0;
        for (int split = 0; split < MOST_SPLITS && !roots.isEmpty(); split++) {
            roots.sort(Comparator.comparingDouble(weight).reversed());
            double[] busy = new double[threads];
            for (int root : roots) {
                busy[0] += weight.applyAsDouble(root);
                Arrays.sort(busy);
            }
            if (topTime + busy[threads - 1] < bestTime) {
                bestTime = topTime + busy[threads - 1];
                best = new Partition(
                        Lists.map(roots, root -> new int[] {first[root], root}),
                        top.stream().mapToInt(Integer::intValue).sorted().toArray());
            }
            int heaviest = roots.removeFirst();
            top.add(heaviest);
            topTime += cost.applyAsDouble(nodes.get(heaviest)) / topSpeed;
            for (int child = heaviest - 1; child >= first[heaviest]; child = first[child] - 1) {
                roots.add(child);
            }
        }
        return best;
    }
}
