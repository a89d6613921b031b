package org.duhamel.analysis;

import org.duhamel.mechanics.Law;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.ModelException;

/** A kind of spring law, as the extension point {@code org.duhamel.analysis.laws} contributes it. */
public interface LawKind {
    /** @throws ModelException if a key is at fault */
    Law.Rule define(Arguments arguments);
}
