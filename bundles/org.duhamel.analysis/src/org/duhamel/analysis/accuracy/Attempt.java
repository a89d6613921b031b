package org.duhamel.analysis.accuracy;

import java.util.Map;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.result.Result;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.numerics.Progress;

/** One run of an analysis, on one mesh. */
public record Attempt(AnalysisContext context, Result result) {
    /** Runs an analysis of a structure. */
    @FunctionalInterface
    public interface Runner {
        /**
         * @param divisions by name, those that beams get in place of their own
         * @param trial whether the run only serves to check another
         */
        Attempt run(Map<String, Integer> divisions, boolean trial, Progress progress);
    }

    Evidence evidence() {
        return context.evidence();
    }

    MeshEvidence mesh() {
        return evidence().mesh();
    }

    MechanicalSystem system() {
        return context.system();
    }
}
