package org.duhamel.analysis;

import org.duhamel.analysis.result.Result;
import org.duhamel.model.problem.ModelException;
import org.duhamel.numerics.Progress;

/** A kind of analysis, as the extension point {@code org.duhamel.analysis.analyses} contributes it. */
public interface Analysis {
    /**
     * Reads and checks the keys, and returns the work to do. This is also called as the user types, to validate the
     * model, so it must be quick: whatever solves anything belongs in the computation.
     *
     * @throws ModelException if a key is at fault
     */
    Computation prepare(AnalysisContext context);

    /** The work of one analysis. */
    @FunctionalInterface
    interface Computation {
        /** @throws ModelException if the model allows no answer */
        Result run(Progress progress);
    }
}
