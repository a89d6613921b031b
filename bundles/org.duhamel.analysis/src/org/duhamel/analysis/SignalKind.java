package org.duhamel.analysis;

import java.util.List;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.ModelException;

/** A kind of signal, as the extension point {@code org.duhamel.analysis.signals} contributes it. */
public interface SignalKind {
    /**
     * The signals that one declaration makes: one, or one for each file of a suite.
     *
     * @throws ModelException if a key is at fault
     */
    List<Signal> define(Arguments arguments, Extensions extensions);
}
