package org.duhamel.solver.modal;

import java.util.Optional;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.mechanics.Mesh;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.problem.Code;

/** Reads the key {@code count}. */
final class RootCount {
    private static final int LOWEST = 12;

    private RootCount() {}

    /**
     * The number of modes to find: by default all, or the lowest few of a large model or one with automatic divisions.
     *
     * @param all what stands for all
     * @param large the most modes of a model that gives all by default
     */
    static int of(AnalysisContext context, int all, int large) {
        Optional<Argument> key = context.arguments().find("count");
        boolean endless =
                new Mesh(context.system()).beams().stream().anyMatch(beam -> beam.automatic() && beam.hasMass());
        if (key.isEmpty()) {
            return endless || context.system().modeLimit() > large ? LOWEST : all;
        }
        if (key.get().is("all") && endless) {
            throw key.get()
                    .error(
                            Code.KEY,
                            "A beam with 'divisions = auto' has modes without end, so 'count' cannot be all. Give a number here, or a number of divisions.");
        }
        return key.get().is("all") ? all : key.get().integer();
    }
}
