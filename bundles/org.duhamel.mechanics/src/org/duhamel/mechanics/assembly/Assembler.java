package org.duhamel.mechanics.assembly;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.element.ElementBlock;
import org.duhamel.mechanics.element.LoadPattern;
import org.duhamel.mechanics.element.LocalDofs;
import org.duhamel.mechanics.element.Nodes;
import org.duhamel.mechanics.element.Superelement;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.SparsityPattern;
import org.duhamel.numerics.Vectors;

/**
 * Sums the matrices of the elements, K = Σ Tᵀ·k·T. It knows no kind of element. The pattern is found once, and each
 * pass reuses its buffers, so that nothing is allocated for an element.
 */
public final class Assembler {
    private final Structure structure;
    private final SparsityPattern pattern;

    /** Writes one matrix of an element into a buffer of zeros. */
    @FunctionalInterface
    public interface ElementMatrix {
        void write(ElementBlock block, int element, Matrix buffer);
    }

    Assembler(Structure structure) {
        this.structure = structure;
        Nodes nodes = structure.nodes();
        pattern = new SparsityPattern(
                IntStream.rangeClosed(0, nodes.count()).map(nodes::firstDof).toArray(), elements -> {
                    LocalDofs dofs = new LocalDofs();
                    int[] joined = new int[nodes.count()];
                    boolean[] seen = new boolean[nodes.count()];
                    eachBlock(block -> {
                        for (int element = 0; element < block.count(); element++) {
                            block.locate(element, dofs.clear());
                            elements.accept(joined, distinctNodes(dofs, joined, seen));
                        }
                    });
                });
    }

    private int distinctNodes(LocalDofs dofs, int[] joined, boolean[] seen) {
        int count = 0;
        for (int term = 0; term < dofs.count(); term++) {
            int node = structure.nodes().nodeOf(dofs.dof(term));
            if (!seen[node]) {
                seen[node] = true;
                joined[count++] = node;
            }
        }
        for (int k = 0; k < count; k++) {
            seen[joined[k]] = false;
        }
        return count;
    }

    private void eachBlock(Consumer<ElementBlock> action) {
        action.accept(structure.masses());
        structure.parts().forEach(part -> part.tell(action));
    }

    /** Buffers for one thread, with which it makes one matrix after another. */
    public final class Pass {
        private final SparsityPattern.Sum sum = pattern.new Sum();
        private final LocalDofs dofs = new LocalDofs();
        private final Map<Integer, Matrix> buffers = new HashMap<>();

        /** The sum of one matrix of all elements, over all degrees of freedom. */
        public SparseMatrix assemble(ElementMatrix matrix) {
            eachBlock(block -> {
                Matrix buffer = buffers.computeIfAbsent(block.size(), size -> new Matrix(size, size));
                for (int element = 0; element < block.count(); element++) {
                    matrix.write(block, element, buffer);
                    if (hasEntries(buffer)) {
                        block.locate(element, dofs.clear());
                        add(buffer);
                        Arrays.fill(buffer.data(), 0);
                    }
                }
            });
            return sum.take();
        }

        private void add(Matrix buffer) {
            double largest = Vectors.maxAbs(buffer.data());
            for (int a = 0; a < dofs.count(); a++) {
                for (int b = 0; b < dofs.count(); b++) {
                    double entry = buffer.get(dofs.local(a), dofs.local(b));
                    if (entry == 0) {
                        continue;
                    }
                    if (Math.abs(entry - buffer.get(dofs.local(b), dofs.local(a))) > 1e-9 * largest) {
                        throw new IllegalStateException("an element's matrix is not symmetric");
                    }
                    sum.addProduct(dofs.dof(a), dofs.dof(b), entry, dofs.weight(a) * dofs.weight(b));
                }
            }
        }
    }

    private static boolean hasEntries(Matrix buffer) {
        for (double entry : buffer.data()) {
            if (entry != 0) {
                return true;
            }
        }
        return false;
    }

    /** A matrix plus a multiple of one matrix of each superelement. */
    SparseMatrix plus(
            SparseMatrix elements, Function<Superelement, SparseMatrix> matrix, ToDoubleFunction<Superelement> factor) {
        SparseMatrix.Builder sum = new SparseMatrix.Builder(elements.rows(), elements.rows());
        structure
                .contributions()
                .superelements()
                .forEach(part -> sum.addBlock(part.dofs(), factor.applyAsDouble(part), matrix.apply(part)));
        return elements.isZero() ? sum.build() : elements.plus(1, sum.build());
    }

    /** Adds the load of all mass under a unit acceleration field. */
    void addBodyForce(Direction direction, LoadPattern load) {
        double[] motion = structure.influence(direction);
        double[] forces = new double[motion.length];
        LocalDofs dofs = new LocalDofs();
        eachBlock(block -> {
            if (block.bodyForce(direction, load)) {
                return;
            }
            Matrix mass = new Matrix(block.size(), block.size());
            double[] local = new double[block.size()];
            for (int element = 0; element < block.count(); element++) {
                block.mass(element, mass);
                if (hasEntries(mass)) {
                    block.locate(element, dofs.clear());
                    dofs.scatter(mass.times(dofs.gather(motion, local)), forces);
                    Arrays.fill(mass.data(), 0);
                }
            }
        });
        for (Superelement part : structure.contributions().superelements()) {
            double[] own = part.mass().times(Vectors.select(motion, part.dofs()));
            IntStream.range(0, own.length).forEach(k -> forces[part.dofs()[k]] += own[k]);
        }
        load.addForces(1, SparseVector.of(forces));
    }
}
