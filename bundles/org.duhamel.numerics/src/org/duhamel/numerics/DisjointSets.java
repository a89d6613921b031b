package org.duhamel.numerics;

import java.util.ArrayList;
import java.util.List;

/** Indices that are merged into groups, pair by pair. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = Vectors.range(size);
    }

    /** The lowest index of a member's group. */
    public int find(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    public void join(int a, int b) {
        int first = find(a);
        int second = find(b);
        parent[Math.max(first, second)] = Math.min(first, second);
    }

    /** The groups, each in rising order, by their lowest members. */
    public List<int[]> groups() {
        int[] sizes = new int[parent.length];
        for (int i = 0; i < parent.length; i++) {
            sizes[find(i)]++;
        }
        List<int[]> groups = new ArrayList<>();
        int[] number = new int[parent.length];
        for (int i = 0; i < parent.length; i++) {
            int root = find(i);
            if (root == i) {
                number[i] = groups.size();
                groups.add(new int[sizes[i]]);
            }
            int[] group = groups.get(number[root]);
            group[group.length - sizes[root]--] = i;
        }
        return groups;
    }
}
