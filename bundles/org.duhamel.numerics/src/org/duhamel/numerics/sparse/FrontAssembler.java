package org.duhamel.numerics.sparse;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.internal.Panel;

/**
 * Assembles the frontal matrices of supernodes one after another, for one thread. Each goes into one reused dense
 * array, from the matrix and from the updates that its children left on a stack. Only lower triangles are used.
 */
final class FrontAssembler {
    /** Where a child's rows lie in runs of this length on average, it pays to add them run by run. */
    private static final int LONG_RUN = 24;

    private final SparseMatrix matrix;
    private final Elimination plan;
    private final int[] local;
    private final int[] place;
    private final int[] runEnds;
    private final double[] front;
    private final double[] stack;
    private final boolean tight;
    private int used;

    /** What a supernode hands to its parent: a lower triangle, packed by columns. */
    record Update(int[] rows, double[] values, int start) {}

    /**
     * The storage that a run of supernodes needs.
     *
     * @param tallest the height of its largest front
     * @param deepest the most numbers that wait on its stack
     */
    record Size(int tallest, long deepest) {
        /** @param numbers the supernodes, in rising order */
        static Size of(List<Supernode> nodes, int[] numbers) {
            int tallest = 0;
            long deepest = 0;
            long depth = 0;
            Deque<Supernode> waiting = new ArrayDeque<>();
            for (int s : numbers) {
                Supernode node = nodes.get(s);
                while (!waiting.isEmpty() && waiting.getLast().below()[0] < node.first() + node.width()) {
                    depth -= waiting.removeLast().updateSize();
                }
                if (node.below().length > 0) {
                    waiting.add(node);
                }
                depth += node.updateSize();
                deepest = Math.max(deepest, depth);
                tallest = Math.max(tallest, node.height());
            }
            return new Size(tallest, deepest);
        }

        /** The front, the columns that {@link Front} gathers from it, and the stack. */
        double doubles() {
            return (double) tallest * (tallest + Math.min(tallest, Front.GATHERED)) + deepest;
        }
    }

    /**
     * @param numbers the supernodes that it is to eliminate, in rising order
     * @param tight whether it must take no more memory than its {@link Size}
     */
    FrontAssembler(SparseMatrix matrix, Elimination plan, int[] numbers, boolean tight) {
        this.tight = tight;
        this.matrix = matrix;
        this.plan = plan;
        Size size = Size.of(plan.supernodes(), numbers);
        local = new int[matrix.rows()];
        place = new int[size.tallest];
        runEnds = new int[size.tallest + 1];
        front = ArrayPool.take((long) size.tallest * size.tallest, tight);
        stack = ArrayPool.take(size.deepest, tight);
    }

    /** Gives up its storage, and returns the last update in storage of its own. */
    Update close(Update last) {
        int size = (int) (last.rows.length * (last.rows.length + 1L) / 2);
        double[] kept = ArrayPool.take(size, tight);
        System.arraycopy(stack, last.start, kept, 0, size);
        ArrayPool.give(front);
        ArrayPool.give(stack);
        return new Update(last.rows, kept, 0);
    }

    /** Assembles a supernode's front, and takes its children's updates off the stack. */
    Panel assemble(Supernode node, List<Update> children) {
        int height = node.height();
        for (int j = 0; j < height; j++) {
            local[j < node.width() ? node.first() + j : node.below()[j - node.width()]] = j;
            Arrays.fill(front, j * height + j, (j + 1) * height, 0);
        }
        int[] position = plan.position();
        SparseMatrix.Visitor entry = (row, column, value) -> {
            if (position[column] >= position[row]) {
                front[local[position[row]] * height + local[position[column]]] += value;
            }
        };
        for (int j = 0; j < node.width(); j++) {
            matrix.forEachInRow(plan.order()[node.first() + j], entry);
        }
        for (Update child : children) {
            add(child, height);
            if (child.values == stack) {
                used = Math.min(used, child.start);
            } else {
                ArrayPool.give(child.values);
            }
        }
        return new Panel(front, 0, height);
    }

    private void add(Update child, int height) {
        int size = child.rows.length;
        int runs = 0;
        for (int i = 0; i < size; i++) {
            place[i] = local[child.rows[i]];
            if (i > 0 && place[i] != place[i - 1] + 1) {
                runEnds[runs++] = i;
            }
        }
        runEnds[runs++] = size;
        for (int j = 0, run = 0, from = child.start; j < size; from += size - j, j++) {
            run += runEnds[run] == j ? 1 : 0;
            if (size - j < LONG_RUN * (runs - run)) {
                addScattered(child.values, from - j, j, size, place[j] * height);
            } else {
                for (int r = run, i = j; r < runs; i = runEnds[r++]) {
                    addRun(child.values, from - j + i, place[j] * height + place[i], runEnds[r] - i);
                }
            }
        }
    }

    private void addScattered(double[] values, int from, int first, int end, int to) {
        for (int i = first; i < end; i++) {
            front[to + place[i]] += values[from + i];
        }
    }

    private void addRun(double[] values, int from, int to, int length) {
        for (int i = 0; i < length; i++) {
            front[to + i] += values[from + i];
        }
    }

    /** Puts what the elimination left of the front on the stack. */
    Update push(Supernode node) {
        Update update = new Update(node.below(), stack, used);
        int height = node.height();
        for (int j = node.width(); j < height; j++) {
            System.arraycopy(front, j * height + j, stack, used, height - j);
            used += height - j;
        }
        return update;
    }
}
