package org.duhamel.analysis;

import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.ModelException;

/**
 * A kind of signal that is made from another, which its key {@code signal} names. It is contributed as a {@link
 * SignalKind} is, and is applied to each signal of a suite.
 */
public interface SignalTool {
    /**
     * @param name the name for the new signal
     * @throws ModelException if a key is at fault
     */
    Signal apply(String name, Signal source, Arguments arguments);
}
