package org.duhamel.numerics.sparse;

import java.util.Arrays;
import java.util.List;
import org.duhamel.numerics.DisjointSets;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/** An undirected graph: the neighbours of each vertex, and its weight. */
record Graph(int[][] neighbours, int[] weights) {
    int size() {
        return weights.length;
    }

    /** The graph whose vertices are groups of coordinates, joined where the symmetric matrix couples them. */
    static Graph of(SparseMatrix matrix, List<int[]> groups) {
        int[] groupOf = new int[matrix.rows()];
        int[] weights = new int[groups.size()];
        for (int g = 0; g < weights.length; g++) {
            weights[g] = groups.get(g).length;
            for (int coordinate : groups.get(g)) {
                groupOf[coordinate] = g;
            }
        }
        SparseMatrix.Builder edges = new SparseMatrix.Builder(weights.length, weights.length);
        int[] seenFrom = Vectors.positions(weights.length, new int[0]);
        for (int[] group : groups) {
            for (int coordinate : group) {
                matrix.forEachInRow(coordinate, (i, j, _) -> {
                    if (groupOf[i] != groupOf[j] && seenFrom[groupOf[j]] != groupOf[i]) {
                        seenFrom[groupOf[j]] = groupOf[i];
                        // Both ways, since rounding may cancel an entry and spare its mirror image.
                        edges.add(groupOf[i], groupOf[j], 1);
                        edges.add(groupOf[j], groupOf[i], 1);
                    }
                });
            }
        }
        SparseMatrix adjacency = edges.build();
        int[][] neighbours = new int[weights.length][];
        for (int g = 0; g < weights.length; g++) {
            SparseVector row = adjacency.row(g);
            neighbours[g] = new int[row.count()];
            Arrays.setAll(neighbours[g], row::index);
        }
        return new Graph(neighbours, weights);
    }

    /** The graph among some vertices, renumbered in the order given. */
    Graph among(int[] vertices) {
        return among(vertices, Vectors.positions(size(), vertices));
    }

    /** As above, where {@code position} holds the new number of each kept neighbour and −1 for the others. */
    Graph among(int[] vertices, int[] position) {
        int[][] kept = new int[vertices.length][];
        int[] keptWeights = new int[vertices.length];
        for (int v = 0; v < vertices.length; v++) {
            int[] row = new int[neighbours[vertices[v]].length];
            int count = 0;
            for (int other : neighbours[vertices[v]]) {
                if (position[other] >= 0) {
                    row[count++] = position[other];
                }
            }
            kept[v] = count == row.length ? row : Arrays.copyOf(row, count);
            keptWeights[v] = weights[vertices[v]];
        }
        return new Graph(kept, keptWeights);
    }

    List<int[]> components() {
        DisjointSets sets = new DisjointSets(size());
        for (int v = 0; v < size(); v++) {
            for (int other : neighbours[v]) {
                sets.join(v, other);
            }
        }
        return sets.groups();
    }

    /** The number of edges from a root to each vertex of a connected graph. */
    int[] distancesFrom(int root) {
        int[] distance = Vectors.positions(size(), new int[] {root});
        int[] queue = new int[size()];
        queue[0] = root;
        int end = 1;
        for (int head = 0; head < end; head++) {
            for (int other : neighbours[queue[head]]) {
                if (distance[other] < 0) {
                    distance[other] = distance[queue[head]] + 1;
                    queue[end++] = other;
                }
            }
        }
        return distance;
    }
}
