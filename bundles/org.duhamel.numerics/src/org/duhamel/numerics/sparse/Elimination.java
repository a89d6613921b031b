package org.duhamel.numerics.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.duhamel.numerics.DisjointSets;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;

/** The plan of a factorisation: the order of the coordinates, and the supernodes, each after its children. */
public final class Elimination {
    private final int[] order;
    private final int[] position;
    private final List<Supernode> supernodes = new ArrayList<>();

    /** A supernode while it is still being formed from vertices. */
    private static final class Draft {
        private int start;
        private int end;
        private int[] below = new int[0];
        private int children;
        private double zeros;
    }

    /**
     * Plans for every symmetric matrix whose entries lie within a pattern.
     *
     * @param nodeOf a number for each coordinate; those with the same number stay together
     */
    public Elimination(SparseMatrix pattern, int[] nodeOf) {
        List<int[]> groups = groups(nodeOf);
        Graph graph = Graph.of(pattern, groups);
        int[] vertices = Dissection.order(graph);
        int[] postorder = postorder(tree(graph.among(vertices)));
        int[] sorted = Vectors.select(vertices, postorder);
        order = new int[nodeOf.length];
        int[] firstColumn = new int[sorted.length + 1];
        for (int v = 0; v < sorted.length; v++) {
            int[] group = groups.get(sorted[v]);
            System.arraycopy(group, 0, order, firstColumn[v], group.length);
            firstColumn[v + 1] = firstColumn[v] + group.length;
        }
        position = Vectors.positions(order.length, order);
        for (Draft draft : drafts(graph.among(sorted), firstColumn)) {
            int[] below = new int[weight(draft.below, firstColumn)];
            int count = 0;
            for (int v : draft.below) {
                for (int row = firstColumn[v]; row < firstColumn[v + 1]; row++) {
                    below[count++] = row;
                }
            }
            int first = firstColumn[draft.start];
            supernodes.add(new Supernode(first, firstColumn[draft.end] - first, below, draft.children));
        }
    }

    /** Plans for a matrix whose coordinates are unrelated. */
    public Elimination(SparseMatrix pattern) {
        this(pattern, Vectors.range(pattern.rows()));
    }

    int[] order() {
        return order;
    }

    int[] position() {
        return position;
    }

    List<Supernode> supernodes() {
        return supernodes;
    }

    /** The number of doubles in the factor. */
    public double entries() {
        return supernodes.stream().mapToDouble(Supernode::entries).sum();
    }

    /** The floating-point operations that the factorisation takes, roughly. */
    public double work() {
        return supernodes.stream().mapToDouble(Supernode::work).sum();
    }

    private static List<int[]> groups(int[] nodeOf) {
        DisjointSets sets = new DisjointSets(nodeOf.length);
        int[] seenAt = Vectors.positions(Arrays.stream(nodeOf).max().orElse(0) + 1, nodeOf);
        for (int i = 0; i < nodeOf.length; i++) {
            sets.join(i, seenAt[nodeOf[i]]);
        }
        return sets.groups();
    }

    /** The parent of each vertex in the elimination tree, or the number of vertices for a root (Liu). */
    private static int[] tree(Graph graph) {
        int size = graph.size();
        int[] parent = new int[size];
        Arrays.fill(parent, size);
        int[] ancestor = parent.clone();
        for (int v = 0; v < size; v++) {
            for (int neighbour : graph.neighbours()[v]) {
                int at = neighbour;
                while (at < v) {
                    int next = ancestor[at];
                    ancestor[at] = v;
                    if (next == size) {
                        parent[at] = v;
                    }
                    at = next;
                }
            }
        }
        return parent;
    }

    /** An order in which every subtree stands together, its root last. */
    private static int[] postorder(int[] parent) {
        int size = parent.length;
        int[] subtree = new int[size + 1];
        for (int v = 0; v < size; v++) {
            subtree[parent[v]] += ++subtree[v];
        }
        int[] end = new int[size + 1];
        end[size] = size;
        int[] order = new int[size];
        for (int v = size - 1; v >= 0; v--) {
            end[v] = end[parent[v]] - 1;
            order[end[v]] = v;
            end[parent[v]] -= subtree[v];
        }
        return order;
    }

    /** Finds the rows of each column, and merges a column with its last child where that stores few zeros. */
    private static List<Draft> drafts(Graph graph, int[] firstColumn) {
        List<Draft> drafts = new ArrayList<>();
        Deque<Draft> orphans = new ArrayDeque<>();
        int[] seenFrom = Vectors.positions(graph.size(), new int[0]);
        int[] rows = new int[graph.size()];
        for (int v = 0; v < graph.size(); v++) {
            Draft draft = new Draft();
            draft.start = v;
            draft.end = v + 1;
            List<int[]> sources = new ArrayList<>(List.of(graph.neighbours()[v]));
            while (!orphans.isEmpty() && orphans.getLast().below[0] == v) {
                sources.add(orphans.removeLast().below);
                draft.children++;
            }
            int count = 0;
            for (int[] source : sources) {
                for (int row : source) {
                    if (row > v && seenFrom[row] != v) {
                        seenFrom[row] = v;
                        rows[count++] = row;
                    }
                }
            }
            draft.below = Arrays.copyOf(rows, count);
            Arrays.sort(draft.below);
            if (draft.children > 0 && absorbs(draft, drafts.getLast(), firstColumn)) {
                drafts.removeLast();
            }
            drafts.add(draft);
            if (count > 0) {
                orphans.add(draft);
            }
        }
        return drafts;
    }

    private static boolean absorbs(Draft parent, Draft child, int[] firstColumn) {
        double childWidth = firstColumn[child.end] - firstColumn[child.start];
        double width = firstColumn[parent.end] - firstColumn[child.start];
        double height = width + weight(parent.below, firstColumn);
        double zeros = child.zeros + childWidth * (height - childWidth - weight(child.below, firstColumn));
        if (width > 8 && zeros > (width <= 48 ? 0.15 : 0.02) * width * (height - width / 2)) {
            return false;
        }
        parent.start = child.start;
        parent.children += child.children - 1;
        parent.zeros = zeros;
        return true;
    }

    private static int weight(int[] vertices, int[] firstColumn) {
        int sum = 0;
        for (int v : vertices) {
            sum += firstColumn[v + 1] - firstColumn[v];
        }
        return sum;
    }
}
