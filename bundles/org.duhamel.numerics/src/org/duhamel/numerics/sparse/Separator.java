package org.duhamel.numerics.sparse;

import java.util.Arrays;

/**
 * Splits a connected graph into two sides that no edge joins, by taking out a light set of vertices.
 *
 * <p>The candidates are the levels of breadth-first searches from far corners (George and Liu). On a frame these are
 * oblique planes, which hold fewer joints than a floor or a wall does.
 */
final class Separator {
    static final int FIRST = 0;
    static final int SECOND = 1;
    static final int BETWEEN = 2;
    private static final int SEARCHES = 8;

    private Separator() {}

    /** The part of each vertex. Where the graph is too tightly knit to split, all are {@link #BETWEEN}. */
    static int[] find(Graph graph) {
        int[] best = new int[graph.size()];
        Arrays.fill(best, BETWEEN);
        double bestCost = Double.POSITIVE_INFINITY;
        int[] nearestRoot = graph.distancesFrom(0);
        for (int search = 0; search < SEARCHES; search++) {
            int[] level = graph.distancesFrom(farthest(graph, nearestRoot));
            for (int v = 0; v < level.length; v++) {
                nearestRoot[v] = search == 0 ? level[v] : Math.min(nearestRoot[v], level[v]);
            }
            int[] parts = cutAtBestLevel(graph, level);
            double cost = cost(graph, parts);
            if (cost < bestCost) {
                bestCost = cost;
                best = parts;
            }
        }
        return best;
    }

    private static int farthest(Graph graph, int[] distance) {
        int found = 0;
        for (int v = 1; v < distance.length; v++) {
            if (distance[v] > distance[found]
                    || distance[v] == distance[found]
                            && graph.neighbours()[v].length < graph.neighbours()[found].length) {
                found = v;
            }
        }
        return found;
    }

    /** Of a level, only the vertices that touch the next level need be taken out. */
    private static int[] cutAtBestLevel(Graph graph, int[] level) {
        int size = graph.size();
        double[] whole = new double[size];
        double[] touching = new double[size];
        boolean[] touches = new boolean[size];
        double total = 0;
        for (int v = 0; v < size; v++) {
            for (int other : graph.neighbours()[v]) {
                touches[v] |= level[other] > level[v];
            }
            whole[level[v]] += graph.weights()[v];
            touching[level[v]] += touches[v] ? graph.weights()[v] : 0;
            total += graph.weights()[v];
        }
        int cut = 0;
        double bestCost = Double.POSITIVE_INFINITY;
        double upTo = 0;
        for (int l = 0; l < size && whole[l] > 0; l++) {
            upTo += whole[l];
            double cost = cost(upTo - touching[l], total - upTo, touching[l]);
            if (cost < bestCost) {
                bestCost = cost;
                cut = l;
            }
        }
        int[] parts = new int[size];
        for (int v = 0; v < size; v++) {
            parts[v] = level[v] > cut ? SECOND : level[v] == cut && touches[v] ? BETWEEN : FIRST;
        }
        return parts;
    }

    private static double cost(Graph graph, int[] parts) {
        double[] weight = new double[3];
        for (int v = 0; v < parts.length; v++) {
            weight[parts[v]] += graph.weights()[v];
        }
        return cost(weight[FIRST], weight[SECOND], weight[BETWEEN]);
    }

    /** A light separator and even sides both count. */
    private static double cost(double first, double second, double between) {
        return first > 0 && second > 0 ? between / (first * second) : Double.POSITIVE_INFINITY;
    }
}
