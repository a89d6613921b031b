package org.duhamel.numerics.sparse;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntPredicate;
import org.duhamel.numerics.Vectors;

/**
 * An elimination order with little fill. Chains and dangling trees go first, since they cause none that grows. Hubs,
 * such as the centre of a floor diaphragm, go last. The rest is ordered by nested dissection.
 */
final class Dissection {
    private static final int SMALLEST_SPLIT = 4;

    private final int[] order;
    private int unfilled;

    private record Piece(Graph graph, int[] names) {}

    private Dissection(int size) {
        order = new int[size];
        unfilled = size;
    }

    /** The vertices in the order of their elimination. */
    static int[] order(Graph graph) {
        Dissection dissection = new Dissection(graph.size());
        dissection.dissect(dissection.withoutHubs(dissection.withoutChains(graph)));
        return dissection.order;
    }

    /** Eliminates vertices with at most two neighbours, joining those two. */
    private Piece withoutChains(Graph graph) {
        int size = graph.size();
        int[][] neighbours = new int[size][];
        int[] degree = new int[size];
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int v = 0; v < size; v++) {
            neighbours[v] = graph.neighbours()[v].clone();
            degree[v] = neighbours[v].length;
            if (degree[v] <= 2) {
                waiting.add(v);
            }
        }
        boolean[] gone = new boolean[size];
        int placed = 0;
        while (!waiting.isEmpty()) {
            int v = waiting.removeLast();
            gone[v] = true;
            order[placed++] = v;
            int[] ends =
                    Arrays.stream(neighbours[v]).filter(other -> !gone[other]).toArray();
            boolean join = ends.length == 2 && find(neighbours[ends[0]], ends[1]) < 0;
            for (int e = 0; e < ends.length; e++) {
                if (join) {
                    neighbours[ends[e]][find(neighbours[ends[e]], v)] = ends[1 - e];
                } else if (--degree[ends[e]] == 2) {
                    waiting.add(ends[e]);
                }
            }
        }
        int[] left = Vectors.indices(size, v -> !gone[v]);
        return new Piece(new Graph(neighbours, graph.weights()).among(left), left);
    }

    private static int find(int[] values, int wanted) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] == wanted) {
                return i;
            }
        }
        return -1;
    }

    private Piece withoutHubs(Piece piece) {
        int[][] neighbours = piece.graph.neighbours();
        double limit = 8
                * Arrays.stream(neighbours)
                        .mapToInt(row -> row.length)
                        .average()
                        .orElse(0);
        return setAside(piece, v -> neighbours[v].length > limit);
    }

    /** Gives some vertices the last free places, and returns the others. */
    private Piece setAside(Piece piece, IntPredicate last) {
        for (int v : Vectors.indices(piece.names.length, last)) {
            order[--unfilled] = piece.names[v];
        }
        int[] rest = Vectors.indices(piece.names.length, last.negate());
        return new Piece(piece.graph.among(rest), Vectors.select(piece.names, rest));
    }

    private void dissect(Piece whole) {
        Deque<Piece> connected = new ArrayDeque<>();
        addComponents(whole, connected);
        while (!connected.isEmpty()) {
            Piece piece = connected.removeLast();
            if (piece.names.length < SMALLEST_SPLIT) {
                setAside(piece, _ -> true);
            } else {
                int[] parts = Separator.find(piece.graph);
                addComponents(setAside(piece, v -> parts[v] == Separator.BETWEEN), connected);
            }
        }
    }

    private static void addComponents(Piece piece, Deque<Piece> connected) {
        int[] position = new int[piece.names.length];
        for (int[] component : piece.graph.components()) {
            for (int v = 0; v < component.length; v++) {
                position[component[v]] = v;
            }
            connected.add(new Piece(piece.graph.among(component, position), Vectors.select(piece.names, component)));
        }
    }
}
