package org.duhamel.mechanics.assembly;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.duhamel.mechanics.element.Nodes;
import org.duhamel.mechanics.element.ResponseRow;
import org.duhamel.mechanics.element.ResponseTerms;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problems;
import org.duhamel.numerics.Vectors;

/** Warns of what was probably not meant in a structure. */
public final class StructureChecks {
    /** A block whose kind has checks that look at all of its parts together. They are asked of its first block. */
    public interface OfKind {
        /** Warns of what was probably not meant. */
        void warnOfAll(AssembledMatrices matrices, Problems problems);

        /**
         * The part that could first buckle in a way that the geometric stiffness has no terms for.
         *
         * @param load gives a response under the load that is multiplied
         * @param preload gives it under the load that stays
         */
        default Optional<Twist> firstTwist(
                Structure structure,
                ResponseTerms terms,
                ToDoubleFunction<ResponseRow> load,
                ToDoubleFunction<ResponseRow> preload) {
            return Optional.empty();
        }
    }

    /** The multiple of a load at which a beam could buckle by twisting. */
    public record Twist(String beam, Place place, double factor) {}

    private StructureChecks() {}

    /** The first block of each class that has such checks. */
    public static Collection<OfKind> kinds(Structure structure) {
        Map<Class<?>, OfKind> firsts = new LinkedHashMap<>();
        structure.blocks(OfKind.class).forEach(block -> firsts.putIfAbsent(block.getClass(), block));
        return firsts.values();
    }

    public static void warn(AssembledMatrices matrices, Problems problems) {
        if (!problems.hasErrors()) {
            warnOfLooseNodes(matrices.structure(), problems);
        }
        kinds(matrices.structure()).forEach(kind -> kind.warnOfAll(matrices, problems));
        LostMoments lost = new LostMoments(matrices);
        matrices.structure().space().directions().stream()
                .filter(turn -> turn.isRotation() && lost.matter(turn))
                .forEach(turn -> lost.warn(turn, problems));
    }

    private static void warnOfLooseNodes(Structure structure, Problems problems) {
        Nodes nodes = structure.nodes();
        BitSet used = structure.contributions().used();
        for (int node : Vectors.indices(structure.declaredNodeCount(), k -> !used.get(k))) {
            problems.warn(
                    nodes.origin(node).name(),
                    Code.STRUCTURE,
                    "The node '" + nodes.name(node)
                            + "' is unconnected: no spring or member ends at it. Connect it, or remove it.");
        }
    }
}
