package org.duhamel.mechanics;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.duhamel.mechanics.assembly.AssembledMatrices;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.sparse.Ldl;

/**
 * The nodes that an initial state drags along through inclined, axially rigid members. Such a member ties ux and uy
 * together, so leaving one of them at rest would make the answer depend on the axes.
 */
record DraggedNodes(AssembledMatrices matrices) {
    /**
     * Changes the coordinates that those members leave open, so that the sum of the squares of all translations is
     * least.
     *
     * @param named the degrees of freedom whose values stay
     */
    void moveLeast(double[] coordinates, Set<Integer> named) {
        if (named.isEmpty()) {
            return;
        }
        List<SparseVector> translations = IntStream.range(
                        0, matrices.structure().dofCount())
                .filter(dof -> !matrices.structure().nodes().direction(dof).isRotation())
                .mapToObj(matrices.constraints()::row)
                .toList();
        BitSet open = new BitSet();
        for (SparseVector row : translations) {
            int[] masters = masters(row)
                    .filter(c -> !matrices.directionOf(c).isRotation())
                    .toArray();
            if (IntStream.of(masters)
                            .mapToObj(c -> matrices.directionOf(c))
                            .distinct()
                            .count()
                    > 1) {
                IntStream.of(masters).forEach(open::set);
            }
        }
        named.forEach(dof -> masters(matrices.constraints().row(dof)).forEach(open::clear));
        if (open.isEmpty()) {
            return;
        }
        SparseMatrix.Builder squares = new SparseMatrix.Builder(coordinates.length, coordinates.length);
        translations.forEach(row -> squares.addOuter(1, row));
        SparseMatrix normal = squares.build();
        int[] free = open.stream().toArray();
        double[] excess =
                Ldl.positive(normal.select(free, free)).solve(Vectors.select(normal.times(coordinates), free));
        for (int k = 0; k < free.length; k++) {
            coordinates[free[k]] -= excess[k];
        }
    }

    private static IntStream masters(SparseVector row) {
        return IntStream.range(0, row.count()).map(row::index);
    }
}
