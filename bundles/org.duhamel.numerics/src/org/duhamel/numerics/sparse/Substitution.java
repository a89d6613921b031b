package org.duhamel.numerics.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.numerics.Parallel;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.internal.Blas;
import org.duhamel.numerics.internal.BlasThreads;
import org.duhamel.numerics.internal.Panel;
import org.duhamel.numerics.internal.SmallProducts;

/**
 * Forward and back substitution through a factor, for several loads at once, in storage that is reused. The values of
 * one coordinate lie together. Subtrees go side by side: on the way forward each writes what is meant for the top into
 * rows of its own, beyond the last coordinate. They are the same for any number of threads, and so is the result.
 */
final class Substitution {
    /** Up to this many multiplications a strip is handled by plain loops. */
    private static final int LITTLE_WORK = 40;

    /** Likewise for a single load, whose loops are quicker. */
    private static final int LITTLE_FOR_ONE = 900;

    /** Up to this many, OpenBLAS multiplies matrices where they lie, without copying them first. */
    private static final int UNCOPIED = 900_000;

    private final Layout layout;
    private final int count;
    private final double[] x;
    private final List<Worker> workers;

    /**
     * What substitutions through one factor share.
     *
     * @param targets by supernode, the rows to which it adds on the way forward
     * @param spare by subtree, the first of its own rows; and then the number of all rows
     * @param negative the rows whose pivot is below zero
     */
    record Layout(
            Supernode[] nodes, FactorStrips strips, Partition partition, int[][] targets, int[] spare, int[] negative) {
        /** Below this size of a factor, waking a second thread costs what it saves. */
        private static final double WORTH_SHARING = 5e5;

        static Layout of(Elimination plan, FactorStrips strips, double[] pivots) {
            List<Supernode> nodes = plan.supernodes();
            Partition partition = plan.entries() < WORTH_SHARING
                    ? Partition.whole(nodes.size())
                    : Partition.of(nodes, node -> node.entries() + 4.0 * node.height() + 200, 2, 1);
            int[][] targets = nodes.stream().map(Supernode::below).toArray(int[][]::new);
            int[] spare = new int[partition.subtrees().size() + 1];
            spare[0] = pivots.length;
            for (int t = 0; t < spare.length - 1; t++) {
                int[] range = partition.subtrees().get(t);
                int[] outside = nodes.get(range[1]).below();
                spare[t + 1] = spare[t] + outside.length;
                for (int s = range[0]; s <= range[1] && outside.length > 0; s++) {
                    int[] rows = targets[s].clone();
                    for (int i = rows.length - 1; i >= 0 && rows[i] >= outside[0]; i--) {
                        rows[i] = spare[t] + Arrays.binarySearch(outside, rows[i]);
                    }
                    targets[s] = rows;
                }
            }
            return new Layout(
                    nodes.toArray(Supernode[]::new),
                    strips,
                    partition,
                    targets,
                    spare,
                    Vectors.indices(pivots.length, i -> pivots[i] < 0));
        }
    }

    /** @param count the number of loads */
    Substitution(Layout layout, int count) {
        this.layout = layout;
        this.count = count;
        x = Vectors.allocate((long) count * layout.spare[layout.spare.length - 1]);
        workers = Stream.concat(
                        layout.partition.subtrees().stream()
                                .map(range -> IntStream.rangeClosed(range[0], range[1])
                                        .toArray()),
                        Stream.of(layout.partition.top()))
                .map(Worker::new)
                .toList();
    }

    int count() {
        return count;
    }

    /** The loads before {@link #solve}, and the solutions after it, in the order of the elimination. */
    double[] values() {
        return x;
    }

    void solve() {
        int subtrees = workers.size() - 1;
        Arrays.fill(x, count * layout.spare[0], x.length, 0);
        if (subtrees == 0) {
            throughTop();
            return;
        }
        BlasThreads.alone(() -> {
            Parallel.forEach(subtrees, Progress.NONE, (t, _) -> workers.get(t).forward());
            for (int t = 0; t < subtrees; t++) {
                workers.getLast()
                        .scatter(
                                x,
                                layout.spare[t] * count,
                                layout.nodes[layout.partition.subtrees().get(t)[1]].below());
            }
            throughTop();
            Parallel.forEach(subtrees, Progress.NONE, (t, _) -> workers.get(t).backward());
        });
    }

    private void throughTop() {
        workers.getLast().forward();
        for (int row : layout.negative) {
            for (int k = 0; k < count; k++) {
                x[row * count + k] *= -1;
            }
        }
        workers.getLast().backward();
    }

    /** Takes some supernodes, each in a dense copy of its rows. */
    private final class Worker {
        private final int[] numbers;
        private final double[] rows;
        private final double[] own = new double[count * Supernode.STRIP];

        Worker(int[] numbers) {
            this.numbers = numbers;
            rows = new double
                    [count
                            * Arrays.stream(numbers)
                                    .map(s -> layout.nodes[s].height())
                                    .max()
                                    .orElse(0)];
        }

        void forward() {
            for (int s : numbers) {
                forward(s, layout.nodes[s]);
            }
        }

        void backward() {
            for (int k = numbers.length - 1; k >= 0; k--) {
                backward(numbers[k], layout.nodes[numbers[k]]);
            }
        }

        private void forward(int s, Supernode node) {
            int width = node.width();
            System.arraycopy(x, node.first() * count, rows, 0, width * count);
            Arrays.fill(rows, width * count, node.height() * count, 0);
            for (int start = 0, at = layout.strips.start(s); start < width; start += Supernode.STRIP) {
                int columns = Math.min(Supernode.STRIP, width - start);
                System.arraycopy(rows, start * count, own, 0, columns * count);
                Arrays.fill(rows, start * count, (start + columns) * count, 0);
                multiply(false, layout.strips.array(s), at, start, node.height() - start, columns);
                at += columns * (node.height() - start);
            }
            System.arraycopy(rows, 0, x, node.first() * count, width * count);
            scatter(rows, width * count, layout.targets[s]);
        }

        private void backward(int s, Supernode node) {
            int width = node.width();
            System.arraycopy(x, node.first() * count, rows, 0, width * count);
            gather(width * count, node.below());
            int at = (int) (layout.strips.start(s) + node.entries());
            for (int start = (width - 1) / Supernode.STRIP * Supernode.STRIP; start >= 0; start -= Supernode.STRIP) {
                int columns = Math.min(Supernode.STRIP, width - start);
                at -= columns * (node.height() - start);
                Arrays.fill(own, 0, columns * count, 0);
                multiply(true, layout.strips.array(s), at, start, node.height() - start, columns);
                System.arraycopy(own, 0, rows, start * count, columns * count);
            }
            System.arraycopy(rows, 0, x, node.first() * count, width * count);
        }

        void scatter(double[] values, int from, int[] targets) {
            if (count == 1) {
                for (int i = 0; i < targets.length; i++) {
                    x[targets[i]] += values[from + i];
                }
                return;
            }
            for (int i = 0, end; i < targets.length; i = end) {
                end = endOfRun(targets, i);
                int to = (targets[i] - i) * count;
                for (int k = i * count; k < end * count; k++) {
                    x[to + k] += values[from + k];
                }
            }
        }

        private void gather(int to, int[] sources) {
            if (count == 1) {
                for (int i = 0; i < sources.length; i++) {
                    rows[to + i] = x[sources[i]];
                }
                return;
            }
            for (int i = 0, end; i < sources.length; i = end) {
                end = endOfRun(sources, i);
                System.arraycopy(x, sources[i] * count, rows, to + i * count, (end - i) * count);
            }
        }

        private static int endOfRun(int[] indices, int first) {
            int end = first + 1;
            while (end < indices.length && indices[end] == indices[end - 1] + 1) {
                end++;
            }
            return end;
        }

        /** Adds a strip times its own rows to the rows from its start on, or its transpose times those to its own. */
        private void multiply(boolean transposed, double[] strip, int at, int start, int height, int columns) {
            if (count == 1 && height * columns <= LITTLE_FOR_ONE) {
                if (transposed) {
                    SmallProducts.addTransposed(strip, at, height, columns, 1, rows, start, own);
                } else {
                    SmallProducts.add(strip, at, height, columns, 1, own, rows, start);
                }
            } else if (height * columns * count <= LITTLE_WORK) {
                multiplyPlainly(transposed, strip, at, start, height, columns);
            } else if (count == 1) {
                Blas.multiplyVector(
                        transposed,
                        height,
                        columns,
                        1,
                        new Panel(strip, at, height),
                        new Panel(transposed ? rows : own, transposed ? start : 0, 1),
                        1,
                        new Panel(transposed ? own : rows, transposed ? 0 : start, 1));
            } else {
                int most = Math.max(Supernode.STRIP, UNCOPIED / (columns * count));
                for (int done = 0; done < height; done += most) {
                    int part = Math.min(most, height - done);
                    int from = (start + done) * count;
                    Blas.multiply(
                            count,
                            transposed ? columns : part,
                            transposed ? part : columns,
                            1,
                            new Panel(transposed ? rows : own, transposed ? from : 0, count).operand(false),
                            new Panel(strip, at + done, height).operand(!transposed),
                            1,
                            new Panel(transposed ? own : rows, transposed ? 0 : from, count));
                }
            }
        }

        private void multiplyPlainly(boolean transposed, double[] strip, int at, int start, int height, int columns) {
            for (int j = 0; j < columns; j++) {
                for (int i = j; i < height; i++) {
                    double entry = strip[at + j * height + i];
                    for (int k = 0; k < count; k++) {
                        if (transposed) {
                            own[j * count + k] += entry * rows[(start + i) * count + k];
                        } else {
                            rows[(start + i) * count + k] += entry * own[j * count + k];
                        }
                    }
                }
            }
        }
    }
}
