package org.duhamel.analysis;

import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.ModelException;

/** A kind of curve, as the extension point {@code org.duhamel.analysis.curves} contributes it. */
public interface CurveKind {
    /** @throws ModelException if a key is at fault */
    Curve define(Arguments arguments);
}
