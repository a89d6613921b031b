package org.duhamel.analysis;

import java.util.List;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Arguments;

/** A kind of signal that is made from all the signals of its key {@code signal} at once, and from its {@code curve}. */
public interface SuiteTool {
    /**
     * @param names one for each new signal
     * @throws ModelException if a key is at fault
     */
    List<Signal> apply(List<String> names, List<Signal> sources, Curve curve, Arguments arguments);
}
