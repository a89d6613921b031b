package org.duhamel.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.duhamel.mechanics.element.ElementBlock;
import org.duhamel.mechanics.element.InternalForces;
import org.duhamel.mechanics.element.LocalDofs;
import org.duhamel.mechanics.element.StructureBuilder;
import org.duhamel.model.domain.Named;
import org.duhamel.model.domain.Node;
import org.duhamel.model.domain.Part;
import org.duhamel.model.domain.PluginPart;
import org.duhamel.numerics.Matrix;

/** Springs in a row along x, each with the force k·d + cubic·d³. The nodes between them are generated. */
public final class ChainKind implements ElementKind {
    @Override
    public ElementBlock elements(Part part, StructureBuilder structure) {
        PluginPart chain = (PluginPart) part;
        List<Named> ends = chain.property("nodes").getReferences();
        int count = (int) chain.number("count");
        int inner = structure.addNodes(new double[3 * (count - 1)], (node, _) -> "link " + node);
        int[] dofs = IntStream.rangeClosed(0, count)
                .map(k -> k % count == 0 ? structure.node((Node) ends.get(k / count)) : inner + k - 1)
                .map(structure.nodes()::firstDof)
                .toArray();
        return new Springs(
                dofs,
                chain.number("k"),
                chain.number("cubic"),
                chain.property("fault").getWords().getFirst());
    }

    private record Springs(int[] dofs, double k, double cubic, String fault) implements ElementBlock, InternalForces {
        @Override
        public int count() {
            return dofs.length - 1;
        }

        @Override
        public int size() {
            return 2;
        }

        @Override
        public void locate(int element, LocalDofs local) {
            local.add(0, dofs[element], 1);
            local.add(1, dofs[element + 1], 1);
        }

        @Override
        public void stiffness(int element, Matrix stiffness) {
            if ("throwing".equals(fault)) {
                throw new ArithmeticException("a slip");
            }
            write(k, stiffness);
            stiffness.add(0, 1, "asymmetric".equals(fault) ? k : 0);
        }

        private static void write(double slope, Matrix matrix) {
            for (int entry = 0; entry < 4; entry++) {
                matrix.set(entry / 2, entry % 2, entry / 2 == entry % 2 ? slope : -slope);
            }
        }

        @Override
        public Optional<InternalForces> nonlinearForces() {
            return cubic == 0 ? Optional.empty() : Optional.of(this);
        }

        @Override
        public void trial(int element, double[] displacements, double[] forces, Matrix tangent) {
            double d = displacements[1] - displacements[0];
            forces[1] = k * d + cubic * d * d * d;
            forces[0] = -forces[1];
            write(k + 3 * cubic * d * d, tangent);
        }

        /** An elastic spring remembers nothing. */
        @Override
        public void commit() {}
    }
}
