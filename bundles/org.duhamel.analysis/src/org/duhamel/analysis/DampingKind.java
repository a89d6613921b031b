package org.duhamel.analysis;

import org.duhamel.mechanics.Damping;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.ModelException;

/** A kind of damping, as the extension point {@code org.duhamel.analysis.dampings} contributes it. */
public interface DampingKind {
    /** @throws ModelException if a key is at fault */
    Damping.Rule define(Arguments arguments);
}
