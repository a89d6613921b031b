package org.duhamel.mechanics;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.duhamel.mechanics.assembly.AssembledMatrices;
import org.duhamel.mechanics.assembly.PartElements;
import org.duhamel.mechanics.element.MemberBlock;
import org.duhamel.mechanics.element.Nodes;

/** What a load holds that an analysis may have to warn of. */
public final class LoadTraits {
    private final AssembledMatrices matrices;
    private final Loading loading;

    LoadTraits(AssembledMatrices matrices, Loading loading) {
        this.matrices = matrices;
        this.loading = loading;
    }

    /** The signals and constants that give the displacement of the base or of a support. */
    public List<Signal> groundDisplacements() {
        return loading.patterns().entrySet().stream()
                .filter(entry ->
                        entry.getKey().order() == 0 && matrices.layout().movesGround(entry.getValue()))
                .map(entry -> entry.getKey().signal())
                .toList();
    }

    /** Whether it has an {@code axial} statement. */
    public boolean hasAxial() {
        return loading.patterns().values().stream()
                .anyMatch(pattern -> matrices.structure().contributions().superelements().stream()
                        .anyMatch(part -> pattern.get(matrices.layout().partChannel(part.channel())) != 0));
    }

    /** The beams with mass between their ends that an initial state moves at an end. */
    public List<String> beamsLeftBehind() {
        double[] displacements = matrices.constraints().expand(new Loads(matrices).initial(loading, 0));
        double[] velocities = matrices.constraints().expand(new Loads(matrices).initial(loading, 1));
        Nodes nodes = matrices.structure().nodes();
        IntPredicate moves = node -> IntStream.range(nodes.firstDof(node), nodes.firstDof(node + 1))
                .anyMatch(dof -> displacements[dof] != 0 || velocities[dof] != 0);
        return matrices.structure().parts().stream()
                .filter(part -> part.block() instanceof MemberBlock member
                        && member.hasInnerMass()
                        && (moves.test(member.node(0)) || moves.test(member.node(1))))
                .map(PartElements::name)
                .toList();
    }
}
